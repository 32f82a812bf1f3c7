package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Guesses conditions over some wanted terms that, with the facts, would give a goal. Each other
 * term is replaced by one of its bounds, as in Fourier-Motzkin elimination. Wrap-around is ignored,
 * so a guess must still be proved.
 */
public final class BoundElimination {
  private static final int MOST_VISITED = 120;
  private static final Interval NARROW = Interval.of(-(1 << 16), 1 << 16);

  private final List<Inequality> bounds = new ArrayList<>();

  /** Later facts are tried first. */
  public BoundElimination(List<Term> facts) {
    for (Term fact : facts) {
      if (Terms.is(fact, Op.LESS) || Terms.is(fact, Op.AT_MOST) || Terms.is(fact, Op.SAME)) {
        bounds.addAll(0, Inequality.within(fact));
      }
    }
  }

  /** The simplest come first. */
  public List<Term> conditionsFor(Term goal, Predicate<Term> isWanted) {
    List<Inequality> found = new ArrayList<>();
    Deque<Inequality> pending = new ArrayDeque<>(Inequality.within(goal));
    Set<Inequality> direct = Set.copyOf(pending);
    Set<Inequality> seen = new HashSet<>(pending);
    Set<Inequality> estimates = new HashSet<>();
    for (int visited = 0; visited < MOST_VISITED && !pending.isEmpty(); visited++) {
      Inequality needed = pending.remove();
      Optional<Term> unwanted = needed.atoms().stream().filter(isWanted.negate()).findFirst();
      if (unwanted.isPresent()) {
        without(unwanted.get(), needed).stream().filter(seen::add).forEach(pending::add);
      } else if (!needed.atoms().isEmpty()) {
        found.add(lowestTerms(needed));
        if (!direct.contains(needed)) {
          estimates.add(lowestTerms(needed));
        }
      }
    }
    // Of two with as many terms, the weaker is enough if either is.
    found.sort(
        Comparator.comparingInt((Inequality each) -> each.atoms().size())
            .thenComparing(Inequality::constant));
    List<Term> conditions = new ArrayList<>();
    for (Inequality each : found) {
      conditions.addAll(estimates.contains(each) ? usualForms(each) : List.of());
      conditions.add(each.condition());
    }
    return conditions.stream().distinct().toList();
  }

  /** Bounds lose a little at each step, so the form that people write may well be enough. */
  private static List<Term> usualForms(Inequality estimate) {
    if (estimate.coefficients().values().stream().allMatch(factor -> factor.signum() < 0)) {
      return List.of(
          Terms.and(
              estimate.atoms().stream().map(atom -> Terms.atMost(Terms.ZERO, atom)).toList()));
    }
    return estimate.atoms().size() > 1 && estimate.constant().signum() > 0
        ? List.of(new Inequality(estimate.coefficients(), BigInteger.ZERO).condition())
        : List.of();
  }

  private List<Inequality> without(Term atom, Inequality needed) {
    BigInteger factor = needed.coefficient(atom);
    List<Inequality> known = new ArrayList<>(bounds);
    known.addAll(ownBounds(atom));
    List<Inequality> results = new ArrayList<>();
    for (Inequality bound : known) {
      BigInteger own = bound.coefficient(atom);
      if (own.signum() == factor.signum()) {
        results.add(needed.times(own.abs()).minus(bound.times(factor.abs())));
      }
    }
    return results;
  }

  /** What holds of a mask, a remainder or a quotient by its nature. */
  private static List<Inequality> ownBounds(Term atom) {
    BigInteger low = atom.bounds().low();
    BigInteger high = atom.bounds().high();
    List<Inequality> found = new ArrayList<>();
    Inequality self = Inequality.atom(atom);
    // To take a length as zero would ask for a method that does nothing.
    boolean isLength =
        Domain.LENGTH.range().equals(atom.bounds())
            && (atom instanceof Application || Terms.is(atom, Op.TEXT_LENGTH));
    if (low != null && NARROW.contains(low) && !isLength) {
      found.add(Inequality.of(low.longValue()).minus(self));
    }
    if (high != null && NARROW.contains(high)) {
      found.add(self.plus(-high.longValue()));
    }
    if (atom instanceof Operation quotient
        && quotient.lastArgument() instanceof Literal by
        && (quotient.op() == Op.DIVIDE || quotient.op() == Op.SHIFT_RIGHT)
        && Interval.of(1, quotient.op() == Op.DIVIDE ? 1 << 16 : 16).contains(by.integer())) {
      long divisor = by.integer().longValue();
      long scale = quotient.op() == Op.DIVIDE ? divisor : 1L << divisor;
      for (Inequality dividend : Inequality.readings(quotient.argument(0))) {
        Inequality excess = self.times(BigInteger.valueOf(scale)).minus(dividend);
        found.add(excess);
        found.add(Inequality.of(1 - scale).minus(excess));
      }
    }
    return found;
  }

  private static Inequality lowestTerms(Inequality sum) {
    BigInteger divisor =
        sum.coefficients().values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    BigInteger[] parts = sum.constant().divideAndRemainder(divisor);
    Inequality reduced = Inequality.atom(Terms.of(parts[0])).plus(parts[1].signum() > 0 ? 1 : 0);
    for (Term atom : sum.atoms()) {
      reduced = reduced.plus(Inequality.atom(atom).times(sum.coefficient(atom).divide(divisor)));
    }
    return reduced;
  }
}
