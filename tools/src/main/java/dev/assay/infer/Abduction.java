package dev.assay.infer;

import com.sun.source.tree.CaseTree;
import dev.assay.finding.Key;
import dev.assay.infer.Placement.Assumption;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Inequality;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds assumptions that contracts can state, and under which an obligation is proved. Each rules
 * out one counterexample: it is the broken part of the goal, with the locals eliminated.
 */
final class Abduction {
  private static final int MOST_ASSUMPTIONS = 6;
  private static final int MOST_INEQUALITIES = 150;
  private static final int MOST_ATOMS = 5;
  private static final int MOST_LIMITS = 6;
  private static final int MOST_EXCUSES = 4;
  private static final int SMALL_BITS = 16;

  private final Solver solver;
  private final Execution execution;
  private final Obligation obligation;
  private final Placement placement;
  private final Predicate<Contract> isAllowed;

  /** What earlier checks have left known. It is a poor reason for a later one to pass. */
  private final Set<Term> checked = new HashSet<>();

  Abduction(
      Solver solver,
      Execution execution,
      Obligation obligation,
      Placement placement,
      Predicate<Contract> isAllowed) {
    this.isAllowed = isAllowed;
    this.solver = solver;
    this.execution = execution;
    this.obligation = obligation;
    this.placement = placement;
    execution.obligations().forEach(each -> checked.addAll(Terms.conjuncts(each.goal())));
    checked.removeAll(testsPassed());
    execution.validations().forEach(each -> Terms.conjuncts(each).forEach(checked::remove));
  }

  /**
   * First proves the goal as if nothing wrapped. What wrap-around then costs may only show once the
   * loops' invariants are inferred again, so it is no failure to find nothing for it.
   *
   * @param given what other goals of the method have asked for, which is used if it helps
   */
  Optional<List<Assumption>> find(List<Term> lenient, List<Term> exact, List<Assumption> given) {
    List<Assumption> usable = given.stream().filter(each -> isPossible(lenient, each)).toList();
    return extend(lenient, List.of(), false)
        .map(
            first -> {
              List<Assumption> start = Stream.concat(usable.stream(), first.stream()).toList();
              return (proves(exact, first) ? Optional.of(first) : extend(exact, start, true))
                  .map(all -> withoutNeedless(exact, all))
                  .orElseGet(() -> withoutNeedless(lenient, first));
            });
  }

  /** For a goal that says that some arithmetic stays within its type. */
  Optional<List<Assumption>> findLimits(List<Term> facts) {
    return extend(facts, List.of(), true);
  }

  private Optional<List<Assumption>> extend(
      List<Term> facts, List<Assumption> start, boolean forWrapping) {
    List<Assumption> assumed = new ArrayList<>(start);
    for (Term part : Terms.conjuncts(obligation.goal())) {
      while (solver.decide(with(facts, assumed), part) != Verdict.PROVED) {
        List<Term> known = with(facts, assumed);
        Optional<Assumption> next =
            assumed.size() - start.size() >= MOST_ASSUMPTIONS
                ? Optional.empty()
                : Counterexample.find(solver, known, part)
                    .flatMap(run -> against(run, part, known, forWrapping));
        if (next.isEmpty() || assumed.contains(next.get())) {
          return Optional.empty();
        }
        assumed.add(next.get());
      }
    }
    return Optional.of(assumed);
  }

  private Optional<Assumption> against(
      Counterexample run, Term goal, List<Term> known, boolean forWrapping) {
    List<Term> limits = forWrapping ? run.brokenLimits(goal) : List.of();
    return (limits.isEmpty() ? Stream.of(goal) : limits.stream().limit(MOST_LIMITS))
        .flatMap(
            each -> best(candidates(run, each, known, forWrapping), known, forWrapping).stream())
        .findFirst();
  }

  /**
   * Only the first candidate of each rank is the goal's own need. If that has been refused, the
   * later ones, which ask for more, are not worth a round.
   */
  private Optional<Assumption> best(List<Assumption> all, List<Term> known, boolean isLimit) {
    for (Placement.Rank rank : Placement.Rank.values()) {
      Optional<Assumption> first =
          all.stream()
              .filter(each -> each.rank() == rank && isSensible(each, isLimit))
              .filter(each -> isPossible(known, each))
              .findFirst()
              .map(each -> all.stream().reduce(each, Abduction::weaker));
      if (first.isPresent() && first.get().contracts().stream().allMatch(isAllowed)) {
        return first;
      } else if (first.isPresent() && rank == Placement.Rank.PARAMETERS) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The second, if it is the first with a looser constant. */
  private static Assumption weaker(Assumption first, Assumption second) {
    Optional<Inequality> gap =
        Placement.asInequality(first.condition())
            .flatMap(one -> Placement.asInequality(second.condition()).map(one::minus));
    return first.rank() == second.rank()
            && gap.filter(each -> each.atoms().isEmpty() && each.constant().signum() > 0)
                .isPresent()
        ? second
        : first;
  }

  /** A huge constant is right only in a guard that keeps arithmetic from wrapping. */
  private boolean isSensible(Assumption assumption, boolean isLimit) {
    if (Placement.asInequality(assumption.condition())
        .filter(Abduction::allowsOneElement)
        .isPresent()) {
      return false;
    }
    BigInteger constant =
        Placement.asInequality(assumption.condition())
            .map(Inequality::constant)
            .orElse(BigInteger.ZERO);
    return constant.bitLength() <= SMALL_BITS
        || (constant.signum() < 0
            && assumption.rank() == Placement.Rank.PARAMETERS
            && !placement.overrides()
            && (isLimit || obligation.claim().isNonFatal()));
  }

  /** Such a bound on a length only keeps a loop from the round that cannot be proved. */
  private static boolean allowsOneElement(Inequality bound) {
    return bound.atoms().size() == 1
        && bound.atoms().stream()
            .allMatch(atom -> atom.bounds().isNonNegative() && bound.coefficient(atom).signum() > 0)
        && bound.constant().compareTo(BigInteger.ONE.negate()) >= 0;
  }

  /** An assumption must not prove a goal by making its code unreachable. */
  private boolean isPossible(List<Term> facts, Assumption assumption) {
    return solver.decide(facts, Terms.not(assumption.condition())) == Verdict.REFUTED;
  }

  /** Of a goal with several cases the last is the need, and the others excuse it. */
  private List<Assumption> candidates(
      Counterexample run, Term goal, List<Term> known, boolean isLimit) {
    List<Term> cases = new ArrayList<>(Terms.disjuncts(goal));
    Term need = cases.stream().filter(each -> !Terms.isNullTest(each)).reduce(goal, (a, b) -> b);
    cases.remove(need);
    if (obligation.claim().key() != Key.PRECONDITION) {
      cases.removeIf(Terms::isNullTest);
    }
    Set<Term> tests = new LinkedHashSet<>(testsPassed());
    cases.stream().map(Terms::not).forEach(tests::add);
    Term plain = Placement.unwrapped(run.resolve(need, tests));
    List<Assumption> found = new ArrayList<>();
    if (Placement.asInequality(plain).isEmpty() && Terms.conjuncts(plain).size() == 1) {
      found.addAll(place(plain, tests, known));
    }
    Elimination elimination = new Elimination(run.premises(goal, checked));
    tests.addAll(loopsEntered(elimination, known));
    tests.addAll(nonZeroCounts(known));
    if (isLimit) {
      // A test that this run passed only by wrapping says nothing of the parameters.
      tests.removeIf(run::wrapsIn);
    }
    run.wantedFor(need, tests).forEach(each -> eliminate(each, elimination, tests, known, found));
    return found;
  }

  /** What the tests of the loops on the way say of the parameters: {@code from < to}. */
  private List<Term> loopsEntered(Elimination elimination, List<Term> known) {
    List<Term> entered = new ArrayList<>();
    for (Term test : testsPassed()) {
      Optional<Inequality> sum = Placement.asInequality(Placement.unwrapped(test));
      for (Term counter : sum.stream().flatMap(each -> each.atoms().stream()).toList()) {
        if (isOfLoop(counter)) {
          elimination.consequences(counter, sum.orElseThrow()).stream()
              .filter(each -> !each.atoms().isEmpty())
              .map(Inequality::condition)
              .filter(each -> placement.canExcuse(each) && !checked.contains(each))
              .filter(each -> solver.decide(known, each) == Verdict.PROVED)
              .forEach(entered::add);
        }
      }
    }
    return entered;
  }

  /** Tests that no guard can state may still show that a count of zero never gets here. */
  private List<Term> nonZeroCounts(List<Term> known) {
    List<Term> unsaid =
        testsPassed().stream()
            .filter(test -> !placement.canExcuse(Placement.unwrapped(test)))
            .toList();
    List<Term> facts = known.stream().filter(fact -> !checked.contains(fact)).toList();
    List<Term> found = new ArrayList<>();
    for (Variable count : Traversal.variables(Terms.and(unsaid))) {
      if (count.sort() == Sort.INTEGER && placement.isOfParameters(count)) {
        Stream.of(Terms.less(Terms.ZERO, count), Terms.not(Terms.same(count, Terms.ZERO)))
            .filter(each -> solver.decide(facts, each) == Verdict.PROVED)
            .findFirst()
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private boolean isOfLoop(Term atom) {
    return execution.loops().stream().anyMatch(loop -> loop.variables().contains(atom));
  }

  /**
   * Whether a limit adds a number to a length that only stands in for a position. It would refuse
   * {@code Integer.MAX_VALUE}, which callers pass for "no limit", even at position 0.
   */
  private static boolean refusesNoLimit(Inequality limit, Inequality goal) {
    List<Term> added =
        limit.atoms().stream().filter(atom -> limit.coefficient(atom).signum() > 0).toList();
    return limit.constant().bitLength() > SMALL_BITS
        && added.stream().anyMatch(Variable.class::isInstance)
        && added.stream()
            .anyMatch(atom -> Elimination.isLength(atom) && !goal.atoms().contains(atom));
  }

  /** Stops at the first forms that a contract can state, which are the weakest. */
  private void eliminate(
      Inequality goal,
      Elimination elimination,
      Set<Term> tests,
      List<Term> known,
      List<Assumption> found) {
    Deque<Inequality> pending = new ArrayDeque<>(List.of(Elimination.reduced(goal)));
    Set<Inequality> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Inequality wanted = pending.remove();
      List<Term> atoms = wanted.atoms().stream().filter(placement::isOutOfReach).limit(1).toList();
      if (atoms.isEmpty()) {
        found.addAll(place(wanted.condition(), tests, known));
        boolean isFinal =
            placement.isOfParameters(wanted.condition())
                || placement.isOfFields(wanted.condition());
        atoms = isFinal ? List.of() : List.copyOf(wanted.atoms());
      }
      for (Term atom : atoms) {
        for (Inequality rest : elimination.without(atom, wanted)) {
          if (seen.size() < MOST_INEQUALITIES
              && !rest.atoms().isEmpty()
              && rest.atoms().size() <= MOST_ATOMS
              && !refusesNoLimit(rest, goal)
              && seen.add(rest)) {
            pending.add(rest);
          }
        }
      }
    }
  }

  private List<Assumption> place(Term condition, Set<Term> tests, List<Term> known) {
    List<Assumption> found = new ArrayList<>();
    if (!(condition instanceof Literal)) {
      found.addAll(placement.onState(condition));
      if (placement.isOnEntry(condition)) {
        onEntry(condition, tests, known).ifPresent(each -> found.addAll(guard(each, tests)));
      }
    }
    return found;
  }

  /**
   * Where some test cannot be stated, no guard asks for what a call such as {@code indexOf} gives:
   * that is what such a test is for. Only a limit, which few calls break, may drop excuses for
   * room.
   */
  private List<Assumption> guard(Term condition, Set<Term> tests) {
    List<Term> excuses = excuses(condition, tests);
    boolean isLimit =
        Placement.asInequality(condition)
            .filter(sum -> sum.constant().abs().bitLength() > SMALL_BITS)
            .isPresent();
    boolean readsCall =
        Traversal.any(
            condition, part -> part instanceof Application && part.arguments().size() > 1);
    return (excuses.size() > MOST_EXCUSES && !isLimit)
            || (readsCall && tests.stream().anyMatch(this::isOpaque))
        ? List.of()
        : placement.onEntry(condition, excuses.stream().limit(MOST_EXCUSES).toList());
  }

  /**
   * What to ask of callers for a condition. One such as {@code a.length >= 3} is a need of this
   * branch alone, so it is not asked where the guard cannot say when the branch is taken. That the
   * numbers are not negative is asked instead.
   */
  private Optional<Term> onEntry(Term condition, Set<Term> tests, List<Term> known) {
    Inequality sum = Placement.asInequality(condition).orElse(null);
    if (sum == null || sum.constant().abs().bitLength() > SMALL_BITS) {
      return Optional.of(condition);
    }
    boolean isLowerBound =
        sum.atoms().stream().allMatch(atom -> sum.coefficient(atom).signum() < 0);
    boolean isOfSum = isLowerBound && sum.atoms().size() > 1;
    boolean isOfBranch =
        sum.constant().intValue() > (isLowerBound ? 0 : 1)
            && (isOfSum || isFallenInto(tests) || tests.stream().anyMatch(this::isOpaque));
    Optional<Term> sign =
        sum.atoms().stream()
            .filter(atom -> isLowerBound && isOfBranch)
            .map(atom -> Terms.atMost(Terms.ZERO, atom))
            .filter(each -> solver.decide(known, each) != Verdict.PROVED)
            .findFirst();
    return sign.isPresent() || isOfBranch ? sign : Optional.of(condition);
  }

  /** Whether the goal is in a case of a switch that more than one value leads to. */
  private boolean isFallenInto(Set<Term> tests) {
    return TreePaths.isWithin(
            ((TreeSite) obligation.claim().site()).path(), CaseTree.class::isInstance)
        && tests.stream().noneMatch(test -> Terms.is(test, Op.SAME));
  }

  /** Whether a test is neither one that a guard can state nor a bound on a loop's counter. */
  private boolean isOpaque(Term test) {
    Term plain = Placement.unwrapped(test);
    boolean boundsCounter =
        Placement.asInequality(plain).stream()
            .flatMap(sum -> sum.atoms().stream())
            .anyMatch(this::isOfLoop);
    return !boundsCounter && !placement.canExcuse(plain);
  }

  /** The explicit tests on the way here, less those that a run must pass or else throw. */
  private List<Term> testsPassed() {
    Set<Term> tests = new HashSet<>();
    for (Term condition : execution.conditions()) {
      tests.addAll(Terms.conjuncts(condition));
      tests.addAll(Terms.conjuncts(Terms.not(condition)));
    }
    execution.validations().forEach(each -> Terms.conjuncts(each).forEach(tests::remove));
    List<Term> passed = new ArrayList<>();
    for (Fact fact : obligation.path().facts()) {
      if (fact instanceof Fact.Known known && tests.contains(known.condition())) {
        passed.add(known.condition());
      }
    }
    return passed;
  }

  /**
   * The cases in which the method goes round the goal. A guard leaves them out, so that it refuses
   * no call that the method handles.
   */
  private List<Term> excuses(Term condition, Set<Term> tests) {
    List<Term> excuses = new ArrayList<>();
    for (Term test : tests) {
      for (Term excuse : Terms.disjuncts(Terms.not(Placement.unwrapped(test)))) {
        if (placement.canExcuse(excuse) && !excuses.contains(excuse)) {
          excuses.add(excuse);
        }
      }
    }
    for (int i = excuses.size() - 1; i >= 0; i--) {
      List<Term> others = new ArrayList<>(excuses);
      Term excuse = others.remove(i);
      others.add(condition);
      if (solver.decide(List.of(excuse), Terms.or(others)) == Verdict.PROVED) {
        excuses.remove(i);
      }
    }
    return excuses;
  }

  /** Drops each assumption without which the rest still prove the goal. */
  private List<Assumption> withoutNeedless(List<Term> facts, List<Assumption> all) {
    List<Assumption> kept = new ArrayList<>(all);
    for (Assumption each : all) {
      List<Assumption> others = new ArrayList<>(kept);
      others.remove(each);
      kept = proves(facts, others) ? others : kept;
    }
    return kept;
  }

  private boolean proves(List<Term> facts, List<Assumption> assumed) {
    return solver.decide(with(facts, assumed), obligation.goal()) == Verdict.PROVED;
  }

  private static List<Term> with(List<Term> facts, List<Assumption> assumed) {
    return Stream.concat(facts.stream(), assumed.stream().map(Assumption::fact)).toList();
  }
}
