package dev.assay.solve.builtin.theory;

/** Whether some formulas can all hold. */
public sealed interface Satisfiability {
  /** They do, in this model. */
  record Satisfied(Model model) implements Satisfiability {}

  /** There is no model, or none was found. */
  enum Without implements Satisfiability {
    IMPOSSIBLE,
    UNKNOWN
  }

  Satisfiability IMPOSSIBLE = Without.IMPOSSIBLE;
  Satisfiability UNKNOWN = Without.UNKNOWN;
}
