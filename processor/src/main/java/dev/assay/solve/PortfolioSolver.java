package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.Concretisation;
import dev.assay.solve.builtin.LinearSearch;
import dev.assay.solve.builtin.LocalSearch;
import dev.assay.solve.builtin.Minimiser;
import dev.assay.solve.builtin.Roundings;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Satisfiability;
import dev.assay.solve.smt.Backend;
import dev.assay.solve.smt.Budget;
import dev.assay.solve.smt.SmtSearch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Answers each question with the cheapest method that can: a look at the terms, the linear search,
 * two searches by trial, and then the SMT solver. It keeps nothing from one question to the next.
 */
final class PortfolioSolver implements Solver {
  private static final int NARROWINGS_TO_DECIDE = 60;
  private static final int NARROWINGS_TO_MINIMISE = 12;
  private static final int NARROWINGS_TO_INFER = 4;

  /** What a question counts as once the linear search fails on it, however it then goes. */
  private static final int STEPS_PER_HARD_QUESTION = 200_000;

  private final Steps steps;
  private final Backend backend;
  private final long timeoutMillis;
  private final boolean decidesBySmt;

  /** Unless it {@code decidesBySmt}, it asks the SMT solver only for counterexamples. */
  PortfolioSolver(Backend backend, long timeoutMillis, Steps steps, boolean decidesBySmt) {
    this.decidesBySmt = decidesBySmt;
    this.steps = steps;
    this.backend = backend;
    this.timeoutMillis = timeoutMillis;
  }

  /** The search for values under which the facts hold and a goal does not. */
  private final class Refutation {
    private final List<Term> facts;
    private final Term denial;
    private LinearSearch linear;
    private boolean restarted;
    private boolean usedSmt;

    Refutation(List<Term> facts, Term goal) {
      this.facts = facts;
      this.denial = Terms.not(goal);
      this.linear = new LinearSearch(facts, NARROWINGS_TO_DECIDE, steps);
      linear.take(denial);
    }

    Satisfiability satisfy(List<Term> more, Budget budget) {
      Satisfiability outcome = linear.satisfy(more);
      if (linear.gaveUp() && !restarted) {
        // Facts that come before the goal cost more, but their bounds simplify it.
        restarted = true;
        linear = new LinearSearch(facts, NARROWINGS_TO_DECIDE, steps);
        linear.takeAll();
        linear.take(denial);
        outcome = linear.satisfy(more);
      }
      if (outcome != Satisfiability.UNKNOWN) {
        return outcome;
      }
      steps.spend(STEPS_PER_HARD_QUESTION);
      List<Term> all = new ArrayList<>(facts);
      all.add(denial);
      all.addAll(more);
      Optional<Model> mended =
          LocalSearch.mend(all, linear.latest())
              .or(() -> Concretisation.solve(all, linear.latest(), steps));
      if (mended.isPresent()) {
        return new Satisfiability.Satisfied(mended.get());
      }
      usedSmt |= !budget.isSpent();
      return budget.isSpent()
          ? Satisfiability.UNKNOWN
          : new SmtSearch(backend, budget).repair(all, linear.latest());
    }
  }

  private static boolean isEvident(List<Term> facts, Term goal) {
    return goal.equals(Terms.TRUE) || facts.contains(goal);
  }

  @Override
  public Verdict decide(List<Term> facts, Term goal) {
    steps.spend(facts.size());
    if (isEvident(facts, goal)) {
      return Verdict.PROVED;
    }
    Budget budget = decidesBySmt ? Budget.toDecide(timeoutMillis) : Budget.none();
    Satisfiability outcome = new Refutation(facts, goal).satisfy(List.of(), budget);
    if (outcome instanceof Satisfiability.Satisfied) {
      return Verdict.REFUTED;
    }
    return outcome == Satisfiability.IMPOSSIBLE ? Verdict.PROVED : Verdict.UNDECIDED;
  }

  @Override
  public BitSet implied(List<Term> facts, List<Term> goals) {
    if (Roundings.onlyBranch(facts, goals)) {
      Roundings roundings = new Roundings();
      return impliedLinearly(roundings.forget(facts), roundings.forget(goals));
    }
    return impliedLinearly(facts, goals);
  }

  /** Each solution that defeats one goal is tried on all the later ones. */
  private BitSet impliedLinearly(List<Term> facts, List<Term> goals) {
    steps.spend(facts.size() + (long) goals.size());
    BitSet implied = new BitSet();
    implied.set(0, goals.size());
    Set<Term> given = new HashSet<>(facts);
    given.add(Terms.TRUE);
    if (given.containsAll(goals)) {
      return implied;
    }
    LinearSearch search = new LinearSearch(facts, NARROWINGS_TO_INFER, steps);
    // Candidates are only guesses, so together they get the smaller share of work.
    search.renew(NARROWINGS_TO_INFER);
    for (int i = implied.nextSetBit(0); i >= 0; i = implied.nextSetBit(i + 1)) {
      Term goal = goals.get(i);
      Satisfiability outcome =
          given.contains(goal)
              ? Satisfiability.IMPOSSIBLE
              : search.satisfy(List.of(Terms.not(goal)));
      implied.set(i, outcome == Satisfiability.IMPOSSIBLE);
      if (outcome != Satisfiability.IMPOSSIBLE) {
        for (int j = implied.nextSetBit(i + 1); j >= 0; j = implied.nextSetBit(j + 1)) {
          implied.set(j, given.contains(goals.get(j)) || !search.defeats(goals.get(j)));
        }
      }
    }
    return implied;
  }

  @Override
  public Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
    Refutation refutation = new Refutation(facts, goal);
    if (!(refutation.satisfy(List.of(), Budget.toDecide(timeoutMillis))
        instanceof Satisfiability.Satisfied first)) {
      return Optional.empty();
    }
    // Smaller values are not worth starting the SMT solver for.
    Budget budget = refutation.usedSmt ? Budget.toMinimise(timeoutMillis) : Budget.none();
    Model model =
        new Minimiser(
                more -> {
                  refutation.linear.renew(NARROWINGS_TO_MINIMISE);
                  return refutation.satisfy(more, budget);
                },
                first.model())
            .minimise(shown);
    Map<Term, Literal> values = new LinkedHashMap<>();
    for (List<Term> terms : List.of(shown, probes)) {
      for (Term term : terms) {
        model.literalOf(term).ifPresent(value -> values.put(term, value));
      }
    }
    return Optional.of(values);
  }
}
