package dev.assay.samples.ring;

import dev.assay.qual.Checked;
import dev.assay.qual.Ensures;
import dev.assay.qual.IndexFor;
import dev.assay.qual.Invariant;
import dev.assay.qual.Positive;
import dev.assay.qual.Pure;
import dev.assay.qual.Requires;

/** A first-in, first-out queue of integers in an array that doubles when it is full. */
@Checked
@Invariant("0 <= head < items.length && 0 <= size <= items.length")
public final class RingBuffer {
  private int[] items;
  private int head;
  private int size;

  public RingBuffer(@Positive int capacity) {
    items = new int[capacity];
  }

  @Pure
  public int size() {
    return size;
  }

  @Ensures("size() == old(size()) + 1")
  public void add(int item) {
    if (size == items.length) {
      grow();
    }
    items[slot(size)] = item;
    size++;
  }

  /** The item with this many before it. */
  @Requires("0 <= position < size()")
  public int get(int position) {
    return items[slot(position)];
  }

  /** Takes out the oldest item. */
  @Requires("size() > 0")
  @Ensures("size() == old(size()) - 1")
  public int remove() {
    int item = items[head];
    head = (head + 1) % items.length;
    size--;
    return item;
  }

  @Requires("0 <= position < items.length")
  private @IndexFor("items") int slot(int position) {
    int untilEnd = items.length - head;
    return position < untilEnd ? head + position : position - untilEnd;
  }

  @Ensures("items.length > size")
  private void grow() {
    int[] larger = new int[Math.multiplyExact(items.length, 2)];
    int untilEnd = items.length - head;
    System.arraycopy(items, head, larger, 0, untilEnd);
    System.arraycopy(items, 0, larger, untilEnd, head);
    items = larger;
    head = 0;
  }
}
