package dev.assay.solve.builtin.theory;

import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.and;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.equal;
import static dev.assay.logic.Terms.implies;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.not;
import static dev.assay.logic.Terms.or;
import static dev.assay.logic.Terms.same;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Truths about floating-point results that need only comparisons: rounding is monotone. */
final class FloatLemmas {
  /** How far inside a truncated value the integers that may bound it are sought. */
  private static final int CONVERSION_DEPTH = 3;

  private FloatLemmas() {}

  static List<Term> about(Operation term) {
    Term a = term.argument(0);
    Term b = term.lastArgument();
    return switch (term.op()) {
      case ADD -> sum(term, a, b);
      case SUBTRACT -> difference(term, a, b);
      case MULTIPLY -> product(term, a, b);
      case DIVIDE -> quotient(term, a, b);
      case REMAINDER -> remainder(term, a, b);
      case TO_FLOAT, TO_DOUBLE -> conversion(term, a);
      case TRUNCATE_TO_INT, TRUNCATE_TO_LONG -> truncation(term, a);
      default -> List.of();
    };
  }

  /** When the result of one operation cannot exceed that of another of the same kind. */
  static List<Term> order(Operation lesser, Operation greater) {
    Term a = lesser.argument(0);
    Term c = greater.argument(0);
    Term ordered = atMost(lesser, greater);
    if (lesser.arguments().size() == 1) {
      return List.of(
          implies(atMost(a, c), ordered),
          implies(and(isExact(lesser), isExact(greater), less(a, c)), less(lesser, greater)));
    }
    Term b = lesser.argument(1);
    Term d = greater.argument(1);
    Term zero = like(a, 0);
    Term premise =
        switch (lesser.op()) {
          case ADD -> atMost(b, d);
          case SUBTRACT -> atMost(d, b);
          case MULTIPLY -> and(atMost(zero, a), atMost(zero, b), atMost(b, d));
          case DIVIDE -> and(atMost(zero, a), less(zero, d), atMost(d, b));
          default -> Terms.FALSE;
        };
    return List.of(implies(and(atMost(a, c), premise), or(isNaN(lesser), isNaN(greater), ordered)));
  }

  /** When a conversion does not round. */
  private static Term isExact(Operation conversion) {
    Term value = conversion.argument(0);
    if (value.sort() != Sort.INTEGER) {
      return Terms.of(conversion.op() == Op.TO_DOUBLE);
    }
    long limit = conversion.op() == Op.TO_DOUBLE ? 1L << 53 : 1L << 24;
    return and(atMost(Terms.of(-limit), value), atMost(value, Terms.of(limit)));
  }

  private static List<Term> sum(Term r, Term a, Term b) {
    Term clash = and(isInfinite(a), equal(a, negate(b)));
    return List.of(
        same(isNaN(r), or(isNaN(a), isNaN(b), clash)),
        unlessNaN(r, and(moves(r, a, b), moves(r, b, a))),
        unlessNaN(r, ordered(r, a, negate(b))));
  }

  private static List<Term> difference(Term r, Term a, Term b) {
    return List.of(
        same(isNaN(r), or(isNaN(a), isNaN(b), and(isInfinite(a), equal(a, b)))),
        unlessNaN(r, and(moves(r, a, negate(b)), moves(r, negate(b), a))),
        unlessNaN(r, ordered(r, a, b)));
  }

  /** Adding a step moves a value its way, if at all. */
  private static Term moves(Term sum, Term start, Term step) {
    Term zero = like(sum, 0);
    return and(
        implies(atMost(zero, step), atMost(start, sum)),
        implies(atMost(step, zero), atMost(sum, start)));
  }

  /** With gradual underflow, the sign of a difference is exact. */
  private static Term ordered(Term difference, Term a, Term b) {
    Term zero = like(a, 0);
    return and(same(less(zero, difference), less(b, a)), same(less(difference, zero), less(a, b)));
  }

  private static List<Term> product(Term r, Term a, Term b) {
    Term clash = or(and(isZero(a), isInfinite(b)), and(isInfinite(a), isZero(b)));
    return List.of(
        same(isNaN(r), or(isNaN(a), isNaN(b), clash)),
        unlessNaN(r, signs(r, a, b)),
        unlessNaN(r, and(scales(abs(r), abs(a), abs(b)), scales(abs(r), abs(b), abs(a)))),
        // A square needs no such lemma, and Princess would spend minutes on it.
        a.equals(b) ? Terms.TRUE : and(shrinks(r, a, b), shrinks(r, b, a)));
  }

  /** A factor below one takes off more than half a unit in the last place of a normal number. */
  private static Term shrinks(Term product, Term value, Term factor) {
    double leastNormal = value.sort() == Sort.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL;
    return implies(
        and(
            less(abs(factor), like(factor, 1)),
            less(like(value, leastNormal), abs(value)),
            not(isInfinite(value))),
        less(abs(product), abs(value)));
  }

  private static Term scales(Term larger, Term smaller, Term factor) {
    Term one = like(factor, 1);
    return and(
        implies(atMost(one, factor), atMost(smaller, larger)),
        implies(atMost(factor, one), atMost(larger, smaller)));
  }

  private static List<Term> quotient(Term r, Term a, Term b) {
    Term clash = or(and(isZero(a), isZero(b)), and(isInfinite(a), isInfinite(b)));
    Term one = like(r, 1);
    return List.of(
        same(isNaN(r), or(isNaN(a), isNaN(b), clash)),
        unlessNaN(r, signs(r, a, b)),
        unlessNaN(r, scales(abs(a), abs(r), abs(b))),
        unlessNaN(r, implies(atMost(abs(a), abs(b)), atMost(abs(r), one))),
        unlessNaN(r, implies(atMost(abs(b), abs(a)), atMost(one, abs(r)))));
  }

  private static List<Term> remainder(Term r, Term a, Term b) {
    return List.of(
        same(isNaN(r), or(isNaN(a), isNaN(b), isInfinite(a), isZero(b))),
        unlessNaN(r, same(hasSign(r), hasSign(a))),
        unlessNaN(r, and(less(abs(r), abs(b)), atMost(abs(r), abs(a)))),
        implies(less(abs(a), abs(b)), same(r, a)));
  }

  private static List<Term> conversion(Term r, Term a) {
    List<Term> lemmas = new ArrayList<>();
    boolean whole = a.sort() == Sort.INTEGER;
    lemmas.add(whole ? not(isNaN(r)) : same(isNaN(r), isNaN(a)));
    lemmas.add(same(hasSign(r), whole ? less(a, ZERO) : hasSign(a)));
    for (int point = -1; point <= 1; point++) {
      Term from = whole ? Terms.of(point) : like(a, point);
      lemmas.add(implies(atMost(from, a), atMost(like(r, point), r)));
      lemmas.add(implies(atMost(a, from), atMost(r, like(r, point))));
    }
    return lemmas;
  }

  /** What is below an integer's conversion is cut to less than that integer. */
  private static List<Term> truncation(Term r, Term a) {
    List<Term> lemmas = new ArrayList<>();
    lemmas.add(same(less(ZERO, r), atMost(like(a, 1), a)));
    lemmas.add(same(less(r, ZERO), atMost(a, like(a, -1))));
    for (Operation bound : convertedIntegers(a, CONVERSION_DEPTH).distinct().toList()) {
      Term n = bound.argument(0);
      if (bound.sort() == a.sort()) {
        lemmas.add(implies(and(less(ZERO, n), less(a, bound)), less(r, n)));
        lemmas.add(implies(and(atMost(ZERO, n), isExact(bound), atMost(a, bound)), atMost(r, n)));
      }
    }
    return lemmas;
  }

  private static Stream<Operation> convertedIntegers(Term term, int depth) {
    if (depth < 0 || !term.sort().isFloating()) {
      return Stream.empty();
    } else if (term instanceof Operation conversion
        && conversion.argument(0).sort() == Sort.INTEGER) {
      return Stream.of(conversion);
    }
    return term.arguments().stream().flatMap(part -> convertedIntegers(part, depth - 1));
  }

  private static Term signs(Term r, Term a, Term b) {
    return same(hasSign(r), not(same(hasSign(a), hasSign(b))));
  }

  private static Term unlessNaN(Term value, Term claim) {
    return or(isNaN(value), claim);
  }

  static Term isNaN(Term value) {
    return same(value, like(value, Double.NaN));
  }

  /** Negative, or negative zero. */
  private static Term hasSign(Term value) {
    return or(less(value, like(value, 0)), same(value, like(value, -0.0)));
  }

  private static Term isZero(Term value) {
    return equal(value, like(value, 0));
  }

  private static Term isInfinite(Term value) {
    return or(
        same(value, like(value, Double.POSITIVE_INFINITY)),
        same(value, like(value, Double.NEGATIVE_INFINITY)));
  }

  private static Term abs(Term value) {
    return Terms.choose(less(value, like(value, 0)), negate(value), value);
  }

  private static Term negate(Term value) {
    return Terms.make(Op.NEGATE, value);
  }

  private static Literal like(Term sample, double value) {
    return sample.sort() == Sort.FLOAT ? Terms.ofFloat((float) value) : Terms.ofDouble(value);
  }
}
