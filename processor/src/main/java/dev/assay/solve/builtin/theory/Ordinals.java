package dev.assay.solve.builtin.theory;

import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Terms;
import java.math.BigInteger;

/**
 * Numbers the floats in order, so that comparing them is comparing integers: -0.0 is -1, 0.0 is 0,
 * and NaN follows infinity. An integer is its own ordinal.
 */
public final class Ordinals {
  private Ordinals() {}

  /** The ordinal of positive infinity. */
  public static long infinity(Sort sort) {
    return sort == Sort.FLOAT
        ? Float.floatToIntBits(Float.POSITIVE_INFINITY)
        : Double.doubleToLongBits(Double.POSITIVE_INFINITY);
  }

  /** The ordinals of all floats of a sort but NaN. */
  public static Interval numbers(Sort sort) {
    return Interval.of(-infinity(sort) - 1, infinity(sort));
  }

  public static BigInteger of(Literal number) {
    if (number.value() instanceof BigInteger whole) {
      return whole;
    }
    double value = ((Number) number.value()).doubleValue();
    if (Double.isNaN(value)) {
      return BigInteger.valueOf(infinity(number.sort()) + 1);
    }
    long magnitude =
        number.sort() == Sort.FLOAT
            ? Float.floatToIntBits((float) Math.abs(value))
            : Double.doubleToLongBits(Math.abs(value));
    return BigInteger.valueOf(Double.compare(value, 0.0) < 0 ? -1 - magnitude : magnitude);
  }

  public static Literal number(Sort sort, BigInteger ordinal) {
    if (sort == Sort.INTEGER) {
      return Terms.of(ordinal);
    }
    boolean negative = ordinal.signum() < 0;
    long magnitude = negative ? -1 - ordinal.longValue() : ordinal.longValue();
    double value =
        magnitude > infinity(sort)
            ? Double.NaN
            : sort == Sort.FLOAT
                ? Float.intBitsToFloat((int) magnitude)
                : Double.longBitsToDouble(magnitude);
    double signed = negative ? -value : value;
    return sort == Sort.FLOAT ? Terms.ofFloat((float) signed) : Terms.ofDouble(signed);
  }
}
