package dev.assay.finding;

/** The two parts of a range check, which the Index Checker's suppressions tell apart. */
public enum Half {
  /** That a number is at least some constant. */
  LOWER,
  /** Every other comparison of numbers. */
  UPPER
}
