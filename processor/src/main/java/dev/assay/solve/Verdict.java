package dev.assay.solve;

/** The answer to one question. */
public enum Verdict {
  PROVED,
  /** The facts can hold while the goal does not. */
  REFUTED,
  /** The budget ran out, or the solver cannot express the question. Never a pass. */
  UNDECIDED
}
