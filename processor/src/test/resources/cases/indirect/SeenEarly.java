import dev.assay.qual.*;
import java.util.*;
import java.util.stream.Stream;

/** Code that a library call or an initialiser runs may read a field before it is set. */
class SeenEarly {
  static final class Sorted {
    private final @Positive int parts;

    final class Key implements Comparable<Key> {
      @Override public int compareTo(Key other) { return 100 / parts; }
    }

    Sorted() {
      parts = 4;
      Stream.of(new Key(), new Key()).sorted().toList();
    }
  }

  abstract static class Printing {
    Printing() {
      Object self = this;
      String label = "" + self;
    }
  }

  static final class Printed extends Printing {
    private final @Positive int parts;

    Printed() { // error: assignment
      parts = 4;
    }

    @Override public String toString() { return "" + 100 / parts; }
  }

  static final class Unprinted extends Printing {
    private final @Positive int parts;

    Unprinted() {
      parts = 4;
    }

    int share() { return 100 / parts; }
  }

  static final class Constant {
    enum Size {
      ONE;

      Size() { share(); }
    }

    static final Object FIRST = Size.ONE;
    private static final int PARTS = Math.max(1, Integer.getInteger("parts", 4));

    static int share() { return 100 / PARTS; } // warning: division
  }
}
