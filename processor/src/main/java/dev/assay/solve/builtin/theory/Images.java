package dev.assay.solve.builtin.theory;

import dev.assay.logic.Bounds;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.List;

/** Where a numeric operation takes ranges of arguments. All ranges are of {@link Ordinals}. */
public final class Images {
  private static final Interval ZEROS = Interval.of(-1, 0);

  private Images() {}

  /** A range that holds the result whenever the first and the last argument are in these ranges. */
  public static Interval of(Operation term, Interval first, Interval last) {
    Sort operands = term.argument(0).sort();
    if (operands == Sort.INTEGER && term.sort() == Sort.INTEGER) {
      return isPoint(first) && isPoint(last)
          ? corners(term, first, last)
          : Bounds.of(term.op(), first, last);
    } else if (isPoint(first) && isPoint(last)) {
      return corners(term, first, last);
    } else if (operands.isFloating() && !isMonotone(term.op(), operands, first, last)) {
      return Interval.ALL;
    }
    Interval image = corners(term, first, last);
    if (!term.sort().isFloating()) {
      return image;
    }
    // Rounding keeps the order of values, in which the two zeros are equal.
    return image.isDisjointFrom(ZEROS) ? image : image.hull(ZEROS);
  }

  private static boolean isPoint(Interval range) {
    return range.low() != null && range.low().equals(range.high());
  }

  /** Whether the result is monotone in each argument, and never NaN, throughout the ranges. */
  private static boolean isMonotone(Op op, Sort sort, Interval a, Interval b) {
    Interval numbers = Ordinals.numbers(sort);
    if (!numbers.contains(a) || !numbers.contains(b)) {
      return false;
    }
    BigInteger above = BigInteger.valueOf(Ordinals.infinity(sort));
    BigInteger below = above.not();
    boolean aInfinite = a.contains(above) || a.contains(below);
    boolean bInfinite = b.contains(above) || b.contains(below);
    boolean aZero = !a.isDisjointFrom(ZEROS);
    boolean bZero = !b.isDisjointFrom(ZEROS);
    return switch (op) {
      case ADD ->
          !(a.contains(above) && b.contains(below)) && !(a.contains(below) && b.contains(above));
      case SUBTRACT ->
          !(a.contains(above) && b.contains(above)) && !(a.contains(below) && b.contains(below));
      case MULTIPLY -> !(aZero && bInfinite) && !(aInfinite && bZero);
      case DIVIDE -> !bZero && !(aInfinite && bInfinite);
      case REMAINDER -> false;
      default -> true;
    };
  }

  private static Interval corners(Operation term, Interval first, Interval last) {
    if (first.low() == null || first.high() == null || last.low() == null || last.high() == null) {
      return Interval.ALL;
    }
    return at(term, first.low(), last.low())
        .hull(at(term, first.low(), last.high()))
        .hull(at(term, first.high(), last.low()))
        .hull(at(term, first.high(), last.high()));
  }

  private static Interval at(Operation term, BigInteger first, BigInteger last) {
    Sort sort = term.argument(0).sort();
    List<Term> both = List.of(Ordinals.number(sort, first), Ordinals.number(sort, last));
    if (Terms.make(term.op(), both.subList(0, term.arguments().size())) instanceof Literal result) {
      return new Interval(Ordinals.of(result), Ordinals.of(result));
    }
    return Interval.ALL;
  }
}
