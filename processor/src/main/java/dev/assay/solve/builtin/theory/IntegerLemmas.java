package dev.assay.solve.builtin.theory;

import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.and;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.implies;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.not;
import static dev.assay.logic.Terms.or;
import static dev.assay.logic.Terms.same;
import static dev.assay.logic.Terms.subtract;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Linear truths about products, quotients, masks and shifts. */
final class IntegerLemmas {

  /** A mask that changes between ones and zeros more often is not worth spelling out. */
  private static final int MOST_MASK_EDGES = 8;

  private static final int[] SIGNS = {1, -1};

  private IntegerLemmas() {}

  static List<Term> about(Operation term) {
    if (term.arguments().size() != 2) {
      return List.of();
    }
    Term a = term.argument(0);
    Term b = term.argument(1);
    return switch (term.op()) {
      case MULTIPLY ->
          a instanceof Literal || b instanceof Literal ? List.of() : product(term, a, b);
      case DIVIDE, REMAINDER -> b instanceof Literal ? List.of() : division(term, a, b);
      case BIT_AND -> conjunction(term, a, b);
      case BIT_OR -> List.of(same(term, subtract(add(a, b), Terms.make(Op.BIT_AND, a, b))));
      case BIT_XOR ->
          List.of(same(term, subtract(add(a, b), times(2, Terms.make(Op.BIT_AND, a, b)))));
      case SHIFT_LEFT, SHIFT_RIGHT -> b instanceof Literal ? List.of() : shift(term, a, b);
      default -> List.of();
    };
  }

  private static List<Term> product(Term product, Term a, Term b) {
    List<Term> lemmas = new ArrayList<>();
    lemmas.add(implies(or(same(a, ZERO), same(b, ZERO)), same(product, ZERO)));
    for (int left : SIGNS) {
      for (int right : SIGNS) {
        Term x = times(left, a);
        Term y = times(right, b);
        lemmas.add(
            implies(
                and(less(ZERO, x), less(ZERO, y)),
                atMost(subtract(add(x, y), ONE), times(left * right, product))));
      }
    }
    return lemmas;
  }

  /** Java's division is symmetric in sign, so each lemma is stated once, for magnitudes. */
  private static List<Term> division(Operation term, Term a, Term b) {
    List<Term> lemmas = new ArrayList<>();
    for (int left : SIGNS) {
      for (int right : SIGNS) {
        Term x = times(left, a);
        Term y = times(right, b);
        Term claim =
            term.op() == Op.DIVIDE
                ? quotient(times(left * right, term), x, y)
                : remainder(times(left, term), x, y);
        lemmas.add(implies(and(atMost(ZERO, x), less(ZERO, y)), claim));
      }
    }
    return lemmas;
  }

  private static Term quotient(Term q, Term x, Term y) {
    return and(
        Terms.choose(less(x, y), same(q, ZERO), less(ZERO, q)),
        Terms.choose(atMost(y, ONE), same(q, x), atMost(times(2, q), x)));
  }

  private static Term remainder(Term r, Term x, Term y) {
    return and(
        atMost(ZERO, r),
        less(r, y),
        Terms.choose(less(x, y), same(r, x), atMost(r, subtract(x, y))),
        implies(less(x, times(2, y)), atMost(subtract(x, y), r)));
  }

  private static List<Term> conjunction(Term term, Term a, Term b) {
    List<Term> lemmas = new ArrayList<>();
    lemmas.add(implies(atMost(ZERO, a), and(atMost(ZERO, term), atMost(term, a))));
    lemmas.add(implies(atMost(ZERO, b), and(atMost(ZERO, term), atMost(term, b))));
    lemmas.add(implies(and(less(a, ZERO), less(b, ZERO)), and(atMost(term, a), atMost(term, b))));
    lemmas.add(implies(or(less(a, ZERO), less(b, ZERO)), less(add(a, b), term)));
    if (a instanceof Literal mask) {
      lemmas.addAll(masked(term, b, mask.integer()));
    } else if (b instanceof Literal mask) {
      lemmas.addAll(masked(term, a, mask.integer()));
    } else {
      lemmas.add(implies(same(a, b), same(term, a)));
    }
    return lemmas;
  }

  /**
   * Each run of ones in the mask adds the value's bits from its start and takes those past its end.
   */
  private static List<Term> masked(Term term, Term value, BigInteger mask) {
    BigInteger edges = mask.xor(mask.shiftLeft(1));
    if (edges.bitCount() > MOST_MASK_EDGES || edges.bitLength() > 64) {
      return List.of();
    }
    Term sum = ZERO;
    for (int bit = 0; bit < edges.bitLength(); bit++) {
      if (edges.testBit(bit)) {
        Term distance = Terms.of(bit);
        Term upper =
            Terms.make(Op.SHIFT_LEFT, Terms.make(Op.SHIFT_RIGHT, value, distance), distance);
        sum = mask.testBit(bit) ? add(sum, upper) : subtract(sum, upper);
      }
    }
    return List.of(same(term, sum));
  }

  private static List<Term> shift(Operation term, Term value, Term distance) {
    Term defined = and(atMost(ZERO, distance), atMost(distance, Terms.of(63)));
    Term moves = less(ZERO, distance);
    Term negative = less(value, ZERO);
    Term doubled = times(2, term.op() == Op.SHIFT_LEFT ? value : term);
    Term claim =
        term.op() == Op.SHIFT_LEFT
            ? and(
                implies(and(moves, not(negative)), atMost(doubled, term)),
                implies(and(moves, atMost(value, ZERO)), atMost(term, doubled)))
            : and(
                same(negative, less(term, ZERO)),
                implies(
                    moves,
                    Terms.choose(
                        negative, atMost(subtract(value, ONE), doubled), atMost(doubled, value))));
    return List.of(implies(defined, and(or(moves, same(term, value)), claim)));
  }

  private static Term times(int factor, Term term) {
    return Terms.make(Op.MULTIPLY, Terms.of(factor), term);
  }
}
