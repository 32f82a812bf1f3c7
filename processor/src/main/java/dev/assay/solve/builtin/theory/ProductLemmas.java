package dev.assay.solve.builtin.theory;

import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.and;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.implies;
import static dev.assay.logic.Terms.or;
import static dev.assay.logic.Terms.same;
import static dev.assay.logic.Terms.subtract;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Linear truths that tie integer products to constants, to quotients and to each other. */
public final class ProductLemmas {
  private ProductLemmas() {}

  /** Whether it multiplies two unknown integers, or divides by one. */
  public static boolean isNonLinear(Operation term) {
    boolean divides = term.op() == Op.DIVIDE || term.op() == Op.REMAINDER;
    boolean multiplies = term.op() == Op.MULTIPLY && !(term.argument(0) instanceof Literal);
    return term.sort() == Sort.INTEGER
        && (divides || multiplies)
        && !(term.argument(1) instanceof Literal);
  }

  public static Term division(Term a, Term b) {
    Term multiple = times(Terms.make(Op.DIVIDE, a, b), b);
    return or(same(b, ZERO), same(a, add(multiple, Terms.make(Op.REMAINDER, a, b))));
  }

  /**
   * The sign of {@code (a - x) * (b - y)}, multiplied out, for the point (x, y). A quotient times
   * its divisor also gets that for y = 0, which bounds the quotient whatever the divisor's value.
   */
  public static List<Term> tangent(Operation product, List<Term> point) {
    List<Term> lemmas = new ArrayList<>(tangent(product, point.get(0), point.get(1)));
    if (Terms.is(product.argument(0), Op.DIVIDE)) {
      lemmas.addAll(tangent(product, point.get(0), ZERO));
    }
    return lemmas;
  }

  private static List<Term> tangent(Operation product, Term x, Term y) {
    Term a = product.argument(0);
    Term b = product.argument(1);
    return signs(
        subtract(a, x),
        subtract(b, y),
        subtract(add(product, times(x, y)), add(times(x, b), times(y, a))));
  }

  /**
   * For products {@code a * n} and {@code b * n}, the sign of {@code (a - b - k) * n}, multiplied
   * out, for each k near zero and for the present difference of a and b.
   */
  public static List<Term> comparisons(Operation one, Operation other, Model.Hints solution) {
    List<Term> lemmas = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Term n = one.argument(i);
      int j = other.arguments().indexOf(n);
      if (j < 0) {
        continue;
      }
      Term a = one.argument(1 - i);
      Term b = other.argument(1 - j);
      List<Term> offsets = new ArrayList<>(List.of(Terms.of(-1), ZERO, Terms.ONE));
      if (solution.valueOf(a) instanceof BigInteger x
          && solution.valueOf(b) instanceof BigInteger y) {
        offsets.add(Terms.of(x.subtract(y)));
      }
      for (Term k : offsets) {
        lemmas.addAll(
            signs(subtract(subtract(a, b), k), n, subtract(subtract(one, other), times(k, n))));
      }
    }
    return lemmas;
  }

  private static List<Term> signs(Term a, Term b, Term product) {
    return List.of(
        implies(and(atMost(ZERO, a), atMost(ZERO, b)), atMost(ZERO, product)),
        implies(and(atMost(a, ZERO), atMost(b, ZERO)), atMost(ZERO, product)),
        implies(and(atMost(ZERO, a), atMost(b, ZERO)), atMost(product, ZERO)),
        implies(and(atMost(a, ZERO), atMost(ZERO, b)), atMost(product, ZERO)));
  }

  private static Term times(Term a, Term b) {
    return Terms.make(Op.MULTIPLY, a, b);
  }
}
