package dev.assay.verify.infer;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The inequality {@code sum + constant <= 0}. Reading one from a term ignores wrap-around, so it is
 * only ever a candidate.
 */
public record Inequality(Map<Term, BigInteger> coefficients, BigInteger constant) {
  private static final int MOST_READINGS = 6;
  private static final int DEEPEST = 12;

  static Inequality of(long constant) {
    return new Inequality(Map.of(), BigInteger.valueOf(constant));
  }

  public static Inequality atom(Term term) {
    return term instanceof Literal number
        ? new Inequality(Map.of(), number.integer())
        : new Inequality(Map.of(term, BigInteger.ONE), BigInteger.ZERO);
  }

  /** The inequalities that would help to make a condition true. */
  public static Set<Inequality> within(Term condition) {
    Set<Inequality> found = new LinkedHashSet<>();
    collect(condition, true, found, DEEPEST / 2);
    return found;
  }

  private static void collect(Term term, boolean holds, Set<Inequality> found, int depth) {
    if (!(term instanceof Operation test) || depth == 0) {
      return;
    }
    if (test.op() == Op.NOT) {
      collect(test.argument(0), !holds, found, depth);
    } else if (test.op() == Op.AND || test.op() == Op.OR || test.op() == Op.IF) {
      test.arguments().forEach(part -> collect(part, holds, found, depth - 1));
    } else if (test.argument(0).sort() == Sort.INTEGER && test.arguments().size() == 2) {
      for (Inequality gap : readings(Terms.subtract(test.argument(0), test.argument(1)))) {
        Inequality reverse = gap.times(BigInteger.ONE.negate());
        switch (test.op()) {
          case LESS -> found.add(holds ? gap.plus(1) : reverse);
          case AT_MOST -> found.add(holds ? gap : reverse.plus(1));
          default -> found.addAll(List.of(gap.plus(holds ? 0 : 1), reverse.plus(holds ? 0 : 1)));
        }
      }
    }
  }

  /** An integer term as a sum, once for each of the first few ways that its choices can go. */
  static List<Inequality> readings(Term term) {
    return readings(term, DEEPEST, new int[] {200});
  }

  private static List<Inequality> readings(Term term, int depth, int[] stepsLeft) {
    if (!(term instanceof Operation operation) || depth == 0 || stepsLeft[0]-- <= 0) {
      return List.of(atom(term));
    }
    Term first = operation.argument(0);
    Term last = operation.lastArgument();
    Set<Inequality> found = new LinkedHashSet<>();
    switch (operation.op()) {
      case TO_INT, TO_LONG -> found.addAll(readings(first, depth, stepsLeft));
      case IF -> {
        found.addAll(readings(operation.argument(1), depth - 1, stepsLeft));
        found.addAll(readings(last, depth - 1, stepsLeft));
      }
      case ADD, SUBTRACT -> {
        BigInteger sign = BigInteger.valueOf(operation.op() == Op.ADD ? 1 : -1);
        List<Inequality> rights = readings(last, depth - 1, stepsLeft);
        for (Inequality left : readings(first, depth - 1, stepsLeft)) {
          rights.forEach(right -> found.add(left.plus(right.times(sign))));
        }
      }
      default -> {
        BigInteger factor = factor(operation);
        if (factor.signum() == 0) {
          return List.of(atom(term));
        }
        Term scaled = first instanceof Literal ? last : first;
        readings(scaled, depth - 1, stepsLeft).forEach(each -> found.add(each.times(factor)));
      }
    }
    return found.stream().limit(MOST_READINGS).toList();
  }

  /** The constant by which an operation scales its other argument, or zero. */
  private static BigInteger factor(Operation operation) {
    Term last = operation.lastArgument();
    return switch (operation.op()) {
      case NEGATE -> BigInteger.ONE.negate();
      case MULTIPLY ->
          last instanceof Literal right
              ? right.integer()
              : operation.argument(0) instanceof Literal left ? left.integer() : BigInteger.ZERO;
      case SHIFT_LEFT ->
          last instanceof Literal distance && distance.integer().bitLength() <= 6
              ? BigInteger.ONE.shiftLeft(distance.integer().intValue())
              : BigInteger.ZERO;
      default -> BigInteger.ZERO;
    };
  }

  public Set<Term> atoms() {
    return coefficients.keySet();
  }

  public BigInteger coefficient(Term atom) {
    return coefficients.getOrDefault(atom, BigInteger.ZERO);
  }

  public Inequality plus(long offset) {
    return new Inequality(coefficients, constant.add(BigInteger.valueOf(offset)));
  }

  Inequality plus(Inequality other) {
    if (coefficients.isEmpty() || other.coefficients.isEmpty()) {
      return new Inequality(
          coefficients.isEmpty() ? other.coefficients : coefficients, constant.add(other.constant));
    }
    Map<Term, BigInteger> sum = new LinkedHashMap<>(coefficients);
    other.coefficients.forEach((atom, factor) -> sum.merge(atom, factor, BigInteger::add));
    sum.values().removeIf(factor -> factor.signum() == 0);
    return new Inequality(sum, constant.add(other.constant));
  }

  public Inequality minus(Inequality other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  public Inequality times(BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return this;
    } else if (coefficients.isEmpty()) {
      return new Inequality(coefficients, constant.multiply(factor));
    }
    Map<Term, BigInteger> scaled = new LinkedHashMap<>();
    if (factor.signum() != 0) {
      coefficients.forEach((atom, own) -> scaled.put(atom, own.multiply(factor)));
    }
    return new Inequality(scaled, constant.multiply(factor));
  }

  Inequality mapAtoms(UnaryOperator<Term> mapping) {
    Inequality sum = new Inequality(Map.of(), constant);
    for (Map.Entry<Term, BigInteger> part : coefficients.entrySet()) {
      sum = sum.plus(atom(mapping.apply(part.getKey())).times(part.getValue()));
    }
    return sum;
  }

  /** The condition that the sum is at most zero. */
  public Term condition() {
    Term positive = side(1);
    Term negative = side(-1);
    if (positive.equals(Terms.ZERO)) {
      return Terms.atMost(Terms.of(constant), negative);
    }
    return constant.equals(BigInteger.ONE)
        ? Terms.less(positive, negative)
        : Terms.atMost(positive, offset(negative, constant.negate()));
  }

  /** How far the sum is below zero, leaving out its constant. */
  public Term slack() {
    return Terms.subtract(side(-1), side(1));
  }

  /** How far the sum is below zero, so that it is not negative while the inequality holds. */
  public Term distance() {
    return offset(slack(), constant.negate());
  }

  private static Term offset(Term base, BigInteger amount) {
    return amount.signum() < 0
        ? Terms.subtract(base, Terms.of(amount.negate()))
        : Terms.add(base, Terms.of(amount));
  }

  private Term side(int sign) {
    List<Term> parts = new ArrayList<>();
    coefficients.forEach(
        (atom, factor) -> {
          if (factor.signum() == sign) {
            parts.add(Terms.make(Op.MULTIPLY, Terms.of(factor.abs()), atom));
          }
        });
    return parts.stream().reduce(Terms.ZERO, Terms::add);
  }
}
