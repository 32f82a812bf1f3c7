import org.checkerframework.checker.index.qual.*;

/** The Index Checker's idioms mean the same from a class file. */
class ClassFiles {
  static Tape made() { return new Tape(3, 2); }
  static Tape overrun() { return new Tape(3, 3); } // error: argument
  static int last(Tape tape) { return tape.size() > 0 ? tape.get(tape.traced(tape.size() - 1)) : 0; }
  static int second(Tape tape) { return tape.get(1); } // error: argument
  static int marked(Tape tape) { return tape.marks[tape.mark]; }
  static void replace(Tape tape) { tape.marks = new int[4]; } // error: assignment
  static int traced(Tape tape, int[] a, @IndexOrHigh("#2") int i) { return a[tape.traced(i)]; } // warning: index

  static int within(Gauge gauge, @IndexFor("#1") int i) { return gauge.get(i); }
  static int beyond(Gauge gauge, @IndexOrHigh("#1") int i) { return gauge.get(i); } // error: argument
  static void values() { Gauge.low(Gauge.Level.LOW); Gauge.spelt(new char[] {'a'}); }
  static void high() { Gauge.low(Gauge.Level.HIGH); } // error: argument
  static void misspelt() { Gauge.spelt(new char[] {'b'}); } // error: argument
  static char letter(String s, @IndexFor("#1") int at) { return Gauge.pick(s, at); }
  static char end(String s, @IndexOrHigh("#1") int at) { return Gauge.pick(s, at); } // error: argument

  static class Longer extends Tape {
    Longer() { super(1, 0); }
    @Override public int size() { return 2; } // error: return
  }
}
