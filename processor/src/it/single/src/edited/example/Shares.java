package example;

import dev.assay.qual.Requires;

final class Shares {
  @Requires("people > 2")
  static int each(int total, int people) {
    return total / people;
  }
}
