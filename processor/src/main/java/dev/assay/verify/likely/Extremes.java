package dev.assay.verify.likely;

import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.likely.Witness.Source;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The values that the arithmetic in a goal can give, whatever ordinary input it gets. */
final class Extremes {
  private Extremes() {}

  static List<Witness> in(Term goal, Iterations loops) {
    List<Witness> found = new ArrayList<>();
    for (Term part : Traversal.subterms(goal)) {
      if (part.sort() != Sort.INTEGER || part instanceof Literal) {
        continue;
      }
      Interval range = part.bounds();
      if (range.equals(Domain.BYTE.range()) && !OrdinaryInputs.isField(part)) {
        found.add(reaches(part, Terms.of(-1)));
      } else if (isBitField(part) && range.high() != null) {
        found.add(reaches(part, Terms.of(range.high())));
        found.add(reaches(part, Terms.ZERO));
      } else if (part instanceof Operation division && division.op() == Op.REMAINDER) {
        found.add(reaches(part, Terms.subtract(division.argument(1), Terms.ONE)));
        found.add(reaches(part, Terms.ZERO));
        Term dividend = division.argument(0);
        if (loops.isHash(dividend)) {
          found.add(new Witness(Source.WRAP, Terms.less(dividend, Terms.ZERO)));
        }
      } else if (isNegation(part) && range.low() != null) {
        Term operand = part.arguments().get(0).arguments().get(0);
        // A difference of ordinary values is never the least of its type.
        if (!Traversal.any(operand, each -> Terms.is(each, Op.SUBTRACT))) {
          found.add(new Witness(Source.WRAP, Terms.same(operand, Terms.of(range.low()))));
        }
      }
    }
    return found;
  }

  /** That no remainder in the goal happens to be zero, which would hide its dividend's sign. */
  static Term keepsSigns(Term goal) {
    Set<Term> remainders = Traversal.subterms(goal);
    remainders.removeIf(each -> !Terms.is(each, Op.REMAINDER) || each.sort() != Sort.INTEGER);
    return Terms.and(
        remainders.stream().map(each -> Terms.not(Terms.same(each, Terms.ZERO))).toList());
  }

  /** A few bits that a mask or an unsigned shift takes from a value. */
  private static boolean isBitField(Term term) {
    BigInteger high = term.bounds().high();
    return (Terms.is(term, Op.BIT_AND) || Terms.is(term, Op.SHIFT_RIGHT))
        && term.bounds().isNonNegative()
        && high != null
        && high.bitLength() <= Short.SIZE
        && (Terms.is(term, Op.BIT_AND)
            ? term.arguments().stream().anyMatch(Literal.class::isInstance)
            : wraps(term.arguments().get(0)));
  }

  private static boolean isNegation(Term term) {
    return wraps(term) && Terms.is(term.arguments().get(0), Op.NEGATE);
  }

  private static boolean wraps(Term term) {
    return term instanceof Operation conversion && conversion.op().wraps();
  }

  private static Witness reaches(Term part, Term value) {
    return new Witness(Source.ARITHMETIC, Terms.same(part, value));
  }
}
