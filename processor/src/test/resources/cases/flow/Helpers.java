import dev.assay.qual.*;

/** A helper of the same class refines its caller, unless another body may run in its place. */
class Helpers {
  private static void require(boolean ok) { if (!ok) throw new IllegalArgumentException(); }
  private static void logOnly(boolean ok) { if (!ok) System.out.println("no"); }
  static boolean inside(int[] a, int i) { return i >= 0 && i < a.length; }
  boolean overridable(int[] a, int i) { return i >= 0 && i < a.length; }
  private static int clamp(int v, int lo, int hi) { return v < lo ? lo : v > hi ? hi : v; }
  private static int find(int[] a, int key) { for (int i = 0; i < a.length; i++) if (a[i] == key) return i; return -1; }

  static int thrown(int x) { require(x > 0); return 1 / x; }
  static int logged(int x) { logOnly(x > 0); return 1 / x; } // warning: division
  static int swallowed(int x) { try { require(x > 0); } catch (RuntimeException e) { } return 1 / x; } // warning: division
  static int tested(int[] a, int i) { return inside(a, i) ? a[i] : 0; }
  int virtual(int[] a, int i) { return overridable(a, i) ? a[i] : 0; } // warning: index
  static @Percentage int clamped(int v) { return clamp(v, 0, 100); }
  static int found(int[] a) { int at = find(a, 3); return at < 0 ? 0 : a[at]; }
  static int notFound(int[] a) { return a[find(a, 3)]; } // warning: index

  private static int[] counts(String s, int depth) { return depth > 0 && s.length() > 1 ? counts(s.substring(1), depth - 1) : new int[] {s.length(), depth}; }
  static int second(String s) { return counts(s, 3)[1]; }
  static int third(String s) { return counts(s, 3)[2]; } // warning: index
  static void setAll(int[] a, java.util.function.IntUnaryOperator f) { if (f != null) java.util.Arrays.setAll(a, f); }
  static void copyInto(int[] a) { setAll(new int[a.length], i -> a[i]); }
  static void copyIntoLonger(int[] a, int[] b) { setAll(b, i -> a[i]); } // warning: index
  static String[] collected(java.util.List<String> xs) { return xs.stream().toArray(String[]::new); }

  private static int alwaysGuarded(int[] a, int i) { return a[i + 1]; }
  static int first(int[] a) { return a.length > 1 ? alwaysGuarded(a, 0) : 0; }
  static int pairs(int[] a) { int s = 0; for (int i = 0; i < a.length - 1; i++) s += alwaysGuarded(a, i); return s; }
  private static int onceUnguarded(int d) { return 1 / d; } // warning: division
  static int fine() { return onceUnguarded(2); }
  static java.util.function.IntUnaryOperator escapes() { return Helpers::onceUnguarded; }
  private static int neverCalled(int d) { return 1 / d; } // warning: division
  private static int recursive(int d) { return d > 5 ? 1 / d : recursive(d - 1) / d; } // warning: division|overflow
  static int start() { return recursive(3); }
}
