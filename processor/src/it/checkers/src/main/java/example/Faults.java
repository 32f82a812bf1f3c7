package example;

import dev.assay.qual.Positive;

final class Faults {
  static @Positive int forAssay(int x) {
    return x;
  }

  static String forNullness() {
    return null;
  }

  static void forErrorProne() {
    new IllegalStateException();
  }
}
