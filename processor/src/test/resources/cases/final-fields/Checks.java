import java.util.*;
import java.util.function.*;

class Checks {
  static int late(CheckedLast c) { return 100 / c.n; }
  static int leaked(LeakedFirst c) { return 100 / c.n; } // warning: division
  static int leakedLate(LeakedLast c) { return 100 / c.n; }
  static int captured(Captured c) { return 100 / c.n; } // warning: division
  static int byParent(LeakedByParent c) { return 100 / c.n; } // warning: division
  static int caught(Caught c) { return 100 / c.n; } // warning: division
  static int changed(ChangedAfter c) { return 100 / c.n(); } // warning: division
  static int clamped(Clamped c) { return 100 / c.n(); }
  static int asserted(Asserted c) { return 100 / c.n(); } // warning: division
  static int reset(Transient c) { return 100 / c.n; } // warning: division
  static int earlyReturn(ReturnsEarly c) { return 100 / c.n; } // warning: division
  static int referenced(Referenced c) { return 100 / c.n; } // warning: division
  static int inField(MadeInField c) { return 100 / c.n; } // warning: division
  static int cell(Grid g) { return g.cells[g.at]; }
  static int next(Grid g) { return g.cells[g.at + 1]; } // warning: index
  static int even(Even e) { return 100 / (e.n() - 1); }
  static int chained(Chained c) { return 100 / c.n; }
  static int fromConstant(FromConstant c) { return 100 / c.n; }
  static int either(Either e) { return 100 / e.xs.size(); }
  static int partly(PartlyFixed e) { return 100 / e.xs.size(); } // warning: division
  static int ratio(Ratio r) { return (new int[11])[(int) (r.value() * 10)]; }
  static int cyclic() { return 100 / Ping.N; } // warning: division
}

class CheckedLast {
  final int n;

  CheckedLast(int n) {
    this.n = n;
    validate();
  }

  private void validate() {
    int early = 100 / n; // warning: division
    if (n <= 0) throw new IllegalArgumentException();
  }

  int share() { return 100 / n; }
}

class LeakedFirst {
  final int n;

  LeakedFirst(int n, Consumer<Object> registry) {
    this.n = n;
    registry.accept(this);
    if (n <= 0) throw new IllegalArgumentException();
  }
}

class LeakedLast {
  final int n;

  LeakedLast(int n, Consumer<Object> registry) {
    if (n <= 0) throw new IllegalArgumentException();
    this.n = n;
    registry.accept(this);
  }
}

class Captured {
  final int n;

  Captured(int n) {
    Runnable early = () -> Checks.captured(this);
    early.run();
    if (n <= 0) throw new IllegalArgumentException();
    this.n = n;
  }
}

class Sharing {
  static Object last;

  Sharing() { last = this; }
}

class LeakedByParent extends Sharing {
  final int n;

  LeakedByParent(int n) {
    if (n <= 0) throw new IllegalArgumentException();
    this.n = n;
  }
}

class Caught {
  final int n;

  Caught(int n) {
    try {
      if (n <= 0) throw new IllegalArgumentException();
    } catch (IllegalArgumentException ignored) {
    }
    this.n = n;
  }
}

record ChangedAfter(int n) {
  ChangedAfter {
    if (n <= 0) throw new IllegalArgumentException();
    n--;
  }
}

record Clamped(int n) {
  Clamped { n = Math.max(n, 1); }
}

record Asserted(int n) {
  @SuppressWarnings("assay:assert")
  Asserted { assert n > 0; }
}

class Transient implements java.io.Serializable {
  final transient int n;

  Transient(int n) { this.n = Math.max(n, 1); }
}

class ReturnsEarly {
  final int n;

  ReturnsEarly(int n, boolean trusted) {
    this.n = n;
    if (trusted) return;
    if (n <= 0) throw new IllegalArgumentException();
  }
}

class Referenced {
  final int n;

  private Referenced(int n) { this.n = n; }

  static Referenced one() { return new Referenced(1); }
  static IntFunction<Referenced> any() { return Referenced::new; }
}

class MadeInField {
  final int n;

  private MadeInField(int n) { this.n = n; }

  static MadeInField one() { return new MadeInField(1); }

  static class Holder {
    final MadeInField none = new MadeInField(0);
  }
}

class Grid {
  final int[] cells;
  final int at;

  Grid(int[] cells, int at) {
    if (at < 0 || at >= cells.length) throw new IndexOutOfBoundsException();
    this.cells = Objects.requireNonNull(cells).clone();
    this.at = at;
  }
}

record Even(int n) {
  Even {
    if (n % 2 != 0) throw new IllegalArgumentException();
  }
}

class Chained {
  final int n;

  Chained() { this(3); }
  Chained(boolean wide) { this(wide ? 8 : 2); }
  private Chained(int n) { this.n = n; }
}

class Defaults {
  static final List<String> NAMES = List.of("a", "b");
}

class FromConstant {
  final int n = Defaults.NAMES.size();
}

class Either {
  final List<String> xs;

  Either(List<String> given) { xs = given.isEmpty() ? List.of("none") : List.copyOf(given); }
}

class PartlyFixed {
  final List<String> xs;

  PartlyFixed(List<String> given) { xs = given.isEmpty() ? List.of("none") : given; }
}

record Ratio(double value) {
  Ratio {
    if (!(value >= 0 && value <= 1)) throw new IllegalArgumentException();
  }
}

class Ping {
  static final int N = Pong.N;
}

class Pong {
  static final int N = Ping.N;
}
