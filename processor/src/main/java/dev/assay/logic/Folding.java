package dev.assay.logic;

import dev.assay.qual.NonEmpty;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of an operator on constants. This is the operators' definition. */
final class Folding {
  /** Larger products stay symbolic, so that repeated squaring cannot exhaust memory. */
  private static final int MOST_BITS = 1 << 14;

  private static final int LONGEST_TEXT = 1 << 16;

  private Folding() {}

  /** The result, or null where it is undefined or too costly. */
  static @Nullable Term fold(Op op, @NonEmpty List<Term> arguments) {
    Literal first = (Literal) arguments.get(0);
    Literal last = (Literal) arguments.get(arguments.size() - 1);
    if (op == Op.SAME) {
      return Terms.of(first.equals(last));
    }
    return switch (first.sort()) {
      case INTEGER -> integers(op, first.integer(), last.integer());
      case DECIMAL -> Decimals.fold(op, Decimals.valueOf(first), Decimals.valueOf(last));
      case FLOAT, DOUBLE -> floats(op, first.sort(), (Number) first.value(), (Number) last.value());
      case TEXT -> texts(op, (String) first.value(), last, arguments);
      case BOOLEAN, REFERENCE -> null;
    };
  }

  private static @Nullable Term integers(Op op, BigInteger a, BigInteger b) {
    Domain target = op.result();
    if (op.wraps() && target != null) {
      return Terms.of(target.wrap(a));
    }
    boolean isDistance = Bounds.SHIFT_DISTANCES.contains(b);
    return switch (op) {
      case LESS -> Terms.of(a.compareTo(b) < 0);
      case AT_MOST -> Terms.of(a.compareTo(b) <= 0);
      case ADD -> Terms.of(a.add(b));
      case SUBTRACT -> Terms.of(a.subtract(b));
      case MULTIPLY -> a.bitLength() + b.bitLength() > MOST_BITS ? null : Terms.of(a.multiply(b));
      case DIVIDE -> b.signum() == 0 ? null : Terms.of(a.divide(b));
      case REMAINDER -> b.signum() == 0 ? null : Terms.of(a.remainder(b));
      case NEGATE -> Terms.of(a.negate());
      case BIT_AND -> Terms.of(a.and(b));
      case BIT_OR -> Terms.of(a.or(b));
      case BIT_XOR -> Terms.of(a.xor(b));
      case SHIFT_LEFT -> isDistance ? Terms.of(a.shiftLeft(b.intValue())) : null;
      case SHIFT_RIGHT -> isDistance ? Terms.of(a.shiftRight(b.intValue())) : null;
      case TO_DECIMAL -> Terms.ofDecimal(new BigDecimal(a));
      case TO_FLOAT -> Terms.ofFloat(a.floatValue());
      case TO_DOUBLE -> Terms.ofDouble(a.doubleValue());
      default -> null;
    };
  }

  /** A double has over twice a float's digits, so rounding through it gives the float result. */
  private static @Nullable Term floats(Op op, Sort sort, Number left, Number right) {
    double a = left.doubleValue();
    double b = right.doubleValue();
    return switch (op) {
      case FLOAT_EQUAL -> Terms.of(a == b);
      case LESS -> Terms.of(a < b);
      case AT_MOST -> Terms.of(a <= b);
      case ADD -> rounded(sort, a + b);
      case SUBTRACT -> rounded(sort, a - b);
      case MULTIPLY -> rounded(sort, a * b);
      case DIVIDE -> rounded(sort, a / b);
      case REMAINDER -> rounded(sort, a % b);
      case NEGATE -> rounded(sort, -a);
      case TO_FLOAT -> rounded(Sort.FLOAT, a);
      case TO_DOUBLE -> rounded(Sort.DOUBLE, a);
      case TRUNCATE_TO_INT -> Terms.of((int) a);
      case TRUNCATE_TO_LONG -> Terms.of((long) a);
      default -> null;
    };
  }

  private static Term rounded(Sort sort, double value) {
    return sort == Sort.FLOAT ? Terms.ofFloat((float) value) : Terms.ofDouble(value);
  }

  private static @Nullable Term character(String text, BigInteger index) {
    int at = index.bitLength() < Integer.SIZE ? index.intValue() : -1;
    return 0 <= at && at < text.length() ? Terms.of(text.charAt(at)) : null;
  }

  private static @Nullable Term texts(Op op, String text, Literal last, List<Term> arguments) {
    return switch (op) {
      case TEXT_LENGTH -> Terms.of(text.length());
      case TEXT_CHAR_AT -> character(text, last.integer());
      case TEXT_CONCAT -> concatenation(arguments);
      case TEXT_STARTS_WITH -> Terms.of(text.startsWith((String) last.value()));
      case TEXT_ENDS_WITH -> Terms.of(text.endsWith((String) last.value()));
      case TEXT_CONTAINS -> Terms.of(text.contains((String) last.value()));
      case TEXT_MATCHES -> BoundedMatch.of(text, (String) last.value()).map(Terms::of).orElse(null);
      default -> null;
    };
  }

  private static @Nullable Term concatenation(List<Term> parts) {
    StringBuilder whole = new StringBuilder();
    for (Term part : parts) {
      whole.append((String) ((Literal) part).value());
    }
    return whole.length() > LONGEST_TEXT ? null : Terms.ofText(whole.toString());
  }
}
