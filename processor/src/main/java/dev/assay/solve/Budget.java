package dev.assay.solve;

import java.util.concurrent.TimeUnit;

/**
 * What one question may spend on the SMT solver. Steps are meant to run out first, since they
 * repeat from run to run and the clock does not.
 */
final class Budget {
  /** Few enough that a call uses a fraction of the time, even on a busy machine. */
  private static final long STEPS_PER_MILLISECOND = 400;

  private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(1);

  private final long steps;
  private long nanosLeft;
  private int callsLeft;

  Budget(long millis, int calls) {
    long limited = Math.min(millis, LONGEST_MILLIS);
    this.steps = limited * STEPS_PER_MILLISECOND;
    this.nanosLeft = TimeUnit.MILLISECONDS.toNanos(limited);
    this.callsLeft = calls;
  }

  boolean isSpent() {
    return callsLeft <= 0 || nanosLeft <= 0;
  }

  long stepsPerCall() {
    return steps;
  }

  long millisLeft() {
    return Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanosLeft));
  }

  void chargeCall(long nanos) {
    callsLeft--;
    nanosLeft -= nanos;
  }
}
