package dev.assay.solve.smt;

import java.util.concurrent.TimeUnit;

/**
 * What one question may spend on the SMT solver. Steps and calls are meant to run out first, since
 * they repeat from run to run and the clock does not.
 */
public final class Budget {
  /** Few enough that a call uses a fraction of the time, even on a busy machine. */
  private static final long STEPS_PER_MILLISECOND = 400;

  private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(1);

  private final long steps;
  private long nanosLeft;
  private int callsLeft;
  private int failuresLeft;

  private Budget(long millis, int share, int calls, int failures) {
    long limited = Math.min(millis, LONGEST_MILLIS);
    this.steps = Math.max(1, limited * STEPS_PER_MILLISECOND / share);
    this.nanosLeft = TimeUnit.MILLISECONDS.toNanos(limited);
    this.callsLeft = calls;
    this.failuresLeft = failures;
  }

  /** A few long calls. */
  public static Budget toDecide(long millis) {
    return new Budget(millis, 1, 8, 3);
  }

  /** No call at all. */
  public static Budget none() {
    return new Budget(0, 1, 0, 0);
  }

  /** More calls, and shorter. */
  public static Budget toMinimise(long millis) {
    return new Budget(millis, 8, 24, 2);
  }

  /** A few short calls, for every proof is asked about, and one with no answer still stands. */
  public static Budget toConfirm(long millis) {
    return new Budget(millis, 8, 8, 2);
  }

  public boolean isSpent() {
    return callsLeft <= 0 || failuresLeft <= 0 || nanosLeft <= 0;
  }

  long stepsPerCall() {
    return steps;
  }

  long millisLeft() {
    return Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanosLeft));
  }

  void chargeCall(long nanos, boolean answered) {
    callsLeft--;
    failuresLeft -= answered ? 0 : 1;
    nanosLeft -= nanos;
  }
}
