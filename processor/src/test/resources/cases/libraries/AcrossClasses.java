import dev.assay.qual.*;
import java.util.List;

class AcrossClasses {
  static final class Cell { int value; }

  static int thrown(int[] a) { Checks.isTrue(a.length > 0, "empty %s", a); return a[0]; }
  static int notAlwaysThrown(int[] a) { Checks.maybe(a.length > 0); return a[0]; } // warning: index
  static int caught(int[] a) { try { Checks.isTrue(a.length > 0, "empty"); } catch (RuntimeException e) { /* goes on */ } return a[0]; } // warning: index
  static int tested(int[] a) { return Checks.isEmpty(a) ? 0 : a[0]; }
  static int testedTooLittle(int[] a) { return Checks.isEmpty(a) ? 0 : a[1]; } // warning: index
  static char generic(String s) { Checks.notEmpty(s); return s.charAt(0); }
  static char genericTooFar(String s) { Checks.notEmpty(s); return s.charAt(1); } // warning: library
  static char clamped(int i) { return Checks.DIGITS[Checks.clamp(i, 0, 3)]; }
  static char clampedTooWide(int i) { return Checks.DIGITS[Checks.clamp(i, 0, 4)]; } // warning: index
  static char notFinal(int i) { return Checks.replaceable[i & 3]; } // warning: index
  static int privateTable(int i) { return 1 / Checks.secret(i); }
  static int openTable(int i) { return 1 / Checks.DIVISORS[i & 1]; } // warning: division
  static void longMessage(int[] a, int from, int to) { Checks.range(from, to, a.length); for (int i = from; i < to; i++) a[i] = 0; }
  static void pastTheEnd(int[] a, int from, int to) { Checks.range(from, to, a.length); for (int i = from; i <= to; i++) a[i] = 0; } // warning: index

  static int fixed(Checks c) { return 1 / c.fixed(); }
  static int overridable(Checks c) { return 1 / c.overridable(); } // warning: division
  static int contractStands() { return 1 / Checks.promised(); } // warning: division
  static int boundStands() { return 1 / Checks.bounded(); } // warning: division
  static int pong(int n) { return n <= 0 ? 0 : Checks.ping(n - 1); }
  static int onCycle(int n) { return 1 / Checks.ping(n); } // warning: division

  static int otherWrite(Cell c) { if (c.value == 0) return 0; Checks.count(); return 1 / c.value; }
  static int sameWrite(Cell c, Cell d) { if (c.value == 0) return 0; Checks.zero(d); return 1 / c.value; } // warning: division
  static int afterContract(Cell c) { if (c.value == 0) return 0; Checks.promised(); return 1 / c.value; }
  static int afterLock(Cell c) { if (c.value == 0) return 0; Checks.locked(); return 1 / c.value; } // warning: division
  static int callback(Cell c, Runnable r) { if (c.value == 0) return 0; Checks.run(r); return 1 / c.value; } // warning: division
  static String cleared(List<String> xs, List<String> ys) { if (xs.isEmpty()) return ""; Checks.clear(ys); return xs.get(0); } // warning: library
  static int escapes() { int[] cell = {1}; Checks.run(() -> cell[0] = 0); return 1 / cell[0]; } // warning: division

  @Invariant("low <= high")
  static final class Span {
    private int low, high;
    void quiet() { low = 1; Checks.count(); high = 1; }
    void seen(Runnable r) { low = 1; Checks.run(r); high = 1; } // error: invariant
  }
}
