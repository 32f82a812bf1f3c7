package example.right;

import dev.assay.qual.Percentage;
import dev.assay.qual.Positive;
import dev.assay.qual.Requires;

/** Its proof is not linear, so this module must load Z3. */
final class Share {
  @Requires("0 <= part && part <= whole")
  static @Percentage long of(int part, @Positive int whole) {
    return 100L * part / whole;
  }
}
