package example.library;

import dev.assay.qual.NonNegative;

/** Its proof is beyond the built-in search, so this module must load Z3. */
final class Gap {
  static @NonNegative long squared(short a, short b) {
    return (long) a * a + (long) b * b - 2L * a * b;
  }
}
