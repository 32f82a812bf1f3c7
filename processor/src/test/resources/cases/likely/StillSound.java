import dev.assay.qual.*;

/** No written contract is proved on the strength of a finding that is left out. */
class StillSound {
  static @Positive int asserted(int x) {
    assert x > 0;
    return x; // error: return
  }

  static @Positive int unmatched(int code) {
    int size = 0;
    switch (code) {
      case 1 -> size = 10;
      case 2 -> size = 20;
    }
    return size; // error: return
  }

  static @NonNegative int thrownOtherwise(int[] a, int i) {
    a[i] = 0;
    return i;
  }

  @Invariant("low <= high")
  static final class Range {
    private int low, high;

    void shift(int[] steps) {
      if (high > 1000) return;
      low = high + 1;
      steps[0] = 1; // error: invariant
      high = low;
    }
  }

  static class Box {
    int size;
    int size() { return size; }
  }

  static class Shrinking extends Box {
    @Override int size() { return size--; }
  }

  static @Positive int twice(Box box) { return box.size() > 0 ? box.size() : 1; } // error: return

  @Checked static int checked(int[] a, int i) { return a[i]; } // error: index
  @Total static int total(int x) { return 10 / x; } // error: division
  static int neither(int[] a, int i) { return a[i]; }
  static int likely(int[] a) { return a[a.length]; } // warning: index
}
