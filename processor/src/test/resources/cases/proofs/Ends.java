import dev.assay.qual.*;
import java.math.BigInteger;
import java.util.*;

class Ends {
  sealed interface Tree { }
  record Leaf(int value) implements Tree { }
  record Node(Tree left, Tree right) implements Tree { }
  static final class Link { Link next; }
  record Knot(Knot next) { Knot { next = this; } }
  interface Sized { @Total int size(); }
  interface Step { @Total int apply(Step self); }

  @Total static int ackermann(@NonNegative int m, @NonNegative int n) { return m == 0 ? 1 : n == 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1) & 0xFF); }
  @Total static int search(int[] a, int key) { int lo = 0, hi = a.length; while (lo < hi) { int mid = (lo + hi) >>> 1; if (a[mid] < key) lo = mid + 1; else hi = mid; } return lo; }
  @Total static int stuck(int[] a, int key) { int lo = 0, hi = a.length; while (lo < hi) { int mid = (lo + hi) >>> 1; if (a[mid] < key) lo = mid; else hi = mid; } return lo; } // error: termination
  @Total static int bits(int x) { int n = 0; while (x != 0) { x >>>= 1; n++; } return n; }
  @Total static int signedBits(int x) { int n = 0; while (x != 0) { x >>= 1; n++; } return n; } // error: termination "x = -1"
  @Total static int clearsLowest(int x) { int n = 0; while (x != 0) { x &= x - 1; n++; } return n; }
  @Total static int towardZero(int x) { int n = 0; while (x != 0) { x /= 10; n++; } return n; }
  @Total static int euclid(int a, int b) { while (b != 0) { int t = a % b; a = b; b = t; } return a; }
  @Total static void nested(int n) { for (int i = 0; i < n; i++) for (int j = i; j < n; j++) { } }
  @Total static void resetInside(int n) { for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) i = 0; } // error: termination
  @Total static void stride(int n) { for (int i = 0; i < n; i += 2) { } } // error: termination|overflow
  @Total static void narrow(int n) { for (byte b = 0; b < n; b++) { } } // error: termination|overflow
  @Total static void floats(double x) { while (x > 0) x -= 1; } // error: termination
  @Total static void skips(int n) { int i = 0; while (i < n) { if (n == 5) continue; i++; } } // error: termination
  @Total static int list(List<Integer> xs) { int s = 0; for (int x : xs) s += x; for (int i = 0; i < xs.size(); i++) s += xs.get(i); return s; }
  @Total static void grows(List<Integer> xs) { for (int x : xs) xs.add(x); } // error: total
  @Total static List<Integer> copies(List<Integer> xs) { List<Integer> out = new ArrayList<>(); for (int x : xs) out.add(x); return out; }
  @Total static void chases(List<Integer> xs) { for (int i = 0; i < xs.size(); i++) xs.add(1); } // error: termination
  @Total static int countsUp(int i) { while (i < 10) i++; return i < 20 ? countsUp(i + 1) : i; }
  @Total static int endless(Iterable<Integer> xs) { int s = 0; for (int x : xs) s += x; return s; } // error: total|termination
  @Total static int string(String s) { return s.isEmpty() ? 0 : 1 + string(s.substring(1)); }
  @Total static int upTo(int[] a, @NonNegative int i) { return i >= a.length ? 0 : a[i] + upTo(a, i + 1); }
  @Total static int tree(Tree t) { return t instanceof Node n ? tree(n.left()) + tree(n.right()) : 1; }
  @Total static int sameTree(Tree t) { return t instanceof Node n ? sameTree(n) : 1; } // error: termination
  @Total static int leftmost(Tree t) { while (t instanceof Node n) t = n.left(); return 0; }
  @Total static int cyclic(Link l) { return l == null ? 0 : 1 + cyclic(l.next); } // error: termination
  @Total static int knotted(Knot k) { return k == null ? 0 : 1 + knotted(k.next()); } // error: termination
  @Total static int big(BigInteger n) { return n.signum() <= 0 ? 0 : big(n.subtract(BigInteger.ONE)); }
  @Total static int bigForever(BigInteger n) { return n.signum() == 0 ? 0 : bigForever(n.subtract(BigInteger.ONE)); } // error: termination
  @Total static int ping(@NonNegative int n) { return pong(n); }
  @Total static int pong(@NonNegative int n) { return n == 0 ? 0 : ping(n - 1); }
  @Total static int tick(int n) { return tock(n); } // error: termination "tick -> tock -> tick"
  @Total static int tock(int n) { return tick(n); } // error: termination
  @Total @Decreases("m") static int wrongMeasure(@NonNegative int m, @NonNegative int n) { return n == 0 ? 0 : wrongMeasure(m, n - 1); } // error: termination
  @Total static void given(int a, int b) { while (a < b) { Proof.decreases(b - (long) a); if (a % 2 == 0) a++; else b--; } }
  @Total static void givenWrong(int a, int b) { while (a < b) { Proof.decreases(b); a++; } } // error: termination

  static int spins(int n) { while (n > 0) { } return n; }
  static int faults(int n) { return 1 / n; } // warning: division
  static int counts(int n) { return n <= 0 ? 0 : counts(n - 1); }
  @Total static int callsSpinner() { return spins(1); } // error: total "spins"
  @Total static int callsFaulty(int n) { return faults(n); } // error: total "faults"
  @Total static int callsCounter(int n) { return counts(n); }
  @Total static int unreachableThrow(@Positive int n) { if (n <= 0) throw new IllegalArgumentException(); return n; }
  @Total static int parses(String s) { return Integer.parseInt(s); } // error: total
  @Total static Object makes() { return new Node(new Leaf(1), new Leaf(2)); }
  @Total static int byContract(Sized s) { return s.size(); }
  record Wrapper(Sized inner) implements Sized { public int size() { return inner.size(); } }
  static class Throws implements Sized { public int size() { throw new IllegalStateException(); } } // error: total
  static Sized lambda() { return () -> { while (true) { } }; } // error: termination
  static Step omega() { return self -> self.apply(self); } // error: termination
  @Total static int higherOrder(OptionalInt o) { return o.orElseGet(() -> spins(1)); } // error: total
}
