package dev.assay.contract.model;

import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import java.util.Map;

/**
 * A guard, postcondition or invariant.
 *
 * @param text the predicate as the user wrote it
 * @param message the annotation's own message, or empty
 */
public record Clause(Term condition, String text, String message) {
  public Clause(Term condition, String text) {
    this(condition, text, "");
  }

  public Clause substitute(Map<? extends Term, ? extends Term> replacements) {
    return new Clause(Traversal.substitute(condition, replacements), text, message);
  }
}
