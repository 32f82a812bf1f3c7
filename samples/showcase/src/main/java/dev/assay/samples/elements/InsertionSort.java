package dev.assay.samples.elements;

import dev.assay.qual.Ensures;
import dev.assay.qual.Proof;
import dev.assay.qual.Total;

/** Sorts in place. The order is proved; that the elements stay the same ones is not. */
public final class InsertionSort {
  private InsertionSort() {}

  @Total
  @Ensures("forall(0, a.length, p -> forall(p, a.length, q -> a[p] <= a[q]))")
  public static void sort(int[] a) {
    for (int i = 0; i < a.length; i++) {
      Proof.invariant("forall(0, i, p -> forall(p, i, q -> a[p] <= a[q]))");
      for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
        // All is in order, except that the element at j may be too small.
        Proof.invariant("forall(0, i + 1, p -> forall(p, i + 1, q -> q == j || a[p] <= a[q]))");
        int moved = a[j];
        a[j] = a[j - 1];
        a[j - 1] = moved;
      }
    }
  }
}
