import dev.assay.qual.*;
import java.util.*;

class DefinedObservers {
  static class Repeating implements Iterator<String> {
    private Iterator<String> inner;
    private int left;

    @Ensures("result == (left > 0 || inner.hasNext())")
    public boolean hasNext() { return left > 0 || inner.hasNext(); }

    @Requires("hasNext()")
    public String next() { return left == 0 ? inner.next() : ""; }

    @Requires("hasNext()")
    String skip() { return inner.next(); } // warning: library
  }

  static class Adapter implements Iterator<String> {
    private Enumeration<String> inner;

    @Ensures("result == inner.hasMoreElements()")
    public boolean hasNext() { return inner.hasMoreElements(); }

    @Requires("hasNext()")
    public String next() { return inner.nextElement(); }
  }

  static class Bounded implements Iterator<String> {
    private Iterator<String> inner;
    private int left;

    @Ensures("!result || inner.hasNext()")
    public boolean hasNext() { return left > 0 && inner.hasNext(); }

    @Requires("hasNext()")
    public String next() { return inner.next(); }

    @Requires("!hasNext()")
    int rest() { return inner.hasNext() ? 1 / left : 0; } // warning: division
  }

  static class Contrary implements Iterator<String> {
    private Iterator<String> inner;

    @Ensures("result == !inner.hasNext()")
    public boolean hasNext() { return !inner.hasNext(); }

    @Requires("hasNext()")
    public String next() { return inner == this ? "".substring(1) : ""; } // warning: library
  }
}

/** A callback that writes a promised field changes that observer. */
class PromisedFields {
  static class Counting implements Iterator<String> {
    int left;

    @Ensures("result == (left > 0)")
    public boolean hasNext() { return left > 0; }

    public String next() { left--; return ""; }
  }

  static class Skipping implements Iterator<String> {
    Counting inner;

    public boolean hasNext() { inner.left = 1; return true; }

    public String next() { return ""; }
  }

  static String changed(Iterator<String> a, Iterator<String> b) {
    return a.hasNext() && b.hasNext() ? a.next() : ""; // warning: library
  }
}
