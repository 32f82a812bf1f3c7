/** The Index Checker's idioms mean the same from a class file. */
class ClassFiles {
  static Tape made() { return new Tape(3, 2); }
  static Tape overrun() { return new Tape(3, 3); } // error: argument
  static int last(Tape tape) { return tape.size() > 0 ? tape.get(tape.traced(tape.size() - 1)) : 0; }
  static int second(Tape tape) { return tape.get(1); } // error: argument
  static int marked(Tape tape) { return tape.marks[tape.mark]; }
  static void replace(Tape tape) { tape.marks = new int[4]; } // error: assignment

  static class Longer extends Tape {
    Longer() { super(1, 0); }
    @Override public int size() { return 2; } // error: return
  }
}
