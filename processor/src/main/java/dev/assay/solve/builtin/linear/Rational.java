package dev.assay.solve.builtin.linear;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms. Values that fit in a {@code long} are kept in one. */
public final class Rational implements Comparable<Rational> {
  private static final int MOST_CACHED = 256;
  private static final Rational[] CACHED = new Rational[2 * MOST_CACHED + 1];

  static {
    for (int i = 0; i < CACHED.length; i++) {
      CACHED[i] = new Rational(i - MOST_CACHED, 1, null);
    }
  }

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational MINUS_ONE = of(-1);

  /** Two numbers of this many bits can be added without overflow. */
  private static final int SMALL_BITS = 62;

  private static final long SMALL = 1L << SMALL_BITS;

  private record Large(BigInteger numerator, BigInteger denominator) {}

  private final long numerator;

  /** Zero for a large value. */
  private final long denominator;

  private final @Nullable Large large;

  private Rational(long numerator, long denominator, @Nullable Large large) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.large = large;
  }

  public static Rational of(long value) {
    if (value >= -MOST_CACHED && value <= MOST_CACHED) {
      return CACHED[(int) value + MOST_CACHED];
    }
    return -SMALL < value && value < SMALL
        ? new Rational(value, 1, null)
        : new Rational(0, 0, new Large(BigInteger.valueOf(value), BigInteger.ONE));
  }

  public static Rational of(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? of(value.longValue())
        : new Rational(0, 0, new Large(value, BigInteger.ONE));
  }

  private static Rational of(BigInteger top, BigInteger bottom) {
    if (bottom.equals(BigInteger.ONE)) {
      return of(top);
    }
    BigInteger common = bottom.signum() < 0 ? top.gcd(bottom).negate() : top.gcd(bottom);
    BigInteger n = top.divide(common);
    BigInteger d = bottom.divide(common);
    return n.abs().bitLength() <= SMALL_BITS && d.bitLength() <= SMALL_BITS
        ? new Rational(n.longValue(), d.longValue(), null)
        : new Rational(0, 0, new Large(n, d));
  }

  /** For a positive denominator, and parts that are small. */
  private static Rational of(long top, long bottom) {
    long common = gcd(Math.abs(top), bottom);
    return common == bottom ? of(top / common) : new Rational(top / common, bottom / common, null);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Whether the product, and the sum of two such products, is small. */
  private static boolean fits(long a, long b) {
    return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b))
        > 2 * Long.SIZE - SMALL_BITS;
  }

  private BigInteger top() {
    return large == null ? BigInteger.valueOf(numerator) : large.numerator;
  }

  private BigInteger bottom() {
    return large == null ? BigInteger.valueOf(denominator) : large.denominator;
  }

  public Rational plus(Rational other) {
    if (denominator == 1 && other.denominator == 1) {
      return other.numerator == 0 ? this : of(numerator + other.numerator);
    }
    if (isInteger() && other.isInteger()) {
      return of(top().add(other.top()));
    }
    if (large == null
        && other.large == null
        && fits(numerator, other.denominator)
        && fits(other.numerator, denominator)
        && fits(denominator, other.denominator)) {
      return of(
          numerator * other.denominator + other.numerator * denominator,
          denominator * other.denominator);
    }
    return of(
        top().multiply(other.bottom()).add(other.top().multiply(bottom())),
        bottom().multiply(other.bottom()));
  }

  public Rational minus(Rational other) {
    return denominator == 1 && other.denominator == 1
        ? of(numerator - other.numerator)
        : plus(other.negate());
  }

  public Rational negate() {
    if (large != null) {
      return new Rational(0, 0, new Large(large.numerator.negate(), large.denominator));
    }
    return denominator == 1 ? of(-numerator) : new Rational(-numerator, denominator, null);
  }

  public Rational times(Rational other) {
    if (isUnit()) {
      return numerator > 0 ? other : other.negate();
    } else if (other.isUnit()) {
      return other.numerator > 0 ? this : negate();
    }
    if (denominator == 1 && other.denominator == 1 && fits(numerator, other.numerator)) {
      return of(numerator * other.numerator);
    }
    return large == null
            && other.large == null
            && fits(numerator, other.numerator)
            && fits(denominator, other.denominator)
        ? of(numerator * other.numerator, denominator * other.denominator)
        : of(top().multiply(other.top()), bottom().multiply(other.bottom()));
  }

  Rational reciprocal() {
    if (isUnit()) {
      return this;
    }
    return large == null
        ? new Rational(Long.signum(numerator) * denominator, Math.abs(numerator), null)
        : of(bottom(), top());
  }

  /** The greatest common divisor of two integers. */
  Rational gcd(Rational other) {
    return large == null && other.large == null
        ? of(gcd(Math.abs(numerator), Math.abs(other.numerator)))
        : of(top().gcd(other.top()));
  }

  Rational floor() {
    if (isInteger()) {
      return this;
    }
    return large == null
        ? of(Math.floorDiv(numerator, denominator))
        : of(top().subtract(top().mod(bottom())).divide(bottom()));
  }

  boolean isUnit() {
    return denominator == 1 && (numerator == 1 || numerator == -1);
  }

  boolean isInteger() {
    return large == null ? denominator == 1 : large.denominator.equals(BigInteger.ONE);
  }

  /** Roughly how many machine words arithmetic on it works through. */
  int cost() {
    return large == null
        ? 1
        : 8 + (large.numerator.bitLength() + large.denominator.bitLength()) / 8;
  }

  public int signum() {
    return large == null ? Long.signum(numerator) : large.numerator.signum();
  }

  /** The greatest integer that is not above it. */
  public BigInteger toBigInteger() {
    return floor().top();
  }

  @Override
  public int compareTo(Rational other) {
    if (denominator == other.denominator && denominator != 0) {
      return Long.compare(numerator, other.numerator);
    } else if (denominator == 1 && other.isInteger()) {
      return -other.signum();
    } else if (other.denominator == 1 && isInteger()) {
      return signum();
    }
    return isInteger() && other.isInteger() ? top().compareTo(other.top()) : minus(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator == that.numerator
        && denominator == that.denominator
        && (large == null || (top().equals(that.top()) && bottom().equals(that.bottom())));
  }

  @Override
  public int hashCode() {
    return large == null ? Long.hashCode(numerator * 31 + denominator) : top().hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? top().toString() : top() + "/" + bottom();
  }
}
