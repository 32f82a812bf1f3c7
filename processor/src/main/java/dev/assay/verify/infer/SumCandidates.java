package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Decimals;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable.LoopHead;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Candidate invariants for running sums, whose steps are not constants. */
final class SumCandidates {
  private static final int MOST_FACTS = 40;
  private static final int MOST_SUMS = 4;

  private final LoopHead head;

  /** The latest facts on the ways back to the head. */
  private final List<Term> facts = new ArrayList<>();

  private SumCandidates(LoopHead head) {
    this.head = head;
    head.backEdges().forEach(back -> collect(back.path().latest(MOST_FACTS)));
  }

  /** For the sums among {@code relevant}, and for all decimal sums if a decimal is relevant. */
  static List<Term> of(LoopHead head, Set<Term> relevant) {
    List<Term> sums = relevant.stream().filter(term -> isSum(head, term)).limit(MOST_SUMS).toList();
    boolean wantsDecimals = relevant.stream().anyMatch(Decimals::occurIn);
    if (sums.isEmpty() && !wantsDecimals) {
      return List.of();
    }
    SumCandidates loop = new SumCandidates(head);
    List<Term> candidates = new ArrayList<>();
    Optional<Term> rounds = CounterCandidates.rounds(head);
    rounds.ifPresent(count -> sums.forEach(sum -> candidates.addAll(loop.integer(sum, count))));
    if (wantsDecimals) {
      loop.decimalSums().forEach(sum -> candidates.addAll(loop.decimal(sum, rounds)));
    }
    return candidates;
  }

  private static boolean isSum(LoopHead head, Term term) {
    if (term.sort() != Sort.INTEGER || !term.arguments().isEmpty() || !head.varies(term)) {
      return false;
    }
    List<Inequality> steps = steps(head, term);
    return steps.stream().anyMatch(step -> !step.atoms().isEmpty())
        && steps.stream().noneMatch(step -> step.atoms().contains(term));
  }

  private static List<Inequality> steps(LoopHead head, Term sum) {
    List<Inequality> steps = new ArrayList<>();
    for (HornClause back : head.backEdges()) {
      Inequality.readings(back.instance().apply(sum))
          .forEach(next -> steps.add(next.minus(Inequality.atom(sum))));
    }
    return steps;
  }

  private void collect(List<Fact> latest) {
    for (Fact fact : latest) {
      if (facts.size() >= MOST_FACTS * MOST_SUMS) {
        return;
      } else if (fact instanceof Fact.Known known) {
        facts.add(known.condition());
      } else if (fact instanceof Fact.Either either) {
        collect(either.first());
        collect(either.second());
      }
    }
  }

  /** After n rounds, a sum has moved by between n least steps and n greatest steps. */
  private List<Term> integer(Term sum, Term rounds) {
    Term moved = Terms.subtract(sum, head.onEntry(sum));
    Set<Term> candidates = new LinkedHashSet<>();
    if (Domain.LONG.range().equals(sum.bounds())) {
      candidates.add(Terms.atMost(times(Domain.INT.min(), rounds), moved));
      candidates.add(Terms.atMost(moved, times(Domain.INT.max(), rounds)));
    }
    // A test may bound a step on some paths only, so the bounds of the types are tried as well.
    for (boolean usesFacts : List.of(false, true)) {
      Interval range =
          steps(head, sum).stream()
              .map(step -> range(step, usesFacts))
              .reduce(Interval::hull)
              .orElse(Interval.ALL);
      if (range.low() != null && range.high() != null) {
        candidates.add(Terms.atMost(times(range.low(), rounds), moved));
        candidates.add(Terms.atMost(moved, times(range.high(), rounds)));
      }
    }
    candidates.add(Terms.atMost(rounds, moved));
    candidates.add(Terms.atMost(Terms.ZERO, rounds));
    return List.copyOf(candidates);
  }

  private static Term times(BigInteger factor, Term term) {
    return Terms.make(Op.MULTIPLY, Terms.of(factor), term);
  }

  private Interval range(Inequality step, boolean usesFacts) {
    Interval range = new Interval(step.constant(), step.constant());
    for (Term atom : step.atoms()) {
      BigInteger factor = step.coefficient(atom);
      Interval own = usesFacts ? narrowed(atom) : atom.bounds();
      range = range.plus(own.times(new Interval(factor, factor)));
    }
    return range;
  }

  /** The range of a term, guessed from the constants with which the facts compare its parts. */
  private Interval narrowed(Term term) {
    if (Terms.is(term, Op.MULTIPLY)) {
      return stated(term.arguments().get(0)).times(stated(term.arguments().get(1)));
    }
    return stated(term);
  }

  private Interval stated(Term term) {
    BigInteger low = term.bounds().low();
    BigInteger high = term.bounds().high();
    if (low == null || high == null) {
      return Interval.ALL;
    }
    for (Term fact : facts) {
      for (Inequality bound : Inequality.within(fact)) {
        BigInteger factor = bound.atoms().size() == 1 ? bound.coefficient(term) : BigInteger.ZERO;
        if (factor.equals(BigInteger.ONE)) {
          high = high.min(bound.constant().negate());
        } else if (factor.equals(BigInteger.ONE.negate())) {
          low = low.max(bound.constant());
        }
      }
    }
    return low.compareTo(high) <= 0 ? new Interval(low, high) : term.bounds();
  }

  private List<Term> decimalSums() {
    return Traversal.subterms(facts).stream()
        .filter(term -> term instanceof Application && term.sort() == Sort.DECIMAL)
        .filter(head::varies)
        .limit(MOST_SUMS)
        .toList();
  }

  /** A decimal cannot overflow, so its sign and its direction are all that matter. */
  private List<Term> decimal(Term sum, Optional<Term> rounds) {
    Term zero = Terms.defaultValue(Domain.DECIMAL);
    Term first = head.onEntry(sum);
    Term holder = sum.arguments().get(0);
    List<Term> claims =
        new ArrayList<>(
            List.of(
                Terms.atMost(zero, sum),
                Terms.less(zero, sum),
                Terms.atMost(first, sum),
                Terms.atMost(sum, first)));
    rounds.ifPresent(
        count -> claims.add(Terms.or(Terms.same(count, Terms.ZERO), Terms.less(first, sum))));
    List<Term> candidates = new ArrayList<>(List.of(Terms.nonNull(holder)));
    claims.forEach(claim -> candidates.add(Terms.or(Terms.isNull(holder), claim)));
    return candidates;
  }
}
