import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** What is forgotten at writes and calls, and what is not. */
class Heap {
  int d;
  int other;
  static int shared;
  static int[] kept;
  static void unknown(Object o) { System.out.println(o); }
  private void bump() { other++; }
  private void zero() { d = 0; }
  private static void clear(int[] a) { if (a.length > 0) a[0] = 0; }

  int otherField(Heap h) { d = 1; h.other = 0; return 1 / d; }
  int freshObject() { d = 1; Heap h = new Heap(); h.d = 0; return 1 / d; }
  int knownCall() { d = 1; bump(); return 1 / d; }
  int knownWrite() { d = 1; zero(); return 1 / d; } // warning: division
  int callback(Runnable r) { d = 1; r.run(); return 1 / d; } // warning: division
  int printed(Object o) { d = 1; String s = "" + o; return 1 / d; } // warning: division
  int printedNumber(int o) { d = 1; String s = "" + o; System.out.println(s); return 1 / d; }
  int inLoop(int n) { d = 1; int s = 0; for (int i = 0; i < n; i++) { s += 1 / d; zero(); } return s; } // warning: division
  IntSupplier later() { d = 1; return () -> 1 / d; } // warning: division
  int eachRuns(List<Integer> xs) { d = 1; xs.forEach(x -> d = 0); return 1 / d; } // warning: division
  int lazyStream(List<Integer> xs) { var s = xs.stream().peek(x -> d = 0); d = 1; s.toArray(); return 1 / d; } // warning: division
  int iterates(Iterable<Integer> xs) { d = 1; for (int x : xs) { } return 1 / d; } // warning: division
  static int statics() { shared = 1; unknown(new Object() { }); return 1 / shared; } // warning: division

  int relocked(Object lock) { synchronized (lock) { if (d == 0) return 0; } synchronized (lock) { return 1 / d; } } // warning: division
  int locked(Object lock) { synchronized (lock) { if (d == 0) return 0; synchronized (lock) { return 1 / d; } } }
  static class Meddles { static int value = 1; static { shared = 0; } }
  static class Keeps { static int value = 1; }
  static int initialises() { shared = 1; return Meddles.value / shared; } // warning: division
  static int initialisesQuietly() { shared = 1; return Keeps.value / shared; }

  static int elements(int @NonEmpty [] a) { a[0] = 1; return 1 / a[0]; }
  static int aliased(int @NonEmpty [] a, int @NonEmpty [] b) { a[0] = 1; b[0] = 0; return 1 / a[0]; } // warning: division
  static int otherType(int @NonEmpty [] a, long @NonEmpty [] b) { a[0] = 1; b[0] = 0; return 1 / a[0]; }
  static int otherIndex(int @Length("2") [] a, @IndexFor("a") int i) { a[0] = 1; a[i] = 0; return 1 / a[0]; } // warning: division
  static int unescaped(Runnable r) { int[] a = {1}; r.run(); return 1 / a[0]; }
  static int escaped(Runnable r) { int[] a = {1}; kept = a; r.run(); return 1 / a[0]; } // warning: division
  static int captured() { int[] a = {1}; Runnable r = () -> a[0] = 0; r.run(); return 1 / a[0]; } // warning: division
  static int passed() { int[] a = {1}; clear(a); return 1 / a[0]; } // warning: division
  static int filled() { int[] a = {1}; Arrays.fill(a, 0); return 1 / a[0]; } // warning: division
  static int nested() { int[] a = {1}; int[][] m = {a}; m[0][0] = 0; return 1 / a[0]; } // warning: division
  static int returned() { int[] a = new int[1]; a[0] = 5; int[] b = Objects.requireNonNull(a); return b.length == 1 && b[0] == 5 ? 1 / 0 : 0; } // warning: division
  static int chosen(boolean c, int @NonEmpty [] p) { int[] a = {1}; int[] b = c ? a : p; b[0] = 0; return 1 / a[0]; } // warning: division
  static int escapesLate(int n, Runnable r) { int[] a = {1}; int s = 0; for (int i = 0; i < n; i++) { r.run(); s += 1 / a[0]; kept = a; } return s; } // warning: division
  static int swapped(int n) { int[] a = {1}, b = {1}, c = b; for (int i = 0; i < n; i++) { c[0] = 0; c = a; } return 1 / a[0]; } // warning: division
  static int viewed() { Integer[] a = {1}; Arrays.asList(a).set(0, 0); return 1 / a[0]; } // warning: division

  static int freshList(List<Integer> ys) { List<Integer> xs = new ArrayList<>(); xs.add(1); ys.clear(); return xs.get(0); }
  static int subList() { List<Integer> xs = new ArrayList<>(); xs.add(1); xs.subList(0, 1).clear(); return xs.get(0); } // warning: library
  static int iterator() { List<Integer> xs = new ArrayList<>(); xs.add(1); var it = xs.iterator(); if (it.hasNext()) { it.next(); it.remove(); } return xs.get(0); } // warning: library
  static int removed() { List<Integer> xs = new ArrayList<>(); xs.add(1); xs.remove(0); return xs.get(0); } // warning: library
  static int builder(List<String> xs, StringBuilder out) { for (int i = 0; i < xs.size(); i++) { out.append(','); out.append(xs.get(i)); } return 0; }
  static char appended() { return new StringBuilder().append("ab").append('c').charAt(2); }
  static char tooFar() { return new StringBuilder().append("ab").append('c').charAt(3); } // warning: library
  static void drains(Deque<Integer> q) { while (!q.isEmpty()) q.pop(); }
  static void drainsTwice(Deque<Integer> q) { while (!q.isEmpty()) { q.pop(); q.pop(); } } // warning: library
  static int fills(@Positive int n) { List<Integer> xs = new ArrayList<>(); for (int i = 0; i < n; i++) xs.add(i); return xs.get(n - 1); }
}
