import dev.assay.qual.*;
import java.util.*;

/** A guard on an observer has that observer's postcondition, if it only hands the call on. */
class Delegation {
  static class Wrapper implements Iterator<String> {
    Iterator<String> inner;
    Iterator<String> other;

    @Ensures("result == inner.hasNext()")
    public boolean hasNext() { return inner.hasNext(); }

    @Requires("hasNext()")
    public String next() { return inner.next(); }

    String unguarded() { return inner.next(); } // warning: library

    @Requires("hasNext()")
    String fromAnother() { return other.next(); } // warning: library

    @Requires("hasNext()")
    String twice() {
      inner.next();
      return inner.next(); // warning: library
    }

    @Requires("hasNext()")
    String afterReplacing() {
      inner = other;
      return inner.next(); // warning: library
    }
  }

  static class Optimist extends Wrapper {
    @Override public boolean hasNext() { return true; } // error: postcondition
  }

  static class Silent implements Iterator<String> {
    Iterator<String> inner;

    public boolean hasNext() { return true; }

    @Requires("hasNext()")
    public String next() { return inner.next(); } // warning: library
  }

  abstract static class Endless extends AbstractList<String> {
    @Ensures("false")
    public int size() { throw new UnsupportedOperationException(); }

    @Requires("size() >= 0")
    int inverse(int x) { return 1 / x; } // warning: division
  }
}
