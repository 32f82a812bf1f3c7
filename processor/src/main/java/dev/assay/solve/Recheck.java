package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.theory.Satisfiability;
import dev.assay.solve.smt.Backend;
import dev.assay.solve.smt.Budget;
import dev.assay.solve.smt.SmtSearch;
import dev.assay.solve.smt.SolverFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Puts each proof to the SMT solver, and counts the answers. Safe on any thread. */
final class Recheck {
  private final Backend backend;
  private final long timeoutMillis;
  private final Path folder;
  private final LongAdder confirmed = new LongAdder();
  private final LongAdder unanswered = new LongAdder();
  private final LongAdder refuted = new LongAdder();

  /** The query of a refuted proof is saved in {@code folder}. */
  Recheck(Backend backend, long timeoutMillis, Path folder) {
    this.backend = backend;
    this.timeoutMillis = timeoutMillis;
    this.folder = folder;
  }

  /** A solver that answers as the given one, but throws a {@link SolverFault} for a false proof. */
  Solver around(Solver inner) {
    return new Solver() {
      @Override
      public Verdict decide(List<Term> facts, Term goal) {
        Verdict verdict = inner.decide(facts, goal);
        if (verdict == Verdict.PROVED) {
          confirm(facts, goal);
        }
        return verdict;
      }

      @Override
      public BitSet implied(List<Term> facts, List<Term> goals) {
        BitSet implied = inner.implied(facts, goals);
        confirm(facts, Terms.and(implied.stream().mapToObj(goals::get).toList()));
        return implied;
      }

      @Override
      public Optional<Map<Term, Literal>> counterexample(
          List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
        return inner.counterexample(facts, goal, shown, probes);
      }
    };
  }

  private void confirm(List<Term> facts, Term goal) {
    if (goal.equals(Terms.TRUE)) {
      return;
    }
    Term denial = Terms.not(goal);
    List<Term> formulas = new ArrayList<>(facts);
    formulas.add(denial);
    Satisfiability outcome =
        new SmtSearch(backend, Budget.toConfirm(timeoutMillis)).satisfyFrom(denial, formulas);
    if (outcome instanceof Satisfiability.Satisfied) {
      refuted.increment();
      throw new SolverFault(
          "the SMT solver refutes a proof; "
              + save(DumpingSolver.query(facts, goal, Verdict.REFUTED)));
    }
    (outcome == Satisfiability.IMPOSSIBLE ? confirmed : unanswered).increment();
  }

  /** Writes the query to a new file, and says where. */
  private String save(String query) {
    try {
      Files.createDirectories(folder);
      Path file = Files.createTempFile(folder, "assay-refuted-", ".smt2");
      return "the query is in " + Files.writeString(file, query);
    } catch (IOException e) {
      return "the query could not be saved in "
          + folder
          + " ("
          + e.getClass().getSimpleName()
          + ")";
    }
  }

  /** The counts, for the statistics note. */
  String summary() {
    return "recheck: %s proofs confirmed, %s with no answer, %s refuted"
        .formatted(confirmed, unanswered, refuted);
  }
}
