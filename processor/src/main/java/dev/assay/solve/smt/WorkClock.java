package dev.assay.solve.smt;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.LongSupplier;

/** Clocks, in nanoseconds, that limit a solver's call. */
final class WorkClock {
  private WorkClock() {}

  /**
   * The calling thread's processor time, which a busy machine does not inflate. Any thread may read
   * it. Where the JVM has no such clock, it is the time that passes.
   */
  @SuppressWarnings("deprecation") // Its replacement, threadId, came with Java 19.
  static LongSupplier ofThisThread() {
    try {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      long id = Thread.currentThread().getId();
      return threads.getThreadCpuTime(id) < 0
          ? System::nanoTime
          : () -> threads.getThreadCpuTime(id);
    } catch (UnsupportedOperationException | LinkageError absent) {
      return System::nanoTime;
    }
  }
}
