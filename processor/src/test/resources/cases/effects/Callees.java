import dev.assay.qual.*;
import java.util.*;

class Callees {
  static int counter;
  static int noisy() { System.out.println(); return counter++; }

  @Pure static int both() { return noisy(); } // error: effect "effects IO, STATE" "println" "writes counter"
  @Effects(Effect.IO) static int one() { return noisy(); } // error: effect "effect STATE" "allows only IO"

  static boolean even(int n) { return n == 0 || odd(n - 1); }
  static boolean odd(int n) { return n != 0 && even(n - 1); }
  static void ping(int n) { if (n > 0) pong(n); }
  static void pong(int n) { ping(n - 1); counter = n; }
  @Pure static boolean quietCycle(int n) { return even(n); }
  @Pure static void loudCycle(int n) { ping(n); } // error: effect "calls ping -> calls pong (Callees.java:13) -> writes counter (Callees.java:14)"

  int open() { return 1; }
  final int closed() { return 1; }
  private int hidden() { return 1; }
  @Pure int cannotBeOverridden() { return closed() + hidden(); }
  @Pure int canBeOverridden() { return open(); } // error: effect "EXTERN" "can be overridden" "make it final"
  static class Child extends Callees { @Pure int viaSuper() { return super.open(); } }
  @Pure static native int trusted();
  @Pure static int callsTrusted() { return trusted(); }

  sealed interface Quiet { int size(); }
  record One() implements Quiet { public int size() { return 1; } }
  record Many(int size) implements Quiet {}
  sealed interface Mixed { int size(); }
  record Calm() implements Mixed { public int size() { return 1; } }
  record Busy() implements Mixed { public int size() { return counter++; } }
  @Pure static int allQuiet(Quiet q) { return q.size(); }
  @Pure static int oneBusy(Mixed m) { return m.size(); } // error: effect "STATE" "Busy.size"
  enum Op { ID, COUNT { @Override int on(int x) { return counter++; } }; int on(int x) { return x; } }
  @Pure static int constantBody(Op op) { return op.on(1); } // error: effect "STATE"

  static final class Named { @Override public String toString() { return "n"; } }
  static final class Counted { @Override public String toString() { return "n" + counter++; } }
  record Tree(Named name, List<Tree> children) {}
  record Tally(Counted counted) {}
  @Pure static String joins(Named n, Quiet q, Op op, Tree t, Map<String, ? extends Named> m, int[] a) { return "" + n + q + op + t + m + a + 1 + null; }
  @Pure static String joinsAnything(Object o) { return "" + o; } // error: effect "EXTERN" "Object.toString" "can be overridden"
  @Pure static String joinsComponent(Tally t) { return "" + t; } // error: effect "STATE" "Counted.toString"
  @Pure static String joinsElements(List<Counted> all) { return all.toString(); } // error: effect "STATE"
  @Pure static String joinsCounted(Counted c) { return "" + c; } // error: effect "STATE" "toString"
  @Pure static String appendsCounted(String s, Counted c) { s += c; return s; } // error: effect "STATE"
  @Pure static String printsCounted(Counted c) { return String.valueOf(c); } // error: effect "STATE"

  static final class Calmly implements AutoCloseable { @Override public void close() {} }
  static final class Loudly implements AutoCloseable { @Override public void close() { counter++; } }
  @Pure static void closes() { try (Calmly c = new Calmly()) { return; } }
  @Pure static void closesLoudly() { try (AutoCloseable c = new Loudly()) { return; } catch (Exception e) { return; } } // error: effect "STATE" "close"
  static final class Drain implements Iterable<String> { @Override public Iterator<String> iterator() { counter++; return List.of("").iterator(); } }
  @Pure static void drains(Drain d) { for (String s : d) {} } // error: effect "STATE" "iterator"

  static class Plain { int id = 1; { id++; } }
  static class Numbered { int id = counter++; }
  static class Derived extends Numbered {}
  @Pure static Object plain() { return new Plain() {}; }
  @Pure static Object derived() { return new Derived(); } // error: effect "STATE" "constructor of Numbered"
  static class Checked { int id = counter++; @Pure Checked() {} } // error: effect "STATE"

  static class Table { static final List<String> NAMES = new ArrayList<>(); static int size; static { NAMES.add("a"); size = 1; } }
  static class Registered { static int id = counter++; static final int CONSTANT = 1; }
  @Pure static int quietInitialiser() { return Table.size + Registered.CONSTANT; }
  @Pure static int loudInitialiser() { return Registered.id; } // error: effect "STATE" "initialises Registered"
}
