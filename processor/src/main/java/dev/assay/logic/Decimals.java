package dev.assay.logic;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Terms of the sort {@link Sort#DECIMAL}. They add, subtract, multiply and compare exactly. */
public final class Decimals {
  /** A constant with more digits, or a greater scale, stays unknown. */
  private static final int MOST_DIGITS = 400;

  private Decimals() {}

  /** Whether the term or any part of it is a decimal. It takes constant time. */
  public static boolean occurIn(Term term) {
    return term.sort() == Sort.DECIMAL
        || (term instanceof Compound compound && compound.hasDecimalPart());
  }

  public static BigDecimal valueOf(Literal literal) {
    return (BigDecimal) literal.value();
  }

  /** Whether a number is short enough to be written out in full. */
  public static boolean isShort(BigDecimal number) {
    return number.precision() <= MOST_DIGITS && Math.abs((long) number.scale()) <= MOST_DIGITS;
  }

  static @Nullable Term fold(Op op, BigDecimal a, BigDecimal b) {
    return switch (op) {
      case LESS -> Terms.of(a.compareTo(b) < 0);
      case AT_MOST -> Terms.of(a.compareTo(b) <= 0);
      case ADD -> Terms.ofDecimal(a.add(b));
      case SUBTRACT -> Terms.ofDecimal(a.subtract(b));
      case MULTIPLY -> isShort(a) && isShort(b) ? Terms.ofDecimal(a.multiply(b)) : null;
      case NEGATE -> Terms.ofDecimal(a.negate());
      default -> null;
    };
  }
}
