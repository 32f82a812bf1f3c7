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

  static class Contrary implements Iterator<String> {
    private Iterator<String> inner;

    @Ensures("result == !inner.hasNext()")
    public boolean hasNext() { return !inner.hasNext(); }

    @Requires("hasNext()")
    public String next() { return inner == this ? "".substring(1) : ""; } // warning: library
  }
}
