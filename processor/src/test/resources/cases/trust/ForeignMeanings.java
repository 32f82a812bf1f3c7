import dev.assay.qual.Pure;
import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;
import org.checkerframework.dataflow.qual.Deterministic;
import org.checkerframework.dataflow.qual.SideEffectFree;

/** Another tool's annotation or suppression says no more here than it does there. */
class ForeignMeanings {
  int size;

  @SideEffectFree static int clock() { return (int) System.nanoTime(); }
  @SideEffectFree int size() { return size; }
  @SideEffectFree @Deterministic static int half(int x) { return Math.abs(x) / 2; }
  @Pure static int stamp() { return clock(); } // error: effect
  static int through() { return clock(); }

  int same(int x) { return size() != 0 && half(x) != 0 ? x / size() / half(x) : 0; }
  int kept() { return size != 0 && clock() > 0 ? 1 / size : 0; }
  int varies() { return clock() != 0 ? 1 / clock() : 0; } // warning: division
  int variesBelow() { return through() != 0 ? 1 / through() : 0; } // warning: division

  static int odd(@DoubleVal({Double.NaN, Double.POSITIVE_INFINITY}) double x, int n) {
    return x > 0 ? 0 : 1 / n; // warning: division
  }

  static int boxed(@DoubleVal(Double.NaN) Double x, int n) {
    return x == null ? 0 : 1 / n; // warning: division
  }

  static void callers() {
    odd(Double.NaN, 1);
    odd(Double.POSITIVE_INFINITY, 1);
    odd(1, 1); // error: argument
  }

  static void at(int[] a, @IndexFor("#1") int i) {}

  @SuppressWarnings("lowerbound")
  static void low(int[] a, String s, int i, int j, int k) {
    if (i < a.length) a[i] = 0;
    if (j < a.length) at(a, j);
    if (k < s.length()) s.charAt(k);
  }

  @SuppressWarnings("upperbound")
  static void high(int[] a, String s, @NonNegative int i, @NonNegative int j) {
    a[i] = a[5];
    at(a, j);
    s.charAt(7);
  }

  @SuppressWarnings({"lowerbound", "upperbound"})
  static int both(int[] a, int i) { return a[i]; }

  @SuppressWarnings("lowerbound")
  static void argument(int[] a) { at(a, 5); } // error: argument

  @SuppressWarnings("upperbound:argument")
  static void library(String s, int i) { s.charAt(i); } // warning: library

  @SuppressWarnings("array.access.unsafe.low")
  static int byKey(int[] a, int i) { return a[i]; } // warning: index

  @SuppressWarnings("samelen")
  static int otherChecker(int[] a, int i) { return a[i]; } // warning: index

  @SuppressWarnings("upperbound")
  static int[] size(int n) { return new int[n]; } // warning: size
}
