package dev.assay.infer;

import dev.assay.execute.Path;
import dev.assay.logic.Term;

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
