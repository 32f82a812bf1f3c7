package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Printer;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.smt.Encoding;
import dev.assay.solve.smt.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Dumps each question as a script that any SMT solver can replay. */
record DumpingSolver(Solver inner, Solvers owner) implements Solver {
  @Override
  public Verdict decide(List<Term> facts, Term goal) {
    Verdict verdict = inner.decide(facts, goal);
    dump("goal", facts, goal, verdict);
    return verdict;
  }

  @Override
  public BitSet implied(List<Term> facts, List<Term> goals) {
    BitSet implied = inner.implied(facts, goals);
    if (!implied.isEmpty()) {
      dump(
          "inferred",
          facts,
          Terms.and(implied.stream().mapToObj(goals::get).toList()),
          Verdict.PROVED);
    }
    return implied;
  }

  @Override
  public Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
    return inner.counterexample(facts, goal, shown, probes);
  }

  private void dump(String kind, List<Term> facts, Term goal, Verdict verdict) {
    owner.dump(kind, "smt2", () -> query(facts, goal, verdict));
  }

  /** A whole script, under comments that give the question in the user's names. */
  static String query(List<Term> facts, Term goal, Verdict verdict) {
    List<Term> formulas = new ArrayList<>(facts);
    formulas.add(Terms.not(goal));
    Script script = Encoding.MIXED.write(formulas).orElseThrow();
    StringBuilder text = new StringBuilder();
    comment(text, "Assay query, version 1. The goal is proved if this is unsat.");
    comment(text, "verdict: " + verdict);
    facts.forEach(fact -> comment(text, "fact: " + print(fact, script)));
    comment(text, "goal: " + print(goal, script));
    script.unknowns().forEach((term, name) -> comment(text, name + " is " + print(term, script)));
    text.append("(set-logic ALL)\n").append(script.text()).append("(check-sat)\n");
    return text.toString();
  }

  /** A variable without a name is called what the script calls it. */
  private static String print(Term term, Script script) {
    return Printer.print(
        term,
        part ->
            part instanceof Variable own && own.name().isEmpty()
                ? script.unknowns().get(part)
                : null);
  }

  /** Keeps the line whole, so that a user's text cannot leave its comment. */
  private static void comment(StringBuilder text, String line) {
    text.append("; ").append(line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?")).append('\n');
  }
}
