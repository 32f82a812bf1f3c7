import dev.assay.qual.*;
import java.util.*;

class Overriding {
  static class Base {
    protected int a, b, c, d, e, f, g, h, i;
    private @Positive int positive = 1, wide = 1;

    int getA() { return a; }
    int getB() { return b; }
    int getC() { return c; }
    int getD() { return d; }
    int getE() { return e; }
    int getF() { return f; }
    int getG() { return g; }
    int getH() { return h; }
    int getI() { return i; }
    int getPositive() { return positive; }
    int getWide() { return wide; }
  }

  static final List<String> NAMES = new ArrayList<>();

  static class Odd extends Base {
    private int own;

    @Override int getA() { return a--; } // warning: override "Overriding at line 53"
    @Override int getB() { return b--; }
    @Override int getC() { return own; }
    @Override int getD() { return own; } // warning: override
    @Override int getE() { NAMES.clear(); return e; } // warning: override
    @Override int getF() { return f--; }
    @Override int getG() { return g--; } // warning: override "a predicate"
    @Override int getH() { return h--; } // warning: override
    @Override int getI() { NAMES.clear(); return i; }
    @Override int getPositive() { return 0; } // warning: override
    @Override int getWide() { return 8; }
  }

  static class Plain extends Base {
    @Override int getA() { return super.getA(); }
    @Override int getD() { return d; }
    @Override int getPositive() { return 2; }
  }

  static class Sibling extends Base {}

  static int unproved(Base x) { return 100 / x.getB(); } // warning: division
  static int once(Base x) { int b = x.getB(); return b == 0 ? 0 : 100 / b; }
  static int stable(Base x) { return x.getC() == 0 ? 0 : 100 / x.getC(); }
  static int asField(Base x) { return x.d == 0 ? 0 : 100 / x.getD(); }
  static int unrelated(Sibling x) { return x.getF() == 0 ? 0 : 100 / x.getF(); }
  static int twice(Base x) { return x.getA() == 0 ? 0 : 100 / x.getA(); }
  static String kept(Base x) { return NAMES.isEmpty() ? "" : x.getE() + NAMES.get(0); }
  static int refined(Base x) { return 100 / x.getPositive() + 100 / x.getWide(); }

  @Ensures("x.getG() == 1")
  static void set(Base x) { x.g = 1; }

  static int h(Base x) { return x.getH(); }

  static int depth(Base x, int n) { return n <= 0 ? x.getI() : depth(x, n - 1); }

  static String throughSummary(Base x) {
    return NAMES.isEmpty() ? "" : depth(x, 3) + NAMES.get(0); // warning: library
  }
}

class ThroughHelper {
  static int twice(Overriding.Base x) { return Overriding.h(x) == 0 ? 0 : 100 / Overriding.h(x); }
}
