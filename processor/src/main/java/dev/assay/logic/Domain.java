package dev.assay.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** The values that a variable or a symbol's result may take: a sort and, for integers, a range. */
public enum Domain {
  BOOLEAN(Sort.BOOLEAN, Interval.ALL),
  BYTE(Sort.INTEGER, Interval.of(Byte.MIN_VALUE, Byte.MAX_VALUE)),
  SHORT(Sort.INTEGER, Interval.of(Short.MIN_VALUE, Short.MAX_VALUE)),
  CHAR(Sort.INTEGER, Interval.of(0, Character.MAX_VALUE)),
  INT(Sort.INTEGER, Interval.of(Integer.MIN_VALUE, Integer.MAX_VALUE)),
  LONG(Sort.INTEGER, Interval.of(Long.MIN_VALUE, Long.MAX_VALUE)),
  UNSIGNED_INT(Sort.INTEGER, Interval.of(0, 0xFFFF_FFFFL)),
  UNSIGNED_LONG(
      Sort.INTEGER,
      new Interval(BigInteger.ZERO, BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE))),
  /** A non-negative {@code int}. */
  LENGTH(Sort.INTEGER, Interval.of(0, Integer.MAX_VALUE)),
  INTEGER(Sort.INTEGER, Interval.ALL),
  DECIMAL(Sort.DECIMAL, Interval.ALL),
  FLOAT(Sort.FLOAT, Interval.ALL),
  DOUBLE(Sort.DOUBLE, Interval.ALL),
  REFERENCE(Sort.REFERENCE, Interval.ALL),
  TEXT(Sort.TEXT, Interval.ALL);

  private final Sort sort;

  @SuppressWarnings("ImmutableEnumChecker") // A record of two BigIntegers.
  private final Interval range;

  Domain(Sort sort, Interval range) {
    this.sort = sort;
    this.range = range;
  }

  /** The widest domain of a sort. */
  public static Domain of(Sort sort) {
    return valueOf(sort.name());
  }

  /** The domains of Java's primitive types. */
  public static List<Domain> primitives() {
    return List.of(BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE);
  }

  public Sort sort() {
    return sort;
  }

  public Interval range() {
    return range;
  }

  /** The least member of a bounded integer domain. */
  public BigInteger min() {
    return Objects.requireNonNull(range.low());
  }

  /** The greatest member of a bounded integer domain. */
  public BigInteger max() {
    return Objects.requireNonNull(range.high());
  }

  /** The member of a bounded integer domain that has the same low bits as {@code value}. */
  public BigInteger wrap(BigInteger value) {
    BigInteger members = max().subtract(min()).add(BigInteger.ONE);
    if (members.signum() <= 0) {
      throw new IllegalStateException(this + " has no members");
    }
    return value.subtract(min()).mod(members).add(min());
  }
}
