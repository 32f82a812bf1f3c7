package dev.assay.solve;

import dev.assay.solve.theory.Model;

/** Whether some formulas can all hold. */
sealed interface Outcome {
  /** They do, in this model. */
  record Satisfied(Model model) implements Outcome {}

  /** There is no model, or none was found. */
  enum Without implements Outcome {
    IMPOSSIBLE,
    UNKNOWN
  }

  Outcome IMPOSSIBLE = Without.IMPOSSIBLE;
  Outcome UNKNOWN = Without.UNKNOWN;
}
