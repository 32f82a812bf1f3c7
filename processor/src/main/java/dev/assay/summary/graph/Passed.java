package dev.assay.summary.graph;

import java.util.List;

/**
 * What a callee's operand is known to be, in terms of its caller's. The receiver, if there is one,
 * is operand 0.
 *
 * @param isSmaller whether it is not the caller's operand itself, but an object that was made
 *     before it or, if that is a number and not negative, a lower one
 */
public record Passed(int operand, boolean isSmaller) {
  static final Passed UNKNOWN = new Passed(-1, false);

  static Passed same(int operand) {
    return new Passed(operand, false);
  }

  public boolean isKnown() {
    return operand >= 0;
  }

  Passed smaller() {
    return isKnown() ? new Passed(operand, true) : this;
  }

  /** The same value for the caller's caller, which passed these operands. */
  Passed through(List<Passed> outer) {
    if (!isKnown() || operand >= outer.size()) {
      return UNKNOWN;
    }
    return isSmaller ? outer.get(operand).smaller() : outer.get(operand);
  }
}
