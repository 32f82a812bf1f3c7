import dev.assay.qual.*;

/** One fault gives one message, and does not hide the next. */
class OneFaultEach {
  static final @Positive int FIRST = 0; // error: assignment
  static final int @NonEmpty [] SECOND = new int[0]; // error: assignment
  static final @NonEmpty String THIRD = ""; // error: assignment

  static int share(@Positive int parts) { return 100 / parts; }
  static int at(int[] a, @IndexFor("a") int i) { return a[i]; }

  static void independent(int x) {
    share(0); // error: argument
    share(-1); // error: argument
    at(new int[1], 1); // error: argument
    share(x); // error: argument
    share(x);
  }

  static @Positive int followed() {
    @Positive int p = 0; // error: assignment
    return p;
  }

  static String oneCall(String s, int from, int to) { return s.substring(from, to); } // warning: library
  static CharSequence inherited(String s) { return s.subSequence(0, s.length()); }
  @SuppressWarnings("assay:assert")
  static int unreported(int x) { assert x != 0; return 1 / x; } // warning: division
}
