import dev.assay.qual.*;
import java.util.*;

/** Loops whose invariants are inferred, each beside a twin that is wrong. */
class Invariants {
  static void down(int[] a) { for (int i = a.length - 1; i >= 0; i--) a[i] = 0; }
  static void downWrong(int[] a) { for (int i = a.length; i >= 0; i--) a[i] = 0; } // warning: index
  static void postDecrement(int[] a) { int n = a.length; while (n-- > 0) a[n] = 0; }
  static void untilEqual(int[] a) { for (int i = 0; i != a.length; i++) a[i] = 0; }
  static void strideUntilEqual(int[] a) { for (int i = 0; i != a.length; i += 2) a[i] = 0; } // warning: index
  static void pairs(int[] a) { if (a.length % 2 == 0) for (int i = 0; i < a.length; i += 2) a[i] = a[i + 1]; }
  static void pairsWrong(int[] a) { for (int i = 0; i < a.length; i += 2) a[i] = a[i + 1]; } // warning: index
  static char[] hex(byte @Refined("_.length < 1000000") [] in) { char[] out = new char[in.length * 2]; for (int i = 0, j = 0; i < in.length; i++) { out[j++] = 'a'; out[j++] = 'b'; } return out; }
  static void bubble(int[] a) { for (int i = 0; i < a.length; i++) for (int j = 0; j < a.length - i - 1; j++) if (a[j] > a[j + 1]) a[j] = a[j + 1]; }
  static void insertion(int[] a) { for (int i = 1; i < a.length; i++) { int v = a[i], j = i - 1; while (j >= 0 && a[j] > v) { a[j + 1] = a[j]; j--; } a[j + 1] = v; } }
  static void selection(int[] a) { for (int i = 0; i < a.length; i++) { int m = i; for (int j = i + 1; j < a.length; j++) if (a[j] < a[m]) m = j; int t = a[m]; a[m] = a[i]; a[i] = t; } }
  static int[] merge(int[] a, int[] b) {
    int[] out = new int[Math.addExact(a.length, b.length)];
    int i = 0, j = 0, k = 0;
    while (i < a.length && j < b.length) out[k++] = a[i] < b[j] ? a[i++] : b[j++];
    while (i < a.length) out[k++] = a[i++];
    while (j < b.length) out[k++] = b[j++];
    return out;
  }
  static @IndexFor("a") int argMax(int @NonEmpty [] a) { int best = 0; for (int i = 1; i < a.length; i++) if (a[i] > a[best]) best = i; return best; }
  static int sentinel(int[] a) { int at = -1; for (int i = 0; i < a.length; i++) if (a[i] == 0) at = i; return at >= 0 ? a[at] : 0; }
  static int flagged(int[] a) { boolean found = false; int at = 0; for (int i = 0; i < a.length; i++) if (a[i] == 0) { found = true; at = i; } return found ? a[at] : 0; }
  static int unflagged(int[] a) { int at = 0; for (int i = 0; i < a.length; i++) if (a[i] == 0) at = i; return a[at]; } // warning: index
  static @Refined("0 <= _ && _ <= a.length") int lowerBound(int[] a, int key) { int lo = 0, hi = a.length; while (lo < hi) { int mid = lo + (hi - lo) / 2; if (a[mid] < key) lo = mid + 1; else hi = mid; } return lo; }
  static int classicBug(int[] a, int key) { int lo = 0, hi = a.length - 1; while (lo <= hi) { int mid = (lo + hi) / 2; if (a[mid] < key) lo = mid + 1; else hi = mid - 1; } return lo; } // warning: overflow "lo + hi"
  static @Refined("0 <= _ && _ <= a.length") int count(int[] a) { int n = 0; for (int v : a) if (v > 0) n++; return n; }
  static @NonNegative int sum(@NonNegative int[] a) { int s = 0; for (int v : a) s += v; return s; } // error: overflow "s += v"
  static @Refined("_ == n") int countsUp(@NonNegative int n) { int i = 0; while (i < n) i++; return i; }
  static int ring(int @NonEmpty [] a, int steps) { int p = 0; for (int k = 0; k < steps; k++) p = (p + 1) % a.length; return a[p]; }
  static int resets(int @NonEmpty [] a, int steps) { int p = 0; for (int k = 0; k < steps; k++) { a[p] = k; if (++p == a.length) p = 0; } return a[p]; }
  static int common(int[] a, int[] b) { int n = Math.min(a.length, b.length), i = 0; while (i < n && a[i] == b[i]) i++; return i; }
  static String trim(String s) { int from = 0, to = s.length(); while (from < to && s.charAt(from) == ' ') from++; while (to > from && s.charAt(to - 1) == ' ') to--; return s.substring(from, to); }
  static int[] toArray(List<Integer> xs) { int[] out = new int[xs.size()]; int n = 0; for (int x : xs) out[n++] = x; return out; }
  static int[] toArrayWhileGrowing(List<Integer> xs, List<Integer> ys) { int[] out = new int[xs.size()]; int n = 0; for (int x : xs) { out[n++] = x; ys.add(x); } return out; } // warning: index
  static int[] grows(int[] in) { int[] buf = new int[4]; int n = 0; for (int v : in) { if (n == buf.length) buf = Arrays.copyOf(buf, Math.multiplyExact(n, 2)); buf[n++] = v; } return buf; }
  static void partition(int[] a, @IndexFor("a") int lo, @IndexFor("a") int hi) { int p = lo; for (int j = lo; j < hi; j++) if (a[j] < a[hi]) { a[p] = a[j]; p++; } a[p] = a[hi]; }
  static void window(int[] a, int off, int len) { if (off < 0 || len < 0 || len > a.length - off) return; for (int i = 0; i < len; i++) a[off + i] = 0; }
  static void wrappingWindow(int[] a, int off, int len) { if (off < 0 || len < 0 || off + len > a.length) return; for (int i = 0; i < len; i++) a[off + i] = 0; } // warning: overflow "off + len"
  static @Probability double decays(@Probability double p, int n) { double x = 1; for (int i = 0; i < n; i++) x *= p; return x; }
  static int neverZero(int n) { int d = 1; for (int i = 0; i < n; i++) d = -d; return 1 / d; }
  static int lateZero(int n) { int d = 3; for (int i = 0; i < n; i++) d--; return 1 / d; } // warning: division
  static void wrongHint(int n) { int s = 0; for (int i = 0; i < n; i++) { Proof.invariant(s == i); s += 2; } } // error: invariant
  static void hintAtLastTest(@NonNegative int n) { for (int i = 0; i < n; i++) { Proof.invariant(i < n); } } // error: invariant
  static void misplacedHint(int n) { n++; Proof.invariant(n > 0); } // error: invariant
}
