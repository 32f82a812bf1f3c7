package dev.assay.samples.histogram;

import dev.assay.qual.Checked;
import dev.assay.qual.IndexFor;
import dev.assay.qual.Length;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Percentage;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import dev.assay.qual.Requires;

/** Counts values into buckets. No index or division here can fail. */
@Checked
public final class Histogram {
  private Histogram() {}

  /** How many values fall into each bucket, by their remainder. */
  public static int @Length("buckets") [] count(int[] values, @Positive int buckets) {
    int[] counts = new int[buckets];
    for (int value : values) {
      counts[Math.floorMod(value, buckets)]++;
    }
    return counts;
  }

  /** The first of the fullest buckets. */
  public static @IndexFor("counts") int fullest(int @NonEmpty [] counts) {
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      if (counts[i] > counts[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Where a key is in a sorted array, or -1. */
  public static @Refined("-1 <= _ && _ < sorted.length") int find(int[] sorted, int key) {
    int low = 0;
    int high = sorted.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else if (sorted[middle] > key) {
        high = middle - 1;
      } else {
        return middle;
      }
    }
    return -1;
  }

  /** A part of a whole, rounded down. */
  @Requires("0 <= part && part <= whole")
  public static @Percentage long share(int part, @Positive int whole) {
    return 100L * part / whole;
  }
}
