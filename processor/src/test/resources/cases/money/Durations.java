import dev.assay.qual.*;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

class Durations {
  static void pause(@NonNegative int seconds, TimeUnit unit) throws InterruptedException {
    Thread.sleep(TimeUnit.SECONDS.toMillis(seconds));
    Thread.sleep(unit.toMillis(seconds));
    Thread.sleep(Duration.ofSeconds(seconds).plusMillis(5).toMillis());
    Thread.sleep(Duration.ofSeconds(seconds).minusMillis(5).toMillis()); // warning: library
  }

  static void backOff(Duration base, @Positive int attempt) throws InterruptedException {
    if (!base.isNegative()) Thread.sleep(base.multipliedBy(attempt).toMillis());
  }

  static void rest(Duration limit, Duration spent) throws InterruptedException {
    if (spent.compareTo(limit) < 0) Thread.sleep(limit.minus(spent).toMillis());
    Thread.sleep(limit.minus(spent).toMillis()); // warning: library
  }

  static void until(Instant now, Instant due) throws InterruptedException {
    if (now.isBefore(due)) Thread.sleep(Duration.between(now, due).toMillis());
    if (now.isAfter(due)) Thread.sleep(Duration.between(now, due).toMillis()); // warning: library
  }

  static long inUnits(long count) {
    long perSecond = count / Duration.of(5, ChronoUnit.SECONDS).getSeconds();
    return perSecond / Duration.of(5, ChronoUnit.MILLIS).getSeconds(); // warning: division
  }

  static void retry(Duration delay) throws InterruptedException {
    if (!delay.isNegative()) jittered(delay);
    unchecked(delay);
  }

  private static void jittered(Duration delay) throws InterruptedException {
    long millis = delay.toMillis();
    Thread.sleep(millis - ThreadLocalRandom.current().nextLong(millis / 10 + 1));
  }

  private static long unchecked(Duration delay) {
    long millis = delay.toMillis();
    return ThreadLocalRandom.current().nextLong(millis / 10 + 1); // warning: library
  }

  static long whole(long millis, @Positive long days) {
    return millis / Duration.ofMinutes(1).toMillis()
        + millis / TimeUnit.DAYS.toMillis(days)
        + millis / TimeUnit.SECONDS.convert(2, TimeUnit.HOURS);
  }

  static long truncated(long count, @Positive long millis) {
    return count / TimeUnit.MILLISECONDS.toSeconds(millis); // warning: division
  }

  static long underAMillisecond(long count, Duration taken) {
    return taken.isZero() ? 0 : count / taken.toMillis(); // warning: division
  }

  static long rate(long count, Duration taken) {
    return taken.compareTo(Duration.ZERO) > 0 ? count / taken.toNanos() : 0;
  }

  static long periods(Duration all, Duration one) {
    return all.dividedBy(one); // warning: library
  }

  static @Range(from = 0, to = 59) int minute(@NonNegative long seconds) {
    return Duration.ofSeconds(seconds).toMinutesPart();
  }
}
