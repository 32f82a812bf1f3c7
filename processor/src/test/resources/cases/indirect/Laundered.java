import dev.assay.qual.*;

/** A generic method hands back the refinements that a subclass gave to its supertype. */
class Laundered {
  static final class Ratio implements Comparable<@Positive Integer> {
    @Override public int compareTo(@Positive Integer other) { return 100 / other; }
  }

  static <T> T same(T value) { return value; }

  static void compare() {
    Comparable<Integer> ratio = new Ratio();
    Comparable<Integer> again = same(ratio);
    again.compareTo(1);
    again.compareTo(0); // error: argument
  }
}
