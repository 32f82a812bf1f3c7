package dev.assay.core;

import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;

/** The height of a tree of records, which is greater than that of each of its components. */
public final class Heights {
  private static final Symbol HEIGHT =
      Symbol.of(
          "(height)", "height", Domain.LENGTH, Symbol.Notation.STATIC_METHOD, Symbol.Storage.NONE);

  private Heights() {}

  public static Term of(Term reference) {
    return Terms.apply(HEIGHT, reference);
  }
}
