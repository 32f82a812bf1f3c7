package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.PathCondition;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Candidates that come from unproved goals. A goal is restated in the vocabulary of each Horn
 * variable on its path, and each such candidate is in turn a goal of that variable's clauses.
 */
final class GoalCandidates {
  private static final int MOST_STEPS_BACK = 12;

  /** The cost of a step through a recursive clause, which only shifts the same candidate. */
  private static final int CIRCULAR_STEP = 3;

  private static final int MOST_FOR_ONE_KAPPA = 48;
  private static final int MOST_FOR_ONE_GOAL = 24;
  private static final int MOST_PREMISES = 40;
  private static final int MOST_FACTS = 400;

  private static final int STEPS_PER_TERM = 10;

  private final Steps budget;
  private final Predicate<HornVariable> isUsable;
  private final Map<HornVariable, Set<Term>> restatedGoals = new LinkedHashMap<>();
  private final Map<HornVariable, Set<Term>> variants = new HashMap<>();
  private final Map<Term, Set<Inequality>> inequalities = new HashMap<>();
  private final Map<Term, Set<Inequality>> premisesOfFact = new HashMap<>();
  private final Map<PathCondition, List<Inequality>> premisesOfPath = new HashMap<>();
  private final Map<HornVariable.LoopHead, List<Inequality>> lockstep = new HashMap<>();
  private final Map<HornVariable, Set<Term>> mentioned = new HashMap<>();

  private final Set<Goal> seen = new LinkedHashSet<>();

  private record Pending(Goal goal, int stepsBack) {}

  GoalCandidates(Collection<Goal> goals, Predicate<HornVariable> isUsable, Steps budget) {
    this.isUsable = isUsable;
    this.budget = budget;
    Deque<Pending> pending = new ArrayDeque<>();
    goals.forEach(goal -> pending.add(new Pending(goal, 0)));

    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      if (!(next.goal().condition() instanceof Literal) && seen.add(next.goal())) {
        follow(next, pending);
      }
    }
  }

  /** For each loop, every subterm of the goals that rest on it, original and derived. */
  Map<HornVariable, Set<Term>> mentioned() {
    return mentioned;
  }

  /** The goals, original and derived. */
  Set<Goal> goals() {
    return seen;
  }

  Set<Term> candidates(HornVariable kappa) {
    Set<Term> all = new LinkedHashSet<>(restatedGoals.getOrDefault(kappa, Set.of()));
    all.addAll(variants.getOrDefault(kappa, Set.of()));
    return all;
  }

  private void follow(Pending next, Deque<Pending> pending) {
    Goal goal = next.goal();
    List<HornVariable> kappas = goal.path().kappas().stream().filter(isUsable).toList();
    if (kappas.isEmpty()) {
      return;
    }
    Set<Inequality> sufficient = sufficient(goal);
    List<Term> roots = new ArrayList<>(List.of(goal.condition()));
    sufficient.forEach(each -> roots.addAll(each.atoms()));
    Set<Term> parts = Traversal.subterms(roots);
    Set<Term> sources = sourcesOfDecimals(goal, parts);
    budget.spend((long) STEPS_PER_TERM * parts.size() * (kappas.size() + 1));
    for (HornVariable kappa : kappas) {
      if (kappa instanceof HornVariable.LoopHead) {
        mentioned.computeIfAbsent(kappa, h -> new LinkedHashSet<>()).addAll(parts);
        mentioned.get(kappa).addAll(sources);
      }
      Set<Term> known = restatedGoals.computeIfAbsent(kappa, h -> new LinkedHashSet<>());
      if (known.size() >= MOST_FOR_ONE_KAPPA
          && (kappa instanceof HornVariable.Entry
              || variants.getOrDefault(kappa, Set.of()).size() >= 2 * MOST_FOR_ONE_KAPPA)) {
        continue;
      }
      for (Term candidate : restate(goal, sufficient, parts, kappa)) {
        if (known.size() < MOST_FOR_ONE_KAPPA
            && known.add(candidate)
            && next.stepsBack() < MOST_STEPS_BACK) {
          for (HornClause clause : kappa.clauses()) {
            // Going round a loop again would only give the same candidate, shifted.
            boolean isRound =
                kappa instanceof HornVariable.LoopHead loop && loop.backEdges().contains(clause);
            Goal earlier =
                new Goal(clause.path(), clause.instance().apply(candidate), goal.allowsNull());
            int steps =
                next.stepsBack() + (clause.path().kappas().contains(kappa) ? CIRCULAR_STEP : 1);
            pending.add(new Pending(earlier, isRound ? Math.max(steps, MOST_STEPS_BACK) : steps));
          }
        }
      }
    }
  }

  /** The terms of the facts that say what a goal's decimals were made of, such as a counter. */
  private Set<Term> sourcesOfDecimals(Goal goal, Set<Term> parts) {
    Set<Term> decimals = new HashSet<>(decimalsAmong(parts));
    Set<Term> sources = new LinkedHashSet<>();
    List<Fact> facts = decimals.isEmpty() ? List.of() : goal.path().latest(MOST_FACTS);
    for (int i = facts.size() - 1; i >= 0; i--) {
      if (facts.get(i) instanceof Fact.Known known) {
        Set<Term> terms = Traversal.subterms(known.condition());
        budget.spend(terms.size());
        if (terms.stream().anyMatch(decimals::contains)) {
          sources.addAll(terms);
          decimals.addAll(decimalsAmong(terms));
        }
      }
    }
    return sources;
  }

  private static List<Term> decimalsAmong(Set<Term> terms) {
    return terms.stream()
        .filter(term -> term instanceof Application && term.sort() == Sort.DECIMAL)
        .toList();
  }

  /** Inequalities each of which, with the facts of the path, gives a part of the goal. */
  private Set<Inequality> sufficient(Goal goal) {
    Set<Inequality> found =
        new LinkedHashSet<>(inequalities.computeIfAbsent(goal.condition(), Inequality::within));
    List<Inequality> premises =
        found.isEmpty() ? List.of() : premisesOfPath.computeIfAbsent(goal.path(), this::premises);
    List<Inequality> latest = List.copyOf(found);
    for (int round = 0; round < 3; round++) {
      List<Inequality> next = new ArrayList<>();
      for (Inequality wanted : latest) {
        for (Term atom : found.size() < MOST_FOR_ONE_GOAL ? wanted.atoms() : Set.<Term>of()) {
          for (Inequality rest : without(atom, wanted, premises)) {
            if (found.size() < MOST_FOR_ONE_GOAL && rest.atoms().size() <= 4 && found.add(rest)) {
              next.add(rest);
            }
          }
        }
      }
      latest = next;
    }
    return found;
  }

  /** What remains to be shown when a premise, or the atom's own range, bounds the atom. */
  private static List<Inequality> without(Term atom, Inequality wanted, List<Inequality> premises) {
    BigInteger factor = wanted.coefficient(atom);
    List<Inequality> rests = new ArrayList<>();
    for (Inequality premise : premises) {
      BigInteger own = premise.coefficient(atom);
      if (own.signum() == factor.signum() && factor.mod(own.abs()).signum() == 0) {
        rests.add(wanted.minus(premise.times(factor.divide(own))));
      }
    }
    if (wanted.atoms().size() == 1
        && Terms.is(atom, Op.DIVIDE)
        && atom.arguments().get(1) instanceof Literal divisor
        && divisor.integer().signum() > 0) {
      // A guess: a quotient has the sign of its dividend.
      rests.add(wanted.mapAtoms(each -> atom.arguments().get(0)));
    }
    Interval range = atom.bounds();
    BigInteger extreme = factor.signum() > 0 ? range.high() : range.low();
    if (extreme != null && extreme.bitLength() < 17 && !(atom instanceof Application)) {
      rests.add(wanted.mapAtoms(each -> each.equals(atom) ? Terms.of(extreme) : each));
    }
    return rests;
  }

  private List<Inequality> premises(PathCondition path) {
    List<Inequality> premises = new ArrayList<>();
    List<Fact> facts = path.latest(MOST_FACTS);
    for (int i = facts.size() - 1; i >= 0 && premises.size() < MOST_PREMISES; i--) {
      if (facts.get(i) instanceof Fact.Known known) {
        premises.addAll(
            premisesOfFact.computeIfAbsent(known.condition(), GoalCandidates::premisesIn));
      } else if (facts.get(i) instanceof Fact.Checked checked) {
        premises.addAll(
            premisesOfFact.computeIfAbsent(
                checked.obligation().goal(), GoalCandidates::premisesIn));
      } else if (facts.get(i) instanceof Fact.Inferred inferred
          && inferred.kappa() instanceof HornVariable.LoopHead loop) {
        premises.addAll(lockstep.computeIfAbsent(loop, CounterCandidates::lockstep));
      }
    }
    return premises.stream().distinct().toList();
  }

  /** What a fact says outright, or unless some reference is null. */
  private static Set<Inequality> premisesIn(Term fact) {
    Term said = withoutNullCases(fact);
    return Terms.is(said, Op.OR) || Terms.is(said, Op.NOT) ? Set.of() : Inequality.within(said);
  }

  /** A condition without its cases in which some reference is null. */
  private static Term withoutNullCases(Term condition) {
    List<Term> cases = new ArrayList<>(Terms.disjuncts(condition));
    cases.removeIf(Terms::isNullTest);
    return Terms.or(cases);
  }

  private List<Term> restate(
      Goal goal, Set<Inequality> sufficient, Set<Term> parts, HornVariable kappa) {
    List<Term> candidates = new ArrayList<>();
    Set<Term> others = variants.computeIfAbsent(kappa, h -> new LinkedHashSet<>());
    for (CandidateVocabulary vocabulary : CandidateVocabulary.of(kappa, parts, goal.allowsNull())) {
      for (Term part :
          Terms.conjuncts(
              goal.allowsNull() ? withoutNullCases(goal.condition()) : goal.condition())) {
        boolean isInequality =
            (Terms.is(part, Op.LESS) || Terms.is(part, Op.AT_MOST))
                && part.arguments().get(0).sort() == Sort.INTEGER;
        Term restated = isInequality ? null : vocabulary.restate(part);
        if (restated != null && vocabulary.isAbout(restated)) {
          candidates.add(vocabulary.claim(restated));
        }
      }
      for (Inequality wanted : sufficient) {
        Inequality restated = vocabulary.restate(wanted);
        if (restated != null) {
          candidates.add(vocabulary.claim(restated.condition()));
          if (others.size() < 2 * MOST_FOR_ONE_KAPPA) {
            others.addAll(weaker(kappa, vocabulary, restated));
          }
        }
      }
    }
    return candidates;
  }

  /** Weaker forms, which may be inductive where the candidate is not, and suffice after a test. */
  private static List<Term> weaker(
      HornVariable kappa, CandidateVocabulary vocabulary, Inequality candidate) {
    List<Term> forms = new ArrayList<>();
    if (!(kappa instanceof HornVariable.Entry)) {
      forms.add(vocabulary.claim(candidate.plus(-1).condition()));
    }
    if (kappa instanceof HornVariable.LoopHead loop) {
      Term condition = vocabulary.claim(candidate.condition());

      for (Term atom : candidate.atoms().stream().filter(loop::varies).toList()) {
        forms.add(CounterCandidates.orUnchanged(loop, condition, atom));
      }
      for (Variable flag : loop.variables()) {
        if (flag.sort() == Sort.BOOLEAN) {
          forms.add(CounterCandidates.orUnchanged(loop, condition, flag));
        }
      }
    }
    return forms;
  }
}
