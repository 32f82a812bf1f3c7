import java.io.Serializable;
import java.util.function.IntUnaryOperator;

class PrivateClasses {
  private static class Window {
    final int[] data;
    int at;
    Window(int[] data) { this.data = data; at = 0; }
    int one() { return 1; }
    int get(int i) { return data[i]; } // warning: index
    int share(int parts) { return 100 / parts; }
    void advance() { if (at < data.length) at++; }
    int last() { return at > 0 ? data[at - 1] : 0; }
  }
  static int use(int[] a, int i) { Window w = new Window(a); w.advance(); return w.get(i) + w.share(2) + w.last() + 1 / w.one(); }

  private static class Extended {
    int at;
    int one() { return 1; }
    void reset() { at = 1; }
    Extended() { at = 1; }
    int share(int parts) { return 100 / parts; } // warning: division
    int own() { return 1 / at; } // warning: division
  }
  public static class Open extends Extended {}
  static int extended(Extended e) { return e.share(2) + 1 / e.one(); } // warning: division

  private static class Implementing implements IntUnaryOperator {
    @Override public int applyAsInt(int x) { return 1 / x; } // warning: division
  }
  static IntUnaryOperator implementing() { Implementing f = new Implementing(); f.applyAsInt(1); return f; }

  private static class Written {
    int divisor;
    Written() { divisor = 1; }
    int get() { return 1 / divisor; } // warning: division
  }
  static void write(Written w) { w.divisor = 0; }

  static final class Stored implements Serializable {
    private static final long serialVersionUID = 1;
    private transient int[] pair;
    private transient int parts;
    Stored() { pair = new int[2]; parts = 2; }
    int second() { return pair[1]; }
    int share() { return 100 / parts; } // warning: division
  }
}
