package example.library;

import dev.assay.qual.Refined;

public final class Slices {
  private Slices() {}

  public static int at(int[] values, @Refined("0 <= _ && _ < values.length") int position) {
    return values[position];
  }
}
