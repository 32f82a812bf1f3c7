package dev.assay.summary.alias;

/**
 * What a call does with its receiver or with one argument. It has this form whether it comes from a
 * body, a class file or a stub.
 *
 * @param isChanged whether the call may change the operand's own state
 * @param isKept whether other code may hold the operand afterwards, other than as the result or
 *     through it
 * @param written the outermost {@link Writes level} at which the call, or code that it gives
 *     access, may put other values
 */
record OperandUse(boolean isChanged, boolean isKept, int written, InResult inResult) {
  static final OperandUse READ = new OperandUse(false, false, Writes.NEVER, InResult.NOTHING);
  static final OperandUse UNKNOWN = new OperandUse(true, true, 1, InResult.NOTHING);

  /** What of the operand can be changed through the call's result. */
  enum InResult {
    /** Not its own state: the result is a value, a copy, or cannot be modified. */
    NOTHING,
    /** The result is one of its elements. */
    ELEMENT,
    /** The result is the operand, or shares its state. */
    VIEW
  }

  /** What this does to an object that holds the operand at a level; 1 is the operand itself. */
  OperandUse at(int level) {
    return new OperandUse(
        isChanged && level == 1,
        isKept && level == 1,
        Math.min(Writes.NEVER, written + level - 1),
        InResult.NOTHING);
  }

  OperandUse and(OperandUse other) {
    return new OperandUse(
        isChanged || other.isChanged,
        isKept || other.isKept,
        Math.min(written, other.written),
        InResult.NOTHING);
  }
}
