import dev.assay.qual.*;
import java.util.*;

class Delegating {
  static class Holder {
    private Collection<String> items = new ArrayList<>();
    private int a, b, c, d, e;

    Collection<String> items() { return items; }
    List<String> list() { return (List<String>) items(); }
    int a() { return a; }
    int viaA() { return a(); }
    int b() { return b; }
    int viaB() { return this.b(); }
    int c() { return c; }
    int viaC() { return c(); }
    int d() { return d; }
    int viaD() { return d(); }
    int e() { return e; }
    int viaE() { return e(); }
    byte narrowed() { return (byte) a(); }
    int ping() { return pong(); }
    int pong() { return ping(); }

    class Inner {
      int outers() { return a(); }
    }
  }

  static class Odd extends Holder {
    private int calls, own;

    @Override ArrayList<String> list() { return (ArrayList<String>) super.list(); }
    @Override int b() { return calls--; } // warning: override
    @Override int viaC() { return calls--; } // warning: override
    @Override int d() { return calls--; } // warning: override
    @Override int e() { return own; }
    @Override int viaE() { return ((Holder) this).e; } // warning: override

    int inherited() { return super.viaD() == 0 ? 0 : 100 / super.viaD(); }
  }

  static String first(Holder h) { return h.items().isEmpty() ? "" : h.list().get(0); }
  static String second(Holder h) { return h.items().isEmpty() ? "" : h.list().get(1); } // warning: library
  static int same(Holder h) { return h.a() == 0 ? 0 : 100 / h.viaA(); }
  static int innerOverridden(Holder h) { return h.viaB() == 0 ? 0 : 100 / h.viaB(); }
  static int outerOverridden(Holder h) { return h.viaC() == 0 ? 0 : 100 / h.viaC(); }
  static int bothOverridden(Holder h) { return h.e() == 0 ? 0 : 100 / h.viaE(); }
  static int converted(Holder h) { return h.a() == 0 ? 0 : 100 / h.narrowed(); } // warning: division
  static int circular(Holder h) { return h.ping() == 0 ? 0 : 100 / h.ping(); } // warning: division
  static int ofOuter(Holder.Inner i) { return i.outers() == 0 ? 0 : 100 / i.outers(); } // warning: division

  static int exact() {
    Holder h = new Odd();
    h.b = 1;
    return 100 / h.viaB(); // warning: division
  }

  static int stored(Relay r) { return r.depth() == 0 ? 0 : 100 / r.viaDepth(); }

  static class Later extends Relay {
    private int calls;

    @Override public int width() { return calls--; } // warning: override "Relay relies"
  }
}
