import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

/** Wrong programs near the rules for fields and lengths. */
class NearMisses {
  static class TwoTables {
    int @ArrayLen(3) [] three;
    int @ArrayLen(4) [] four;

    int[] sized(@IndexFor({"three", "four"}) int n) { return new int[n]; }
    int[] fits() { return sized(2); }
    int[] negative() { return three == null && four == null ? sized(-1) : null; } // error: argument
  }

  static class ReadEarly {
    private int limit;

    ReadEarly() { int before = limit; limit = 4; int[] a = new int[before]; a[0] = 1; } // warning: index
    void below(@LessThan("limit") int i) {}
  }

  static class Stepped {
    private int limit = 4;

    class Inner { void step() { limit--; } }
    int gap(@LessThan("limit") int i, Runnable r) { r.run(); return 1 / (limit - i); } // warning: division
  }

  static class Parenthesised {
    private int[] data = new int[4];

    static void swap(Parenthesised p) { (p.data) = new int[0]; }
    int at(@IndexFor("data") int i, Runnable r) { r.run(); return data[i]; } // warning: index
  }

  static class SetLate {
    private int[] data;

    SetLate(boolean skip) { if (skip) return; data = new int[4]; }
    SetLate() { this(false); data = new int[1]; }
    int at(@IndexFor("data") int i, Runnable r) { r.run(); return data[i]; } // warning: index
  }

  static class Open {
    int limit = 4;
    @LessThan("limit") int at;
  }

  static class Reassigning {
    private final int[] data;
    private final @IndexFor("data") int at;

    Reassigning(int size, @IndexFor("data") int at) { size = 0; data = new int[size]; this.at = at; } // error: invariant
  }

  static class Negative {
    private final int[] cells = new int[2];

    @LengthOf("this") int size() { return cells.length - 3; } // error: return
  }

  static class Base {
    final int[] cells = new int[2];

    @LengthOf("this") int size() { return cells.length; }
    int get(@IndexFor("this") int i) { return cells[i]; }
  }
}

class NearMissesUser {
  void step(NearMisses.Open open) { open.limit--; } // error: assignment
  void add(NearMisses.Open open) { open.limit -= 4; } // error: assignment

  static class Sub extends NearMisses.Open { Sub() { limit = 0; } } // error: assignment

  NearMisses.Base anonymous() { return new NearMisses.Base() { @Override int size() { return 9; } }; } // error: return
}
