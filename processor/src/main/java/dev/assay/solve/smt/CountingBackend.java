package dev.assay.solve.smt;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/** Counts the calls of a solver and the time that they take. */
public final class CountingBackend implements Backend {
  private final Backend inner;
  private final LongAdder calls = new LongAdder();
  private final LongAdder nanos = new LongAdder();

  public CountingBackend(Backend inner) {
    this.inner = inner;
  }

  public long calls() {
    return calls.sum();
  }

  public long millis() {
    return TimeUnit.NANOSECONDS.toMillis(nanos.sum());
  }

  @Override
  public List<Encoding> encodings() {
    return inner.encodings();
  }

  @Override
  public Answer check(Script script, long steps, long millis) {
    long start = System.nanoTime();
    try {
      return inner.check(script, steps, millis);
    } finally {
      calls.increment();
      nanos.add(System.nanoTime() - start);
    }
  }
}
