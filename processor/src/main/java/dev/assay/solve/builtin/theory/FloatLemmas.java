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

/** Truths about floating-point results that need only comparisons: rounding is monotone. */
final class FloatLemmas {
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
      case TRUNCATE_TO_INT, TRUNCATE_TO_LONG ->
          List.of(
              same(less(ZERO, term), atMost(like(a, 1), a)),
              same(less(term, ZERO), atMost(a, like(a, -1))));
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
        unlessNaN(r, and(scales(abs(r), abs(a), abs(b)), scales(abs(r), abs(b), abs(a)))));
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
