package dev.assay.logic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The range of an integer operation, from the ranges of its arguments. */
public final class Bounds {
  /** Where a shift is defined. */
  public static final Interval SHIFT_DISTANCES = Interval.of(0, 63);

  private static final Interval ZERO = Interval.of(0, 0);

  private Bounds() {}

  /** From the ranges of the first and the last integer operand. */
  public static Interval of(Op op, Interval left, Interval right) {
    Domain fixed = op.result();
    if (fixed != null) {
      return fixed.range();
    }

    return switch (op) {
      case IF -> left.hull(right);
      case ADD -> left.plus(right);
      case SUBTRACT -> left.plus(right.negate());
      case NEGATE -> left.negate();
      case MULTIPLY -> left.times(right);
      case DIVIDE -> quotient(left, right);
      case REMAINDER -> remainder(left, right);
      case BIT_AND, BIT_OR, BIT_XOR -> bitwise(op, left, right);
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(op, left, right);
      default -> left;
    };
  }

  private static Interval quotient(Interval dividend, Interval divisor) {
    BigInteger least = divisor.low();
    if (least == null || least.signum() <= 0) {
      return divisor.isNonPositive() && !divisor.contains(BigInteger.ZERO)
          ? quotient(dividend, divisor.negate()).negate()
          : Interval.ALL;
    }
    Interval around = dividend.hull(ZERO);
    return new Interval(
        around.low() == null ? null : around.low().divide(least),
        around.high() == null ? null : around.high().divide(least));
  }

  private static Interval remainder(Interval dividend, Interval divisor) {
    if (divisor.contains(BigInteger.ZERO)) {
      return Interval.ALL;
    }
    Interval around = dividend.hull(ZERO);
    BigInteger size = divisor.magnitude();
    if (size == null) {
      return around;
    }
    BigInteger most = size.subtract(BigInteger.ONE);
    return new Interval(
        around.low() == null ? most.negate() : around.low().max(most.negate()),
        least(around.high(), most));
  }

  private static Interval bitwise(Op op, Interval left, Interval right) {
    if (op == Op.BIT_AND && (left.isNonNegative() || right.isNonNegative())) {
      return new Interval(
          BigInteger.ZERO,
          least(
              left.isNonNegative() ? left.high() : null,
              right.isNonNegative() ? right.high() : null));
    }
    Interval both = left.hull(right);
    if (both.low() == null || both.high() == null) {
      return Interval.ALL;
    }
    BigInteger limit =
        BigInteger.ONE.shiftLeft(Math.max(both.low().bitLength(), both.high().bitLength()));
    return new Interval(
        both.isNonNegative() ? BigInteger.ZERO : limit.negate(), limit.subtract(BigInteger.ONE));
  }

  private static Interval shift(Op op, Interval value, Interval distance) {
    BigInteger near = distance.low();
    BigInteger far = distance.high();
    if (near == null || far == null || !SHIFT_DISTANCES.contains(distance)) {
      return Interval.ALL;
    }
    int sign = op == Op.SHIFT_LEFT ? 1 : -1;
    return shifted(value, sign * near.intValue()).hull(shifted(value, sign * far.intValue()));
  }

  private static Interval shifted(Interval value, int leftward) {
    return new Interval(
        value.low() == null ? null : value.low().shiftLeft(leftward),
        value.high() == null ? null : value.high().shiftLeft(leftward));
  }

  private static @Nullable BigInteger least(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null ? b : b == null ? a : a.min(b);
  }
}
