package dev.assay.samples.elements;

import dev.assay.qual.Invariant;
import dev.assay.qual.Positive;
import dev.assay.qual.Proof;

/** A bounded priority queue in which no element is less than its parent. */
@Invariant("0 <= size <= items.length")
@Invariant("forall(1, size, k -> items[(k - 1) / 2] <= items[k])")
public final class BinaryHeap {
  private final int[] items;
  private int size;

  public BinaryHeap(@Positive int capacity) {
    items = new int[capacity];
  }

  /** Adds an item, unless the heap is full. */
  public boolean offer(int item) {
    if (size == items.length) {
      return false;
    }
    int at = size;
    items[at] = item;
    size++;
    while (at > 0 && items[(at - 1) / 2] > item) {
      Proof.invariant("0 <= at < size && items[at] == item");
      Proof.invariant("forall(1, size, k -> k == at || items[(k - 1) / 2] <= items[k])");
      Proof.invariant(
          "forall(1, size, k -> at > 0 && (k - 1) / 2 == at ==> items[(at - 1) / 2] <= items[k])");
      int parent = (at - 1) / 2;
      items[at] = items[parent];
      items[parent] = item;
      at = parent;
    }
    return true;
  }

  /** Removes the item at the root, or gives the fallback if the heap is empty. */
  public int poll(int fallback) {
    if (size == 0) {
      return fallback;
    }
    int root = items[0];
    size--;
    int item = items[size];
    int at = 0;
    items[at] = item;
    while (at < size / 2) {
      Proof.invariant("0 <= at < items.length && items[at] == item");
      Proof.invariant("forall(1, size, k -> (k - 1) / 2 == at || items[(k - 1) / 2] <= items[k])");
      Proof.invariant(
          "forall(1, size, k -> at > 0 && (k - 1) / 2 == at ==> items[(at - 1) / 2] <= items[k])");
      int child = 2 * at + 1;
      if (child + 1 < size && items[child + 1] < items[child]) {
        child++;
      }
      if (item <= items[child]) {
        break;
      }
      items[at] = items[child];
      items[child] = item;
      at = child;
    }
    return root;
  }
}
