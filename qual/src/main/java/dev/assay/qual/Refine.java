package dev.assay.qual;

/**
 * Run-time tests and guards for values that come from outside. Each has a contract, so Assay knows
 * the refinement once the test has passed or the guard has returned.
 *
 * <p>A guard returns its argument, or throws {@link IllegalArgumentException}.
 */
public final class Refine {
  private Refine() {}

  /** Whether {@code x} is {@link NonZero}. */
  @Pure
  @Total
  @Ensures("result == (x != 0)")
  public static boolean isNonZero(int x) {
    return x != 0;
  }

  /** Returns {@code x} if it is {@link NonZero}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ != 0") int nonZero(int x) {
    if (isNonZero(x)) {
      return x;
    }
    throw refused(x, "other than zero");
  }

  /** Whether {@code x} is {@link NonZero}. */
  @Pure
  @Total
  @Ensures("result == (x != 0)")
  public static boolean isNonZero(long x) {
    return x != 0;
  }

  /** Returns {@code x} if it is {@link NonZero}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ != 0") long nonZero(long x) {
    if (isNonZero(x)) {
      return x;
    }
    throw refused(x, "other than zero");
  }

  /** Whether {@code x} is {@link NonZero}. */
  @Pure
  @Total
  @Ensures("result == (x != 0)")
  public static boolean isNonZero(float x) {
    return x != 0;
  }

  /** Returns {@code x} if it is {@link NonZero}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("(_ == x || (_ != _ && x != x)) && _ != 0") float nonZero(float x) {
    if (isNonZero(x)) {
      return x;
    }
    throw refused(x, "other than zero");
  }

  /** Whether {@code x} is {@link NonZero}. */
  @Pure
  @Total
  @Ensures("result == (x != 0)")
  public static boolean isNonZero(double x) {
    return x != 0;
  }

  /** Returns {@code x} if it is {@link NonZero}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("(_ == x || (_ != _ && x != x)) && _ != 0") double nonZero(double x) {
    if (isNonZero(x)) {
      return x;
    }
    throw refused(x, "other than zero");
  }

  /** Whether {@code x} is {@link Positive}. */
  @Pure
  @Total
  @Ensures("result == (x > 0)")
  public static boolean isPositive(int x) {
    return x > 0;
  }

  /** Returns {@code x} if it is {@link Positive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ > 0") int positive(int x) {
    if (isPositive(x)) {
      return x;
    }
    throw refused(x, "positive");
  }

  /** Whether {@code x} is {@link Positive}. */
  @Pure
  @Total
  @Ensures("result == (x > 0)")
  public static boolean isPositive(long x) {
    return x > 0;
  }

  /** Returns {@code x} if it is {@link Positive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ > 0") long positive(long x) {
    if (isPositive(x)) {
      return x;
    }
    throw refused(x, "positive");
  }

  /** Whether {@code x} is {@link Positive}. */
  @Pure
  @Total
  @Ensures("result == (x > 0)")
  public static boolean isPositive(float x) {
    return x > 0;
  }

  /** Returns {@code x} if it is {@link Positive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ > 0") float positive(float x) {
    if (isPositive(x)) {
      return x;
    }
    throw refused(x, "positive");
  }

  /** Whether {@code x} is {@link Positive}. */
  @Pure
  @Total
  @Ensures("result == (x > 0)")
  public static boolean isPositive(double x) {
    return x > 0;
  }

  /** Returns {@code x} if it is {@link Positive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ > 0") double positive(double x) {
    if (isPositive(x)) {
      return x;
    }
    throw refused(x, "positive");
  }

  /** Whether {@code x} is {@link Negative}. */
  @Pure
  @Total
  @Ensures("result == (x < 0)")
  public static boolean isNegative(int x) {
    return x < 0;
  }

  /** Returns {@code x} if it is {@link Negative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ < 0") int negative(int x) {
    if (isNegative(x)) {
      return x;
    }
    throw refused(x, "negative");
  }

  /** Whether {@code x} is {@link Negative}. */
  @Pure
  @Total
  @Ensures("result == (x < 0)")
  public static boolean isNegative(long x) {
    return x < 0;
  }

  /** Returns {@code x} if it is {@link Negative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ < 0") long negative(long x) {
    if (isNegative(x)) {
      return x;
    }
    throw refused(x, "negative");
  }

  /** Whether {@code x} is {@link Negative}. */
  @Pure
  @Total
  @Ensures("result == (x < 0)")
  public static boolean isNegative(float x) {
    return x < 0;
  }

  /** Returns {@code x} if it is {@link Negative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ < 0") float negative(float x) {
    if (isNegative(x)) {
      return x;
    }
    throw refused(x, "negative");
  }

  /** Whether {@code x} is {@link Negative}. */
  @Pure
  @Total
  @Ensures("result == (x < 0)")
  public static boolean isNegative(double x) {
    return x < 0;
  }

  /** Returns {@code x} if it is {@link Negative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ < 0") double negative(double x) {
    if (isNegative(x)) {
      return x;
    }
    throw refused(x, "negative");
  }

  /** Whether {@code x} is {@link NonNegative}. */
  @Pure
  @Total
  @Ensures("result == (x >= 0)")
  public static boolean isNonNegative(int x) {
    return x >= 0;
  }

  /** Returns {@code x} if it is {@link NonNegative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ >= 0") int nonNegative(int x) {
    if (isNonNegative(x)) {
      return x;
    }
    throw refused(x, "zero or more");
  }

  /** Whether {@code x} is {@link NonNegative}. */
  @Pure
  @Total
  @Ensures("result == (x >= 0)")
  public static boolean isNonNegative(long x) {
    return x >= 0;
  }

  /** Returns {@code x} if it is {@link NonNegative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ >= 0") long nonNegative(long x) {
    if (isNonNegative(x)) {
      return x;
    }
    throw refused(x, "zero or more");
  }

  /** Whether {@code x} is {@link NonNegative}. */
  @Pure
  @Total
  @Ensures("result == (x >= 0)")
  public static boolean isNonNegative(float x) {
    return x >= 0;
  }

  /** Returns {@code x} if it is {@link NonNegative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ >= 0") float nonNegative(float x) {
    if (isNonNegative(x)) {
      return x;
    }
    throw refused(x, "zero or more");
  }

  /** Whether {@code x} is {@link NonNegative}. */
  @Pure
  @Total
  @Ensures("result == (x >= 0)")
  public static boolean isNonNegative(double x) {
    return x >= 0;
  }

  /** Returns {@code x} if it is {@link NonNegative}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ >= 0") double nonNegative(double x) {
    if (isNonNegative(x)) {
      return x;
    }
    throw refused(x, "zero or more");
  }

  /** Whether {@code x} is {@link NonPositive}. */
  @Pure
  @Total
  @Ensures("result == (x <= 0)")
  public static boolean isNonPositive(int x) {
    return x <= 0;
  }

  /** Returns {@code x} if it is {@link NonPositive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ <= 0") int nonPositive(int x) {
    if (isNonPositive(x)) {
      return x;
    }
    throw refused(x, "zero or less");
  }

  /** Whether {@code x} is {@link NonPositive}. */
  @Pure
  @Total
  @Ensures("result == (x <= 0)")
  public static boolean isNonPositive(long x) {
    return x <= 0;
  }

  /** Returns {@code x} if it is {@link NonPositive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ <= 0") long nonPositive(long x) {
    if (isNonPositive(x)) {
      return x;
    }
    throw refused(x, "zero or less");
  }

  /** Whether {@code x} is {@link NonPositive}. */
  @Pure
  @Total
  @Ensures("result == (x <= 0)")
  public static boolean isNonPositive(float x) {
    return x <= 0;
  }

  /** Returns {@code x} if it is {@link NonPositive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ <= 0") float nonPositive(float x) {
    if (isNonPositive(x)) {
      return x;
    }
    throw refused(x, "zero or less");
  }

  /** Whether {@code x} is {@link NonPositive}. */
  @Pure
  @Total
  @Ensures("result == (x <= 0)")
  public static boolean isNonPositive(double x) {
    return x <= 0;
  }

  /** Returns {@code x} if it is {@link NonPositive}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && _ <= 0") double nonPositive(double x) {
    if (isNonPositive(x)) {
      return x;
    }
    throw refused(x, "zero or less");
  }

  /** Whether {@code x} is a {@link Percentage}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 100)")
  public static boolean isPercentage(int x) {
    return 0 <= x && x <= 100;
  }

  /** Returns {@code x} if it is a {@link Percentage}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 100") int percentage(int x) {
    if (isPercentage(x)) {
      return x;
    }
    throw refused(x, "from 0 to 100");
  }

  /** Whether {@code x} is a {@link Percentage}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 100)")
  public static boolean isPercentage(long x) {
    return 0 <= x && x <= 100;
  }

  /** Returns {@code x} if it is a {@link Percentage}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 100") long percentage(long x) {
    if (isPercentage(x)) {
      return x;
    }
    throw refused(x, "from 0 to 100");
  }

  /** Whether {@code x} is a {@link Percentage}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 100)")
  public static boolean isPercentage(float x) {
    return 0 <= x && x <= 100;
  }

  /** Returns {@code x} if it is a {@link Percentage}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 100") float percentage(float x) {
    if (isPercentage(x)) {
      return x;
    }
    throw refused(x, "from 0 to 100");
  }

  /** Whether {@code x} is a {@link Percentage}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 100)")
  public static boolean isPercentage(double x) {
    return 0 <= x && x <= 100;
  }

  /** Returns {@code x} if it is a {@link Percentage}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 100") double percentage(double x) {
    if (isPercentage(x)) {
      return x;
    }
    throw refused(x, "from 0 to 100");
  }

  /** Whether {@code x} is a {@link Probability}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 1)")
  public static boolean isProbability(float x) {
    return 0 <= x && x <= 1;
  }

  /** Returns {@code x} if it is a {@link Probability}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 1") float probability(float x) {
    if (isProbability(x)) {
      return x;
    }
    throw refused(x, "from 0 to 1");
  }

  /** Whether {@code x} is a {@link Probability}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 1)")
  public static boolean isProbability(double x) {
    return 0 <= x && x <= 1;
  }

  /** Returns {@code x} if it is a {@link Probability}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 1") double probability(double x) {
    if (isProbability(x)) {
      return x;
    }
    throw refused(x, "from 0 to 1");
  }

  /** Whether {@code x} is {@link Finite}. */
  @Pure
  @Total
  @Ensures("result == (-Double.MAX_VALUE <= x && x <= Double.MAX_VALUE)")
  public static boolean isFinite(float x) {
    return -Double.MAX_VALUE <= x && x <= Double.MAX_VALUE;
  }

  /** Returns {@code x} if it is {@link Finite}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && -Double.MAX_VALUE <= _ && _ <= Double.MAX_VALUE") float finite(
      float x) {
    if (isFinite(x)) {
      return x;
    }
    throw refused(x, "finite");
  }

  /** Whether {@code x} is {@link Finite}. */
  @Pure
  @Total
  @Ensures("result == (-Double.MAX_VALUE <= x && x <= Double.MAX_VALUE)")
  public static boolean isFinite(double x) {
    return -Double.MAX_VALUE <= x && x <= Double.MAX_VALUE;
  }

  /** Returns {@code x} if it is {@link Finite}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && -Double.MAX_VALUE <= _ && _ <= Double.MAX_VALUE") double finite(
      double x) {
    if (isFinite(x)) {
      return x;
    }
    throw refused(x, "finite");
  }

  /** Whether {@code x} is an {@link UnsignedByte}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 255)")
  public static boolean isUnsignedByte(int x) {
    return 0 <= x && x <= 255;
  }

  /** Returns {@code x} if it is an {@link UnsignedByte}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 255") int unsignedByte(int x) {
    if (isUnsignedByte(x)) {
      return x;
    }
    throw refused(x, "from 0 to 255");
  }

  /** Whether {@code x} is an {@link UnsignedByte}. */
  @Pure
  @Total
  @Ensures("result == (0 <= x && x <= 255)")
  public static boolean isUnsignedByte(long x) {
    return 0 <= x && x <= 255;
  }

  /** Returns {@code x} if it is an {@link UnsignedByte}. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && 0 <= _ && _ <= 255") long unsignedByte(long x) {
    if (isUnsignedByte(x)) {
      return x;
    }
    throw refused(x, "from 0 to 255");
  }

  /** Whether {@code x} is between the bounds, both included. */
  @Pure
  @Total
  @Ensures("result == (from <= x && x <= to)")
  public static boolean isInRange(int x, int from, int to) {
    return from <= x && x <= to;
  }

  /** Returns {@code x} if it is between the bounds, both included. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && from <= _ && _ <= to") int inRange(int x, int from, int to) {
    if (isInRange(x, from, to)) {
      return x;
    }
    throw refused(x, "from " + from + " to " + to);
  }

  /** Whether {@code x} is between the bounds, both included. */
  @Pure
  @Total
  @Ensures("result == (from <= x && x <= to)")
  public static boolean isInRange(long x, long from, long to) {
    return from <= x && x <= to;
  }

  /** Returns {@code x} if it is between the bounds, both included. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && from <= _ && _ <= to") long inRange(
      long x, long from, long to) {
    if (isInRange(x, from, to)) {
      return x;
    }
    throw refused(x, "from " + from + " to " + to);
  }

  /** Whether {@code x} is between the bounds, both included. */
  @Pure
  @Total
  @Ensures("result == (from <= x && x <= to)")
  public static boolean isInRange(double x, double from, double to) {
    return from <= x && x <= to;
  }

  /** Returns {@code x} if it is between the bounds, both included. */
  @Effects(Effect.EXCEPTION)
  public static @Refined("_ == x && from <= _ && _ <= to") double inRange(
      double x, double from, double to) {
    if (isInRange(x, from, to)) {
      return x;
    }
    throw refused(x, "from " + from + " to " + to);
  }

  private static IllegalArgumentException refused(Number value, String wanted) {
    return new IllegalArgumentException("expected a number that is " + wanted + ", got " + value);
  }
}
