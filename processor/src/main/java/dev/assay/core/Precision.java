package dev.assay.core;

/** How closely a body is followed. Either way, what is proved is true. */
public enum Precision {
  FULL,
  /**
   * For a second try at a body that ran out of steps: no helper is inlined, no definition is
   * unfolded, the heap remembers little, and loops get only the plainest invariants.
   */
  COARSE
}
