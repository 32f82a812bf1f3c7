package example.wrong;

import dev.assay.qual.NonEmpty;
import example.library.Slices;

final class Wrong {
  static int bucket(int @NonEmpty [] values, int hash) {
    return Slices.at(values, hash % values.length);
  }
}
