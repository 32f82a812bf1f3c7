package dev.assay.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The -1, 0 or 1 of {@code compareTo} and {@code signum} on exact numbers. */
public final class ThreeWay {
  private static final Literal MINUS_ONE = Terms.of(-1);

  private ThreeWay() {}

  public static Term compare(Term a, Term b) {
    return Terms.choose(
        Terms.less(a, b), MINUS_ONE, Terms.choose(Terms.less(b, a), Terms.ONE, Terms.ZERO));
  }

  /** Rewrites {@code compare(a, b) > 0} as {@code a > b}, and so on; null for any other term. */
  static @Nullable Term tested(Op op, Term left, Term right) {
    boolean isOnLeft = right instanceof Literal;
    if (!(op == Op.LESS || op == Op.AT_MOST || op == Op.SAME)
        || !(isOnLeft || left instanceof Literal)
        || !((isOnLeft ? left : right) instanceof Operation outer)
        || outer.op() != Op.IF
        || !outer.argument(1).equals(MINUS_ONE)
        || !(outer.argument(0) instanceof Operation less)
        || less.op() != Op.LESS
        || less.argument(0).sort().isFloating()) {
      return null;
    }
    Term a = less.argument(0);
    Term b = less.argument(1);
    if (!outer.equals(compare(a, b))) {
      return null;
    }
    // One bit for each outcome that passes the test: less, equal, greater.
    int passing = 0;
    for (Term outcome : List.of(MINUS_ONE, Terms.ZERO, Terms.ONE)) {
      Term passes = isOnLeft ? Terms.make(op, outcome, right) : Terms.make(op, left, outcome);
      passing = 2 * passing + (passes.equals(Terms.TRUE) ? 1 : 0);
    }
    return switch (passing) {
      case 0b100 -> less;
      case 0b110 -> Terms.atMost(a, b);
      case 0b010 -> Terms.same(a, b);
      case 0b011 -> Terms.atMost(b, a);
      case 0b001 -> Terms.less(b, a);
      default -> Terms.of(passing != 0);
    };
  }
}
