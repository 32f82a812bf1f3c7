package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable.LoopHead;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Candidate invariants that come from a loop itself: how its counters start, step and stop. */
final class CounterCandidates {
  private static final int MOST_RELATED = 6;

  private final LoopHead head;

  private final Set<Inequality> guards = new LinkedHashSet<>();
  private final Set<Term> counters = new LinkedHashSet<>();

  /** Considers the quantities among {@code relevant}, and those that they are tested against. */
  CounterCandidates(LoopHead head, Set<Term> relevant) {
    this.head = head;

    for (Term term : relevant) {
      if (term.sort() == Sort.INTEGER && !(term instanceof Operation)) {
        addCounter(term);
      }
    }
    for (Term condition : head.conditions()) {
      for (Inequality test : Inequality.within(condition)) {
        if (test.atoms().stream().allMatch(head::canState)
            && test.atoms().stream().anyMatch(head::varies)
            && test.atoms().stream().noneMatch(CounterCandidates::isElement)) {
          guards.add(test);
        }
      }
    }
  }

  static boolean isElement(Term term) {
    return term instanceof Application read && read.arguments().size() > 1;
  }

  private void addCounter(Term term) {
    if (head.varies(term) && !isElement(term)) {
      counters.add(term);
    }
  }

  /** Each counter stays on one side of its first value, and of zero. */
  List<Term> directions() {
    List<Term> candidates = new ArrayList<>();
    for (Term counter : counters) {
      Term first = head.onEntry(counter);
      NavigableSet<BigInteger> steps = steps(counter);
      if (steps.isEmpty() || steps.first().signum() >= 0) {
        candidates.add(Terms.atMost(first, counter));
      }
      if (steps.isEmpty() || steps.last().signum() <= 0) {
        candidates.add(Terms.atMost(counter, first));
      }
      candidates.add(Terms.atMost(Terms.ZERO, counter));
    }
    return candidates;
  }

  /** Bounds from the loop's tests, strides, and linear relations between counters. */
  List<Term> relations() {
    Set<Term> related = new LinkedHashSet<>(counters);
    List<Term> candidates = new ArrayList<>();
    for (Inequality guard : guards) {
      for (Term counter : guard.atoms().stream().filter(head::varies).toList()) {
        related.add(counter);
        candidates.addAll(overshoot(guard, counter));
      }
    }
    counters.addAll(related);
    candidates.addAll(directions());
    List<Term> few = related.stream().limit(MOST_RELATED).toList();
    for (int i = 0; i < few.size(); i++) {
      Term counter = few.get(i);
      candidates.add(Terms.less(Terms.ZERO, counter));
      candidates.add(Terms.atMost(Terms.of(-1), counter));
      candidates.addAll(stride(counter));
      few.subList(0, i).forEach(other -> candidates.addAll(inStep(counter, other)));
      few.stream()
          .filter(this::isSteady)
          .forEach(other -> candidates.addAll(untilUsedUp(counter, other)));
    }
    return candidates;
  }

  /** A counter passes its test by at most one step, unless it started beyond it. */
  private List<Term> overshoot(Inequality guard, Term counter) {
    long step =
        steps(counter).stream()
            .map(each -> each.multiply(guard.coefficient(counter)))
            .filter(each -> each.signum() > 0 && each.bitLength() < Integer.SIZE)
            .mapToLong(BigInteger::longValue)
            .max()
            .orElse(1);
    Term bound = guard.plus(-step).condition();
    return List.of(bound, orUnchanged(head, bound, counter));
  }

  static Term orUnchanged(LoopHead head, Term condition, Term counter) {
    return Terms.or(condition, Terms.same(counter, head.onEntry(counter)));
  }

  private List<Term> stride(Term counter) {
    BigInteger stride = steps(counter).stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    Term travelled = Terms.subtract(counter, head.onEntry(counter));
    return stride.compareTo(BigInteger.ONE) > 0
        ? List.of(Terms.same(Terms.make(Op.REMAINDER, travelled, Terms.of(stride)), Terms.ZERO))
        : List.of();
  }

  private List<Term> inStep(Term one, Term other) {
    List<Term> candidates =
        new ArrayList<>(List.of(Terms.atMost(one, other), Terms.atMost(other, one)));
    for (BigInteger own : extremeSteps(one)) {
      for (BigInteger its : extremeSteps(other)) {
        Inequality lead = lead(one, own, other, its);
        candidates.add(lead.condition());
        candidates.add(lead.times(BigInteger.ONE.negate()).condition());
      }
    }
    return candidates;
  }

  /** A counter such as {@code left -= Math.min(4, left)} is linear in another until it is zero. */
  private List<Term> untilUsedUp(Term counter, Term steady) {
    List<Inequality> nexts =
        head.backEdges().stream()
            .flatMap(back -> Inequality.readings(back.instance().apply(counter)).stream())
            .toList();
    List<Inequality> steps =
        nexts.stream()
            .filter(next -> !next.equals(Inequality.of(0)))
            .map(next -> next.minus(Inequality.atom(counter)))
            .distinct()
            .toList();
    if (!nexts.contains(Inequality.of(0))
        || steps.size() != 1
        || !steps.get(0).atoms().isEmpty()
        || steps.get(0).constant().signum() >= 0) {
      return List.of();
    }
    Inequality lead = lead(counter, steps.get(0).constant(), steady, steps(steady).first());
    return Stream.of(lead, lead.times(BigInteger.ONE.negate()))
        .map(each -> Terms.or(each.condition(), Terms.same(counter, Terms.ZERO)))
        .toList();
  }

  /** Equations that put each counter which the loop never tests in terms of one that it does. */
  static List<Inequality> lockstep(LoopHead head) {
    CounterCandidates all = new CounterCandidates(head, new LinkedHashSet<>(head.variables()));
    List<Term> steady = all.counters.stream().filter(all::isSteady).limit(MOST_RELATED).toList();
    List<Inequality> relations = new ArrayList<>();
    for (Term tested : steady.stream().filter(all::isTested).toList()) {
      for (Term other : steady.stream().filter(each -> !all.isTested(each)).toList()) {
        Inequality lead =
            all.lead(tested, all.steps(tested).first(), other, all.steps(other).first());
        relations.addAll(List.of(lead, lead.times(BigInteger.ONE.negate())));
      }
    }
    return relations;
  }

  /** How many rounds the loop has made, if a variable goes up or down by one in each. */
  static Optional<Term> rounds(LoopHead head) {
    CounterCandidates all = new CounterCandidates(head, new LinkedHashSet<>(head.variables()));
    return all.counters.stream()
        .filter(each -> all.isSteady(each) && all.steps(each).first().abs().equals(BigInteger.ONE))
        .min(Comparator.comparing(each -> !all.isTested(each)))
        .map(
            each ->
                all.steps(each).first().signum() > 0
                    ? Terms.subtract(each, head.onEntry(each))
                    : Terms.subtract(head.onEntry(each), each));
  }

  private boolean isSteady(Term counter) {
    NavigableSet<BigInteger> steps = steps(counter);
    return steps.size() == 1 && steps.first().signum() != 0;
  }

  private boolean isTested(Term counter) {
    return guards.stream().anyMatch(guard -> guard.atoms().contains(counter));
  }

  /** A linear combination that stays zero if the counters always take these steps together. */
  private Inequality lead(Term one, BigInteger own, Term other, BigInteger its) {
    BigInteger common = own.gcd(its);
    return travelled(one)
        .times(its.divide(common))
        .minus(travelled(other).times(own.divide(common)));
  }

  private Inequality travelled(Term counter) {
    return Inequality.atom(counter).minus(Inequality.atom(head.onEntry(counter)));
  }

  /** The least and greatest steps that move; one either way if the steps are not constants. */
  private Set<BigInteger> extremeSteps(Term counter) {
    NavigableSet<BigInteger> steps = steps(counter);
    steps.remove(BigInteger.ZERO);
    return new TreeSet<>(
        steps.isEmpty()
            ? List.of(BigInteger.ONE, BigInteger.ONE.negate())
            : List.of(steps.first(), steps.last()));
  }

  /** The constants that one iteration may add; empty if it may do something else. */
  NavigableSet<BigInteger> steps(Term counter) {
    NavigableSet<BigInteger> steps = new TreeSet<>();
    for (HornClause back : head.backEdges()) {
      for (Inequality next : Inequality.readings(back.instance().apply(counter))) {
        Inequality step = next.minus(Inequality.atom(counter));
        if (!step.atoms().isEmpty()) {
          return new TreeSet<>();
        }
        steps.add(step.constant());
      }
    }
    return steps;
  }
}
