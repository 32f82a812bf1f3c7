package dev.assay.entrycost;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import dev.assay.qual.Requires;
import java.math.BigDecimal;
import java.util.List;

/** Entry points that do next to nothing, so that their checks are what is measured. */
public final class Contracted {
  private Contracted() {}

  public record Line(@Positive int quantity, @NonNegative BigDecimal price) {}

  public static int positive(@Positive int n) {
    return n;
  }

  @Requires("offset + length <= size")
  public static long sumOfLongs(long offset, long length, long size) {
    return offset;
  }

  public static int regex(@Refined("_.matches(\"[A-Z]{2}[0-9]{6}\")") String code) {
    return code.length();
  }

  public static int elements(List<@Positive Integer> counts) {
    return counts.size();
  }

  @Requires("forall(1, a.length, i -> a[i - 1] <= a[i])")
  public static int sorted(int[] a) {
    return a.length;
  }
}
