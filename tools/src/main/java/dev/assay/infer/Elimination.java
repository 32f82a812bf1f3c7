package dev.assay.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.verify.infer.Inequality;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fourier-Motzkin steps backward from a goal: given {@code i < n}, the wanted {@code i < a.length}
 * becomes {@code n <= a.length}.
 */
record Elimination(List<Inequality> premises) {
  private static final int SMALL_BITS = 17;
  private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

  /** What remains to be shown, for each premise that bounds the atom on the side that matters. */
  List<Inequality> without(Term atom, Inequality wanted) {
    BigInteger factor = wanted.coefficient(atom);
    List<Inequality> rests = new ArrayList<>();
    for (Inequality premise : boundsOf(atom, wanted)) {
      BigInteger own = premise.coefficient(atom);
      if (own.signum() == factor.signum()) {
        // The integers let sum <= 0 be shown as k * sum < k.
        Inequality scaled = wanted.plus(-1).times(own.abs()).plus(1);
        rests.add(reduced(scaled.minus(premise.times(factor.abs()))));
      }
    }
    return rests;
  }

  /** What a fact and each premise that bounds the atom on its other side say without it. */
  List<Inequality> consequences(Term atom, Inequality fact) {
    BigInteger factor = fact.coefficient(atom);
    return premises.stream()
        .filter(premise -> premise.coefficient(atom).signum() == -factor.signum())
        .map(
            premise ->
                fact.times(premise.coefficient(atom).abs())
                    .minus(premise.times(factor.abs().negate())))
        .map(Elimination::reduced)
        .toList();
  }

  /** Whether the atom is the limit under which the rest must stay. */
  private static boolean isCapacity(Term atom, Inequality wanted) {
    return wanted.atoms().size() > 1
        && wanted.atoms().stream()
            .allMatch(each -> (wanted.coefficient(each).signum() < 0) == each.equals(atom));
  }

  /**
   * A length or a capacity is only replaced by what equals it. Its least value, or that it sufficed
   * for something else, would give a guard that refuses good calls.
   */
  private List<Inequality> boundsOf(Term atom, Inequality wanted) {
    if (isLength(atom) || isCapacity(atom, wanted)) {
      return premises.stream().filter(each -> premises.contains(each.times(MINUS_ONE))).toList();
    }
    List<Inequality> bounds = new ArrayList<>(premises);
    if (atom instanceof Operation operation) {
      byDefinition(operation).forEach(each -> bounds.addAll(Inequality.within(each)));
    }
    Interval range = atom.bounds();
    Inequality value = Inequality.atom(atom);
    if (range.low() != null && range.low().bitLength() < SMALL_BITS) {
      bounds.add(value.times(MINUS_ONE).plus(range.low().longValue()));
    }
    if (range.high() != null && range.high().bitLength() < SMALL_BITS) {
      bounds.add(value.plus(-range.high().longValue()));
    }
    return bounds;
  }

  static boolean isLength(Term atom) {
    return Terms.is(atom, Op.TEXT_LENGTH)
        || (atom instanceof Application read && read.symbol().domain() == Domain.LENGTH);
  }

  /** Bounds on a non-linear operation. Some hold only for one sign, so the solver has the say. */
  private static List<Term> byDefinition(Operation atom) {
    Term first = atom.argument(0);
    Term last = atom.lastArgument();
    BigInteger constant = last instanceof Literal number ? number.integer() : BigInteger.ZERO;
    return switch (atom.op()) {
      case SHIFT_RIGHT ->
          constant.signum() > 0 && constant.intValue() < Long.SIZE
              ? quotient(atom, BigInteger.ONE.shiftLeft(constant.intValue()))
              : List.of();
      case DIVIDE ->
          constant.signum() > 0 ? quotient(atom, constant) : List.of(Terms.atMost(atom, first));
      case REMAINDER -> List.of(Terms.less(atom, last), Terms.atMost(first, atom));
      case BIT_AND -> List.of(Terms.atMost(atom, last), Terms.atMost(last, atom));
      default -> List.of();
    };
  }

  private static List<Term> quotient(Operation atom, BigInteger divisor) {
    Term multiple = Terms.make(Op.MULTIPLY, Terms.of(divisor), atom);
    Term dividend = atom.argument(0);
    return List.of(
        Terms.atMost(multiple, dividend),
        Terms.less(dividend, Terms.add(multiple, Terms.of(divisor))));
  }

  /** The same inequality with its coefficients' common factor divided out. */
  static Inequality reduced(Inequality sum) {
    BigInteger common =
        sum.coefficients().values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    if (common.compareTo(BigInteger.ONE) <= 0) {
      return sum;
    }
    Map<Term, BigInteger> coefficients = new LinkedHashMap<>();
    sum.coefficients().forEach((atom, factor) -> coefficients.put(atom, factor.divide(common)));
    BigInteger roundedUp = sum.constant().add(sum.constant().negate().mod(common));
    return new Inequality(coefficients, roundedUp.divide(common));
  }
}
