import dev.assay.qual.*;
import java.io.*;
import java.net.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;

/** Capacities, periods and the fields of a date. */
class Quantities {
  static Object pool() { return Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors()); }
  static Object halfPool() { return Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors() / 2); } // warning: library
  static Object sized(@Positive int n) { return new ThreadPoolExecutor(1, n, 60, TimeUnit.SECONDS, new ArrayBlockingQueue<>(n)); }
  static Object swapped(@Positive int n) { return new ThreadPoolExecutor(n, 1, 60, TimeUnit.SECONDS, new SynchronousQueue<>()); } // warning: library
  static Object latch(List<Runnable> tasks) { return new CountDownLatch(tasks.size()); }
  static Object barrier(List<Runnable> tasks) { return new CyclicBarrier(tasks.size()); } // warning: library
  static void repeat(ScheduledExecutorService s, Runnable r) { s.scheduleAtFixedRate(r, 0, 1, TimeUnit.SECONDS); }
  static void repeatAtOnce(ScheduledExecutorService s, Runnable r) { s.scheduleAtFixedRate(r, 1, 0, TimeUnit.SECONDS); } // warning: library
  static Object map(List<String> keys) { return new LinkedHashMap<String, String>(keys.size(), 0.75f, true); }
  static Object buffered(InputStream in) { return new BufferedInputStream(in, 8192); }
  static Object bufferedToFit(InputStream in, byte[] b) { return new BufferedInputStream(in, b.length); } // warning: library
  static Object port(@Range(from = 0, to = 65535) int port) { return new InetSocketAddress(port); }
  static Object signedPort(short port) { return new InetSocketAddress(port); } // warning: library

  static LocalDate first(LocalDate d) { return d.withDayOfMonth(1); }
  static LocalDate last(LocalDate d) { return d.withDayOfMonth(d.lengthOfMonth()); }
  static LocalDate lastOfNext(LocalDate d) { return d.plusMonths(1).withDayOfMonth(d.lengthOfMonth()); } // warning: library
  static LocalDate clamped(YearMonth m, @Positive int day) { return m.atDay(Math.min(day, m.lengthOfMonth())); }
  static LocalDate sameDay(YearMonth m, LocalDate d) { return m.atDay(d.getDayOfMonth()); } // warning: library
  static LocalDate newYearsEve(LocalDate d) { return d.withMonth(12).withDayOfMonth(31); }
  static LocalDate noSuchDay(LocalDate d) { return d.withMonth(11).withDayOfMonth(31); } // warning: library
  static Object midMonth(ZonedDateTime t) { return t.withDayOfMonth(28).withHour(23).withMinute(59); }
  static Object nextHour(LocalDateTime t) { return t.withHour(t.getHour() + 1); } // warning: library

  static int shared;

  static int afterWaiting(Semaphore s) throws InterruptedException { if (shared == 0) return 0; s.acquire(2); return 100 / shared; } // warning: division
}
