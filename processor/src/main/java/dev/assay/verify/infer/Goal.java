package dev.assay.verify.infer;

import dev.assay.logic.Term;
import dev.assay.verify.execute.PathCondition;

/**
 * A condition to prove on a path, which guides the choice of candidates.
 *
 * @param allowsNull whether it matters only where the arrays and strings that it measures exist
 */
public record Goal(PathCondition path, Term condition, boolean allowsNull) {
  public Goal(PathCondition path, Term condition) {
    this(path, condition, false);
  }
}
