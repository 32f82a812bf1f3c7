package dev.assay.contract;

import dev.assay.logic.Term;

/**
 * A guard, postcondition or invariant.
 *
 * @param text the predicate as the user wrote it
 */
public record Clause(Term condition, String text) {}
