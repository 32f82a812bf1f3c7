package dev.assay.logic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A non-empty range of integers with inclusive ends. A null end is unbounded. */
public record Interval(@Nullable BigInteger low, @Nullable BigInteger high) {
  public static final Interval ALL = new Interval(null, null);

  public static Interval of(long low, long high) {
    return new Interval(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  /** The nearest value that it contains. */
  public BigInteger clamp(BigInteger value) {
    BigInteger raised = low == null ? value : value.max(low);
    return high == null ? raised : raised.min(high);
  }

  public boolean contains(BigInteger value) {
    return (low == null || low.compareTo(value) <= 0)
        && (high == null || value.compareTo(high) <= 0);
  }

  public boolean contains(Interval other) {
    return (low == null || (other.low != null && low.compareTo(other.low) <= 0))
        && (high == null || (other.high != null && other.high.compareTo(high) <= 0));
  }

  /** Whether every member is less than every member of {@code other}. */
  public boolean isBelow(Interval other) {
    return high != null && other.low != null && high.compareTo(other.low) < 0;
  }

  /** Whether no member exceeds any member of {@code other}. */
  public boolean isAtMost(Interval other) {
    return high != null && other.low != null && high.compareTo(other.low) <= 0;
  }

  public boolean isDisjointFrom(Interval other) {
    return isBelow(other) || other.isBelow(this);
  }

  public boolean isNonNegative() {
    return low != null && low.signum() >= 0;
  }

  public boolean isNonPositive() {
    return high != null && high.signum() <= 0;
  }

  public Interval hull(Interval other) {
    return new Interval(
        low == null || other.low == null ? null : low.min(other.low),
        high == null || other.high == null ? null : high.max(other.high));
  }

  /** The common part, or this range if there is none. */
  public Interval meet(Interval other) {
    return isDisjointFrom(other)
        ? this
        : new Interval(
            low == null ? other.low : other.low == null ? low : low.max(other.low),
            high == null ? other.high : other.high == null ? high : high.min(other.high));
  }

  public Interval plus(Interval other) {
    return new Interval(
        low == null || other.low == null ? null : low.add(other.low),
        high == null || other.high == null ? null : high.add(other.high));
  }

  public Interval negate() {
    return new Interval(high == null ? null : high.negate(), low == null ? null : low.negate());
  }

  public Interval times(Interval other) {
    if (low == null || high == null || other.low == null || other.high == null) {
      return isNonNegative() && other.isNonNegative() ? new Interval(BigInteger.ZERO, null) : ALL;
    }
    BigInteger a = low.multiply(other.low);
    BigInteger b = low.multiply(other.high);
    BigInteger c = high.multiply(other.low);
    BigInteger d = high.multiply(other.high);
    return new Interval(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)));
  }

  /** The largest absolute value of a member, or null if there is none. */
  public @Nullable BigInteger magnitude() {
    return low == null || high == null ? null : low.abs().max(high.abs());
  }
}
