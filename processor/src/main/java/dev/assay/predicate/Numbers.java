package dev.assay.predicate;

import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;

/** Reads Java's numeric literals. A decimal integer may be of any size. */
final class Numbers {
  private Numbers() {}

  static TypedTerm read(String written) {
    String text = written.replace("_", "").toLowerCase(Locale.ROOT);
    boolean isHex = text.startsWith("0x");
    String floatMarks = isHex ? ".p" : ".efd";
    try {
      if (written.endsWith("_") || !text.chars().allMatch(unit -> unit <= '~')) {
        throw new NumberFormatException();
      }
      return text.chars().anyMatch(unit -> floatMarks.indexOf(unit) >= 0)
          ? floating(text)
          : integer(text);
    } catch (NumberFormatException e) {
      throw new PredicateException(written + " is not a number");
    }
  }

  /** Beside a {@code BigDecimal}, {@code 0.1} is a tenth: the shortest decimal that names it. */
  static Term asDecimal(Term floating) {
    if (!(floating instanceof Literal literal
        && literal.value() instanceof Number number
        && Double.isFinite(number.doubleValue()))) {
      throw new PredicateException(
          "a BigDecimal goes with a float or a double only if that is a finite constant");
    }
    BigDecimal exact = new BigDecimal(number.doubleValue());
    for (int digits = 1; digits < exact.precision(); digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      double back = number instanceof Float ? rounded.floatValue() : rounded.doubleValue();
      if (back == number.doubleValue()) {
        return Terms.ofDecimal(rounded);
      }
    }
    return Terms.ofDecimal(exact);
  }

  private static TypedTerm floating(String text) {
    boolean isFloat = text.endsWith("f");
    double value = isFloat ? Float.parseFloat(text) : Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new PredicateException(text + " is too large for a " + (isFloat ? "float" : "double"));
    }
    return isFloat
        ? TypedTerm.of(Terms.ofFloat((float) value), Domain.FLOAT)
        : TypedTerm.of(Terms.ofDouble(value), Domain.DOUBLE);
  }

  /** As in Java, the other radixes spell out bits: {@code 0xFFFFFFFF} is -1. */
  private static TypedTerm integer(String text) {
    boolean isLong = text.endsWith("l");
    String digits = isLong ? text.substring(0, text.length() - 1) : text;
    int radix =
        digits.startsWith("0x")
            ? 16
            : digits.startsWith("0b") ? 2 : digits.startsWith("0") ? 8 : 10;
    BigInteger value =
        new BigInteger(radix == 16 || radix == 2 ? digits.substring(2) : digits, radix);
    int bits = value.bitLength() + (radix == 10 ? 1 : 0);
    if (bits > Long.SIZE) {
      return TypedTerm.of(Terms.of(value), Domain.INTEGER);
    }
    Domain domain = isLong || bits > Integer.SIZE ? Domain.LONG : Domain.INT;
    return TypedTerm.of(Terms.of(domain.wrap(value)), domain);
  }
}
