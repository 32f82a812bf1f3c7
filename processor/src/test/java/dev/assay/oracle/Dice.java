package dev.assay.oracle;

import dev.assay.logic.EdgeValues;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
  private static final long[] LONGS = EdgeValues.longs();
  private static final double[] DOUBLES = EdgeValues.doubles();

  private final Random random;

  Dice(long seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  int below(int limit) {
    return random.nextInt(limit);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T of(List<T> options) {
    return options.get(below(options.size()));
  }

  String of(String... options) {
    return of(List.of(options));
  }

  /** Mostly small, often at an edge, and sometimes anything. */
  Number number(Type type) {
    if (percent(55)) {
      return below(12) - 3;
    } else if (type.isFloating()) {
      return percent(70) ? DOUBLES[below(DOUBLES.length)] * 1 : random.nextGaussian() * 100;
    } else if (percent(35)) {
      return percent(50) ? type.max - below(3) : type.min + below(3);
    }
    return percent(75) ? LONGS[below(LONGS.length)] : random.nextLong();
  }

  /** In a range, and often at one of its ends. */
  long between(long low, long high) {
    long near = number(Type.LONG).longValue();
    if (low <= near && near <= high && percent(60)) {
      return near;
    }
    long step = percent(50) ? 0 : below(5);
    boolean fits = Long.compareUnsigned(step, high - low) <= 0;
    return percent(50) ? low + (fits ? step : 0) : high - (fits ? step : 0);
  }
}
