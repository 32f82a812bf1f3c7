import dev.assay.qual.*;
import java.util.List;

/** Helpers and tables that the other classes here use. */
class Checks {
  static final char[] DIGITS = {'0', '1', '2', '3'};
  static char[] replaceable = {'0', '1', '2', '3'};
  static final int[] DIVISORS = {1, 2};
  private static final int[] SECRET = {1, 2};
  static int calls;

  static void isTrue(boolean ok, String message, Object... values) {
    if (!ok) throw new IllegalArgumentException(String.format(message, values));
  }
  static void maybe(boolean ok) { if (!ok && calls > 0) throw new IllegalArgumentException(); }
  static boolean isEmpty(int[] a) { return a == null || a.length == 0; }
  static <T extends CharSequence> T notEmpty(T text) { if (text.length() == 0) throw new IllegalArgumentException(); return text; }
  static int clamp(int x, int low, int high) { return Math.max(low, Math.min(high, x)); }
  static int secret(int i) { return SECRET[i & 1]; }

  static void range(int from, int to, int size) {
    if (from < 0 || to < from || to > size) throw new IndexOutOfBoundsException(describe(from, to, size));
  }
  private static String describe(int from, int to, int size) {
    if (from < 0 || from > size) return describe(from, size, "start");
    if (to < 0 || to > size) return describe(to, size, "end");
    return String.format("%d is before %d", to, from);
  }
  private static String describe(int index, int size, String what) {
    if (index < 0) return String.format("%s %d is negative", what, index);
    if (size < 0) throw new IllegalArgumentException("size " + size);
    return String.format("%s %d is past %d", what, index, size);
  }

  static int ping(int n) { return n <= 0 ? 1 : AcrossClasses.pong(n - 1); }
  static void count() { calls++; }
  static synchronized void locked() {}
  static void clear(List<String> xs) { xs.clear(); }
  static void zero(AcrossClasses.Cell cell) { cell.value = 0; }
  static void run(Runnable r) { r.run(); }
  @Effects(Effect.STATE) static int bounded() { return 1; }
  static @NonNegative int promised() { return 1; }
  int overridable() { return 1; }
  final int fixed() { return 1; }
}
