package dev.assay.solve.builtin;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.SpuriousTerms.SpuriousTerm;
import dev.assay.solve.builtin.linear.LinearSolver;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Satisfiability;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a model of some facts without an SMT solver. It solves a linear abstraction of a few of
 * them, tries the solution on all of them with their exact meaning, and adds what the solution
 * ignored: a fact, or a lemma. So facts that are beside the point are evaluated but never solved.
 */
public final class LinearSearch {
  private static final long STEPS = 4_000_000;
  private static final int MOST_ROUNDS = 150;

  /** A chain of facts gives up one link a round, so after this many rounds all are taken. */
  private static final int SELECTIVE_ROUNDS = 8;

  private static final int STEPS_PER_TERM = 20;

  private final Steps steps;
  private final LinearSolver solver = new LinearSolver();
  private final Abstraction abstraction = new Abstraction(solver);
  private final LemmasOnDemand lemmas = new LemmasOnDemand(abstraction, solver);
  private final List<Term> taken = new ArrayList<>();
  private List<Term> waiting;
  private boolean gaveUp;
  private int narrowingsLeft;

  /** What the final solution of the latest search gets wrong, or null if it ended with none. */
  private @Nullable Set<Term> wrong;

  private Model latest = new Model(term -> null);

  /**
   * Starts a search.
   *
   * @param narrowings how often it may add lemmas about particular values, which is slow
   * @param steps the budget of the stage that asks, to which its work is charged
   */
  public LinearSearch(List<Term> facts, int narrowings, Steps steps) {
    this.steps = steps;
    this.narrowingsLeft = narrowings;
    this.waiting = new ArrayList<>(facts.size());
    solver.allow(STEPS);
    for (Term fact : facts) {
      for (Term part : Terms.conjuncts(fact)) {
        if (isBound(part)) {
          take(part);
        } else {
          waiting.add(part);
        }
      }
    }
  }

  /** A constant bound on a variable is cheap, and rules out wrap-around before it is translated. */
  private static boolean isBound(Term fact) {
    if (!Terms.is(fact, Op.LESS) && !Terms.is(fact, Op.AT_MOST)) {
      return false;
    }
    Term left = fact.arguments().get(0);
    Term right = fact.arguments().get(1);
    return left.sort() == Sort.INTEGER
        && (left instanceof Literal
            ? right instanceof Variable
            : left instanceof Variable && right instanceof Literal);
  }

  /** Adds a fact that is sure to matter. */
  public void take(Term fact) {
    for (Term part : Terms.conjuncts(fact)) {
      taken.add(part);
      abstraction.require(part);
    }
  }

  /** The model that was tried last, in which some facts may be false. */
  public Model latest() {
    return latest;
  }

  /** Lets a further question have its own share of work. */
  public void renew(int narrowings) {
    solver.allow(STEPS / 4);
    narrowingsLeft = narrowings;
    lemmas.renew();
  }

  /** Whether the facts can hold together with these formulas. */
  public Satisfiability satisfy(List<Term> formulas) {
    gaveUp = false;
    wrong = null;
    int[] assumptions = abstraction.literals(formulas);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      LinearSolver.Result result = solver.solve(assumptions);
      steps.spend(solver.takeWorkDone());
      if (result != LinearSolver.Result.SOLVED) {
        gaveUp = result == LinearSolver.Result.GAVE_UP;
        return result == LinearSolver.Result.IMPOSSIBLE
            ? Satisfiability.IMPOSSIBLE
            : Satisfiability.UNKNOWN;
      }
      latest = abstraction.model();
      List<Term> broken = new ArrayList<>();
      sort(formulas, null, broken);
      sort(taken, null, broken);
      List<Term> kept = new ArrayList<>(waiting.size());
      List<Term> ignored = new ArrayList<>();
      sort(waiting, kept, ignored);
      steps.spend((long) STEPS_PER_TERM * latest.size());
      if (broken.isEmpty() && ignored.isEmpty()) {
        wrong = Set.of();
        return new Satisfiability.Satisfied(latest);
      }
      List<SpuriousTerm> spurious = lemmas.spuriousTerms(broken, latest);
      boolean explained = lemmas.explain(spurious, latest);
      waiting = kept;
      for (Term fact : ignored) {
        take(fact);
      }
      boolean progress = explained || !ignored.isEmpty();
      if ((!progress || round >= SELECTIVE_ROUNDS) && takeAll()) {
        continue;
      }
      if (!progress && !narrow(spurious, assumptions)) {
        if (narrowingsLeft == 0 && !spurious.isEmpty()) {
          wrong = spurious.stream().map(SpuriousTerm::term).collect(Collectors.toSet());
        }
        break;
      }
    }
    return Satisfiability.UNKNOWN;
  }

  /**
   * Whether a goal fails in the solution with which the latest search ended. That may be no real
   * model, but then no lemma is left to rule it out.
   */
  public boolean defeats(Term goal) {
    Set<Term> spurious = wrong;
    return spurious != null
        && !latest.satisfies(goal)
        && (spurious.isEmpty() || !Traversal.any(goal, spurious::contains));
  }

  private boolean narrow(List<SpuriousTerm> spurious, int[] assumptions) {
    List<SpuriousTerm> chosen =
        spurious.stream().filter(lemmas::canNarrow).limit(narrowingsLeft).toList();
    narrowingsLeft -= chosen.size();
    return lemmas.narrow(chosen, assumptions);
  }

  private void sort(List<Term> formulas, @Nullable List<Term> holding, List<Term> failing) {
    for (int i = 0; i < formulas.size(); i++) {
      Term formula = formulas.get(i);
      if (!latest.satisfies(formula)) {
        failing.add(formula);
      } else if (holding != null) {
        holding.add(formula);
      }
    }
  }

  /** Whether the latest search ended because the linear problem itself was too hard. */
  public boolean gaveUp() {
    return gaveUp;
  }

  /** Adds all the facts that are still waiting. False if there are none. */
  public boolean takeAll() {
    List<Term> rest = waiting;
    waiting = List.of();
    for (Term fact : rest) {
      take(fact);
    }
    return !rest.isEmpty();
  }
}
