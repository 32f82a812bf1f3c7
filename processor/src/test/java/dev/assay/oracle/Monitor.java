package dev.assay.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a generated program reports to as it runs. It keeps the first failure of the run. */
public final class Monitor {
  /** The line of a failure that Assay may rightly report elsewhere in the class. */
  static final int ANY_LINE = 0;

  private static final int LARGEST_ARRAY = 1 << 12;
  private static final int MOST_VALUES = 4000;
  private static final ThreadLocal<Monitor> CURRENT = new ThreadLocal<>();

  /** A broken contract or a checked fault. */
  record Failure(int line, String what) {}

  /** Ends a run. No generated handler catches it. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final Map<Integer, GeneratedClaim> claims;
  private final Map<Integer, List<Object>> seen;
  private long fuel;
  private boolean stopped;
  private boolean blurred;
  @Nullable Failure failure;
  boolean outOfFuel;
  boolean tooLarge;
  boolean refused;

  /**
   * Starts to watch this thread.
   *
   * @param seen gathers the values that each claim is about
   */
  Monitor(Map<Integer, GeneratedClaim> claims, Map<Integer, List<Object>> seen, long fuel) {
    this.claims = claims;
    this.seen = seen;
    this.fuel = fuel;
  }

  void start() {
    CURRENT.set(this);
  }

  /**
   * Whether the run is over, though a {@code finally} block may have swallowed the {@link Stop}.
   */
  boolean isStopped() {
    return stopped;
  }

  /** Whether a checked fault was thrown inside a {@code try}, which may have swallowed it. */
  boolean sawFault() {
    return blurred;
  }

  private static Monitor running() {
    Monitor monitor = CURRENT.get();
    if (monitor.stopped) {
      throw new Stop();
    }
    return monitor;
  }

  private Stop stop() {
    stopped = true;
    return new Stop();
  }

  Stop fail(int line, String what) {
    if (!stopped) {
      failure = new Failure(blurred ? ANY_LINE : line, what);
    }
    return stop();
  }

  /** The innermost line of the generated class, or {@link #ANY_LINE}. */
  static int lineOf(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().matches("p\\d+\\..*")) {
        return frame.getLineNumber();
      }
    }
    return ANY_LINE;
  }

  static boolean isCheckedFault(Throwable thrown) {
    return thrown instanceof ArithmeticException
        || thrown instanceof IndexOutOfBoundsException
        || thrown instanceof NegativeArraySizeException;
  }

  private void observe(int id, Object box, boolean located) {
    Object value = box;
    if (box instanceof Character unit) {
      value = (long) unit.charValue();
    } else if (box instanceof Float number) {
      value = number.doubleValue();
    } else if (box instanceof Number number && !(box instanceof Double)) {
      value = number.longValue();
    }
    List<Object> values = seen.computeIfAbsent(id, key -> new ArrayList<>());
    if (values.size() < MOST_VALUES) {
      values.add(value);
    }
    GeneratedClaim claim = claims.get(id);
    if (claim != null && !claim.holdsOf(value)) {
      throw fail(
          located ? lineOf(new Throwable()) : ANY_LINE, "not " + claim.about(value.toString()));
    }
  }

  public static void see(int id, Object value) {
    running().observe(id, value, true);
  }

  public static void returned(int id, Object value) {
    running().observe(id, value, false);
  }

  /** The precondition of the entry, which the input must meet. */
  public static void admit(boolean condition) {
    Monitor monitor = running();
    if (!condition) {
      monitor.refused = true;
      throw monitor.stop();
    }
  }

  public static void require(boolean precondition) {
    if (!precondition) {
      throw running().fail(ANY_LINE, "a precondition is broken");
    }
  }

  /** A value for the refined field. */
  public static int digit(int value) {
    if (value < 0 || value > 7) {
      throw running().fail(lineOf(new Throwable()), "digit = " + value);
    }
    return value;
  }

  public static int size(int length) {
    Monitor monitor = running();
    if (length > LARGEST_ARRAY) {
      monitor.tooLarge = true;
      throw monitor.stop();
    }
    return length;
  }

  public static void tick() {
    Monitor monitor = running();
    if (monitor.fuel-- == 0) {
      monitor.outOfFuel = true;
      throw monitor.stop();
    }
  }

  /** Assay assumes that a fault it has reported does not happen, so later lines prove nothing. */
  public static RuntimeException noting(RuntimeException thrown) {
    Monitor monitor = running();
    if (thrown instanceof NullPointerException) {
      throw monitor.stop();
    }
    monitor.blurred |= isCheckedFault(thrown);
    return thrown;
  }
}
