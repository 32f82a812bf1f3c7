package dev.assay.samples.elements;

import dev.assay.qual.Ensures;
import dev.assay.qual.Proof;
import dev.assay.qual.Total;

/** Moves the elements that are less than a pivot to the front, and counts them. */
public final class Partition {
  private Partition() {}

  @Total
  @Ensures("0 <= result <= a.length")
  @Ensures("forall(0, result, k -> a[k] < pivot) && forall(result, a.length, k -> a[k] >= pivot)")
  public static int around(int[] a, int pivot) {
    int less = 0;
    for (int i = 0; i < a.length; i++) {
      Proof.invariant("forall(0, less, k -> a[k] < pivot) && forall(less, i, k -> a[k] >= pivot)");
      if (a[i] < pivot) {
        int small = a[i];
        a[i] = a[less];
        a[less] = small;
        less++;
      }
    }
    return less;
  }
}
