package example.right;

import dev.assay.qual.NonEmpty;
import example.library.Slices;

final class Right {
  static int bucket(int @NonEmpty [] values, int hash) {
    return Slices.at(values, (hash & 0x7fffffff) % values.length);
  }
}
