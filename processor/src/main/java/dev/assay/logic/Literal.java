package dev.assay.logic;

import java.math.BigInteger;

/**
 * A constant.
 *
 * @param value a Boolean, BigInteger, Float, Double, String (for text) or {@link Identity}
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

  @Override
  public String toString() {
    return Printer.print(this);
  }
}
