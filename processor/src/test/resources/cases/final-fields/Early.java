import java.util.*;
import java.util.function.*;

class Early {
  static final Comparator<String> ORDER = (a, b) -> a.length() - b.length();
  static final String NAME = name();
  static final int SEEN = early();
  static final IntSupplier LATER = () -> 100 / Early.LATE; // warning: division
  static final int TAKEN = LATER.getAsInt();
  static final List<String> REGIONS = List.of("eu", "us");
  static final int WORKERS = Math.max(1, Integer.getInteger("workers", 4));
  static final int LATE = Math.max(1, Integer.getInteger("late", 4));

  static String name() { return "early"; }
  static int early() { return 100 / WORKERS; } // warning: division
  static String region() { return REGIONS.get(1); }

  static class Filled extends HashSet<String> {
    private final int parts;

    Filled(List<String> all) {
      super(all);
      parts = Math.max(1, all.size());
    }

    @Override public boolean add(String s) { return super.add(s + 100 / parts); } // warning: division
  }

  static class Counted {
    final int n;

    Counted(int[] all) {
      int found = 1;
      for (int each : all) found -= each;
      n = found;
    }
  }

  static int counted(Counted c) { return 100 / c.n; } // warning: division

  static class Template {
    final int n;

    Template(int n) {
      prepare();
      this.n = Math.max(n, 1);
    }

    void prepare() {}
  }

  static class Prepared extends Template {
    Prepared() { super(1); }

    @Override void prepare() { int share = 100 / n; } // warning: division
  }

  static class Inner {
    final int n;

    class Reader {
      final int share = 100 / n; // warning: division
    }

    Inner(int n) {
      new Reader();
      this.n = Math.max(n, 1);
    }
  }

  static class ByAnonymous {
    final int n;

    private ByAnonymous(int n) { this.n = n; }

    static ByAnonymous one() { return new ByAnonymous(1); }
    static ByAnonymous none() { return new ByAnonymous(0) {}; }
  }

  static int anonymous(ByAnonymous a) { return 100 / a.n; } // warning: division

  static class InLambda {
    final int n;

    private InLambda(int n) { this.n = n; }

    static InLambda one() { return new InLambda(1); }
    static IntFunction<InLambda> any() { return n -> new InLambda(n); }
  }

  static int lambda(InLambda a) { return 100 / a.n; } // warning: division

  static class InHelper {
    final int n;

    private InHelper(int n) { this.n = n; }

    static InHelper one() { return make(1); }
    static InHelper make(int n) { return new InHelper(n); }
  }

  static int helper(InHelper a) { return 100 / a.n; } // warning: division

  static class Cleared {
    final List<String> names;

    Cleared(List<String> given) {
      if (given.isEmpty()) throw new IllegalArgumentException();
      names = new ArrayList<>(given);
    }
  }

  static String cleared(Cleared c) { return c.names.get(0); } // warning: library

  record Checked(int n) {
    Checked {
      if (n <= 0) throw new IllegalArgumentException();
    }

    @Override public int n() { return n - 1; }
  }

  static int accessor(Checked c) { return 100 / c.n(); } // warning: division

  record Size(int n) {
    Size {
      if (n <= 0) throw new IllegalArgumentException();
    }
  }

  static int pattern(Object o) { return o instanceof Size s ? 100 / s.n() : 0; }

  static int refused(int n) {
    try {
      return 100 / new Size(n).n();
    } catch (IllegalArgumentException e) {
      return 100 / n; // warning: division
    }
  }
}
