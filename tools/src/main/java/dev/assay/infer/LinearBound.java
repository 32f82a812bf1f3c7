package dev.assay.infer;

import java.math.BigInteger;
import java.util.List;

/** The inequality {@code left + constant <= right}, where each side is a sum of source texts. */
record LinearBound(List<String> left, BigInteger constant, List<String> right) {
  private static final BigInteger MAX = BigInteger.valueOf(Integer.MAX_VALUE);

  /** A constant that differs by fewer bits from a limit of {@code int} is written as that limit. */
  private static final int NEAR_BITS = 16;

  boolean implies(LinearBound other) {
    return left.equals(other.left)
        && right.equals(other.right)
        && constant.compareTo(other.constant) >= 0;
  }

  boolean is(List<String> lesser, long gap, List<String> greater) {
    return equals(new LinearBound(lesser, BigInteger.valueOf(gap), greater));
  }

  String text() {
    BigInteger room = MAX.add(constant);
    if (room.abs().bitLength() < NEAR_BITS) {
      return left.isEmpty() || (room.signum() < 0 && !right.isEmpty())
          ? difference(right, left)
              + plus(room.negate().subtract(BigInteger.ONE))
              + " >= Integer.MIN_VALUE"
          : difference(left, right) + plus(room) + " <= Integer.MAX_VALUE";
    } else if (left.isEmpty()) {
      return sum(right) + (constant.equals(BigInteger.ONE) ? " > 0" : " >= " + constant);
    } else if (right.isEmpty()) {
      return sum(left) + (constant.equals(BigInteger.ONE) ? " < 0" : " <= " + constant.negate());
    } else if (constant.equals(BigInteger.ONE)) {
      return sum(left) + " < " + sum(right);
    }
    return constant.signum() > 0
        ? sum(left) + plus(constant) + " <= " + sum(right)
        : sum(left) + " <= " + sum(right) + plus(constant.negate());
  }

  private static String sum(List<String> terms) {
    return String.join(" + ", terms);
  }

  private static String difference(List<String> added, List<String> taken) {
    return taken.stream().reduce(sum(added), (text, term) -> text + " - " + term);
  }

  private static String plus(BigInteger amount) {
    return amount.signum() == 0 ? "" : (amount.signum() > 0 ? " + " : " - ") + amount.abs();
  }
}
