package dev.assay.logic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A constant.
 *
 * @param value a Boolean, BigInteger, BigDecimal (with no trailing zeros), Float, Double, String
 *     (for text) or {@link Identity}
 */
public record Literal(Sort sort, Object value) implements Term {
  /**
   * A known object, such as an enum constant or an interned string, or null. Different keys are
   * different objects.
   *
   * @param source how Java source names it
   */
  public record Identity(String key, String source) {
    /** Starts the key of an interned string; its content follows. */
    static final String INTERNED = "\"";
  }

  public BigInteger integer() {
    return (BigInteger) value;
  }

  @Override
  public Interval bounds() {
    return value instanceof BigInteger number ? new Interval(number, number) : Interval.ALL;
  }

  // A record's own equals and hashCode go through method handles, which are slow until compiled.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal that && sort == that.sort && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return Printer.print(this);
  }
}
