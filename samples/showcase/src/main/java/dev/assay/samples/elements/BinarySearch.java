package dev.assay.samples.elements;

import dev.assay.qual.Ensures;
import dev.assay.qual.Requires;
import dev.assay.qual.Total;

/** Finds a key in a sorted array, or shows that it is not there. The invariant is inferred. */
public final class BinarySearch {
  private BinarySearch() {}

  @Total
  @Requires("forall(0, a.length, i -> forall(i, a.length, j -> a[i] <= a[j]))")
  @Ensures("result >= 0 ==> result < a.length && a[result] == key")
  @Ensures("result < 0 ==> !exists(0, a.length, i -> a[i] == key)")
  public static int find(int[] a, int key) {
    int low = 0;
    int high = a.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (a[middle] == key) {
        return middle;
      } else if (a[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }
}
