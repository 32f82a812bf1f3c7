package dev.assay.verify.infer;

import dev.assay.logic.Term;
import dev.assay.verify.execute.Path;

/**
 * Something that it would be good to know on a path.
 *
 * @param excusesNull whether it matters only where the arrays and strings that it measures exist
 */
public record Goal(Path path, Term condition, boolean excusesNull) {
  public Goal(Path path, Term condition) {
    this(path, condition, false);
  }
}
