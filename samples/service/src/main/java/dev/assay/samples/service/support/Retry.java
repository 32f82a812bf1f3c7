package dev.assay.samples.service.support;

import static com.google.common.base.Preconditions.checkArgument;

import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import lombok.extern.slf4j.Slf4j;

/** Repeats a call that fails for a passing reason, and waits longer each time. */
@Slf4j
public class Retry {
  private static final Duration MAX_DELAY = Duration.ofSeconds(30);

  private final int maxAttempts;
  private final Duration firstDelay;

  public Retry(int maxAttempts, Duration firstDelay) {
    checkArgument(maxAttempts > 0, "maxAttempts must be positive: %s", maxAttempts);
    checkArgument(!firstDelay.isNegative(), "firstDelay must not be negative: %s", firstDelay);
    this.maxAttempts = maxAttempts;
    this.firstDelay = firstDelay;
  }

  public <T> T call(String what, Supplier<T> action) {
    for (int attempt = 1; attempt < maxAttempts; attempt++) {
      try {
        return action.get();
      } catch (TransientException e) {
        Duration delay = delayAfter(attempt);
        log.warn("{} failed, {} attempts left; waiting {}", what, maxAttempts - attempt, delay, e);
        pause(delay);
      }
    }
    return action.get();
  }

  @Refined("!_.isNegative()")
  Duration delayAfter(@Positive int attempt) {
    Duration delay = firstDelay.multipliedBy(1L << Math.min(attempt - 1, 10));
    return delay.compareTo(MAX_DELAY) > 0 ? MAX_DELAY : delay;
  }

  private static void pause(Duration delay) {
    long millis = delay.toMillis();
    long jitter = ThreadLocalRandom.current().nextLong(millis / 10 + 1);
    try {
      Thread.sleep(millis - jitter);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting to retry", e);
    }
  }
}
