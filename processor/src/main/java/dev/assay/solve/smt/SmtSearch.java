package dev.assay.solve.smt;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Satisfiability;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Asks the SMT solver, in one encoding after another, and believes a model only after checking it.
 */
public final class SmtSearch {
  /** A solver that counts steps gets so many times its time, so that a slow machine agrees. */
  private static final int CLOCK_SLACK = 6;

  private final Backend backend;
  private final Budget budget;

  public SmtSearch(Backend backend, Budget budget) {
    this.backend = backend;
    this.budget = budget;
  }

  /** Solves only the part of the formulas that a rough model gets wrong, if that is enough. */
  public Satisfiability repair(List<Term> formulas, Model rough) {
    List<Term> slice = Slice.around(formulas, formula -> !rough.satisfies(formula));
    Satisfiability outcome = slice.isEmpty() ? new Satisfiability.Satisfied(rough) : satisfy(slice);
    if (!(outcome instanceof Satisfiability.Satisfied part)) {
      return outcome;
    }
    Set<Term> solved = new HashSet<>(part.model().choices());
    Model whole = new Model(term -> (solved.contains(term) ? part.model() : rough).valueOf(term));
    return formulas.stream().allMatch(whole::satisfies)
        ? new Satisfiability.Satisfied(whole)
        : satisfy(formulas);
  }

  /** Solves the part that shares unknowns with one formula, and all only if that part can hold. */
  public Satisfiability satisfyFrom(Term first, List<Term> formulas) {
    List<Term> slice = Slice.around(formulas, first::equals);
    return slice.size() < formulas.size()
            && !(first instanceof Literal)
            && satisfy(slice) == Satisfiability.IMPOSSIBLE
        ? Satisfiability.IMPOSSIBLE
        : satisfy(formulas);
  }

  /** Solves all the formulas. */
  public Satisfiability satisfy(List<Term> formulas) {
    Set<String> tried = new HashSet<>();
    for (Encoding encoding : Encoding.inOrder(backend.encodings(), formulas)) {
      Optional<Script> script = budget.isSpent() ? Optional.empty() : encoding.write(formulas);
      if (script.isPresent() && tried.add(script.get().text())) {
        Satisfiability outcome = run(script.get(), formulas);
        if (outcome != Satisfiability.UNKNOWN) {
          return outcome;
        }
      }
    }
    return Satisfiability.UNKNOWN;
  }

  private Satisfiability run(Script script, List<Term> formulas) {
    int slack = backend.countsSteps() ? CLOCK_SLACK : 1;
    LongSupplier clock = backend.countsSteps() ? WorkClock.ofThisThread() : System::nanoTime;
    long start = clock.getAsLong();
    Backend.Answer answer =
        backend.check(script, budget.stepsPerCall(), budget.millisLeft() * slack);
    boolean satisfiable = answer.status() == Backend.Status.SATISFIABLE;
    boolean impossible = answer.status() == Backend.Status.UNSATISFIABLE;
    budget.chargeCall((clock.getAsLong() - start) / slack, satisfiable || impossible);
    if (satisfiable) {
      Model model = new Model(script.hints(answer.values()));
      if (formulas.stream().allMatch(model::satisfies)) {
        return new Satisfiability.Satisfied(model);
      }
    }
    return impossible ? Satisfiability.IMPOSSIBLE : Satisfiability.UNKNOWN;
  }
}
