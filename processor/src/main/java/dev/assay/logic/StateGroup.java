package dev.assay.logic;

/** Which objects can be views of each other, so that a change to one shows in the others. */
public enum StateGroup {
  /** Collections, maps and arrays of references. */
  CONTAINER,
  /** Iterators. They change with their container, even if no other code holds them. */
  CURSOR,
  /** Text, buffers, arrays of primitives, and objects with no views. */
  DATA,
  /** Data that also moves when it is called as an iterator, as a scanner does. */
  DATA_CURSOR,
  /** Library classes whose stubs do not say. */
  ANY;

  /** Whether an object of this group can share state with one of the other. */
  public boolean overlaps(StateGroup other) {
    return this == ANY || other == ANY || isData() == other.isData();
  }

  public boolean isData() {
    return this == DATA || this == DATA_CURSOR;
  }

  /** The group of the arrays with such elements. */
  public static StateGroup ofArrays(Domain elements) {
    return elements == Domain.REFERENCE ? CONTAINER : DATA;
  }
}
