package dev.assay.contract.model;

import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.Map;

/**
 * One predicate on a type.
 *
 * @param subject stands for the value; a reference for any reference type, boxes included
 * @param condition the whole meaning: where null is allowed it is {@code subject == null || ...}
 * @param text the predicate as the user wrote it, with an alias's elements filled in and {@code _}
 *     for the subject
 * @param message the annotation's own message, or empty
 */
public record Refinement(Variable subject, Term condition, String text, String message) {
  /** That {@code value} satisfies this refinement. */
  public Term of(Term value) {
    return Traversal.substitute(condition, Map.of(subject, value));
  }

  public Refinement substitute(Map<? extends Term, ? extends Term> replacements) {
    return new Refinement(subject, Traversal.substitute(condition, replacements), text, message);
  }
}
