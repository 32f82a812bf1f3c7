import dev.assay.qual.*;
import java.util.*;

class Constructors {
  static class Grid {
    final int columns;
    int rows = 3;
    int gap;
    final int[] cells;
    final List<String> titles = new ArrayList<>();

    Grid(int columns) {
      this.columns = columns;
      cells = new int[8];
    }

    Grid() {
      this(4);
      gap = 100 / columns;
    }
  }

  static class Sheet extends Grid {
    long page;

    Sheet(int columns) {
      super(columns + 1);
      rows *= 2;
    }
  }

  static int argument() { return 100 / new Grid(4).columns; }
  static int zero() { return 100 / new Grid(0).columns; } // warning: division
  static int unknown(int n) { return 100 / new Grid(n).columns; } // warning: division
  static int initialiser() { return 100 / new Grid(0).rows; }
  static int defaulted() { return 100 / (1 - new Grid(1).gap); }
  static int unset() { return 100 / new Grid(1).gap; } // warning: division
  static int delegated() { return 100 / new Grid().gap; }
  static int inherited() { return 100 / new Sheet(0).columns + 100 / (new Sheet(0).rows - 3); }
  static int inheritedZero() { return 100 / new Sheet(-1).columns; } // warning: division
  static int overwritten() { return 100 / (new Sheet(0).rows - 6); } // warning: division
  static long ownDefault() { return 100 / (new Sheet(0).page + 1); }
  static int array() { return new Grid(1).cells[7]; }
  static int pastArray() { return new Grid(1).cells[8]; } // warning: index
  static String noTitle() { return new Grid(1).titles.get(0); } // warning: library

  static int apart(Runnable unknown) {
    Grid one = new Grid(1);
    Grid other = new Grid(0);
    other.rows = 0;
    unknown.run();
    return 100 / one.columns + 100 / one.rows;
  }

  static int aliased(boolean same) {
    Grid one = new Grid(1);
    Grid other = same ? one : new Grid(1);
    other.rows = 0;
    return 100 / one.rows; // warning: division
  }

  static int shared(java.util.function.Consumer<Grid> unknown) {
    Grid grid = new Grid(2);
    unknown.accept(grid);
    int fixed = 100 / grid.columns;
    return fixed / grid.rows; // warning: division
  }

  static int olderObjectsKeepTheirFields(Grid old, List<Grid> all) {
    int sum = 0;
    for (int i = 0; old.columns > 0 && i < 9; i++) {
      all.add(new Grid(0));
      sum ^= 100 / old.columns + 100 / new Grid(i + 1).columns;
    }
    return sum;
  }

  static int lastOfALoop() {
    Grid last = new Grid(1);
    for (int i = 0; i < 9; i++) last = new Grid(0);
    return 100 / last.columns; // warning: division
  }

  record Page(int size) {
    Page {
      size = Math.max(size, 1);
    }

    Page() {
      this(20);
    }
  }

  static int normalised(int n) { return 100 / new Page(n).size() + 100 / (new Page().size() - 1); }
  static int notAsPassed() { return 100 / (new Page(0).size() - 1); } // warning: division

  @Invariant("lo < hi")
  static final class Span {
    private int lo, hi;

    Span(@Range(from = 0, to = 99) int lo) {
      this.lo = lo;
      hi = this.lo + 5;
    }

    void move() {
      hi = 1;
      lo = new Grid(0).columns;
    }
  }

  static int underInvariant() { return 100 / new Span(0).hi; }
  static int invariantIsNotAssumedEarly() { return 100 / new Span(0).lo; } // warning: division

  static final class Counter {
    private int step;

    Counter() {
      step = step + 2;
    }

    int per(int n) {
      return n / step;
    }
  }

  static int boundIsNotAssumedEarly() { return 100 / (new Counter().step - 2); } // warning: division

  static final class Link {
    @Positive int weight;

    Link() {
      weight = 1;
    }

    Link(boolean unused) { // error: assignment
      new Link();
    }
  }

  static class Chain {
    Chain next = Math.random() < 0.5 ? new Chain() : null;
    int size = 1;
  }

  static boolean endless() { return new Chain().next == null; }

  static int anonymous() { return 100 / new Grid(1) { { rows = 0; } }.rows; } // warning: division

  static class Leaky {
    static Leaky last;
    int n = 1;

    Leaky(Runnable listener) {
      last = this;
      listener.run();
    }
  }

  static int leaked(Runnable r) { return 100 / new Leaky(r).n; } // warning: division
}
