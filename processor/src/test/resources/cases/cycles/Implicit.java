import dev.assay.qual.*;
import java.util.*;

class Implicit {
  static final class Handle implements AutoCloseable {
    @Total public void close() { try (Handle other = new Handle()) {} } // error: termination
  }

  static final class Quiet implements AutoCloseable {
    @Total public void close() {}
    @Total static void use() { try (Quiet q = new Quiet()) {} }
  }

  record Cons(int head, Cons tail) {
    @Total public String toString() { return head + ":" + tail; }
  }

  static final class Appended {
    @Total public String toString() { String s = ""; s += this; return s; } // error: termination
  }

  static final class Built {
    @Total public String toString() { return String.valueOf(this); } // error: termination|total
  }

  static class Initialised {
    final int depth = make();
    @Total Initialised() {}
    @Total static int make() { return 0; }
  }

  static class Endless {
    @Total static int make() {
      new Object() { final int depth = make(); }; // error: termination|total
      return 0;
    }
  }

  interface Shown { @Total String toString(); }

  record Frame(Shown inside) implements Shown {}

  static final class Mirror implements Shown {
    public String toString() { return "" + new Frame(this); } // error: termination
  }

  static final class Spinning {
    @Override public String toString() { return toString(); }
  }

  interface Printed { @Total String toString(); }

  record Holder(Spinning inside) implements Printed {} // error: override

  record Label(String text, List<Integer> sizes) implements Shown {}
}
