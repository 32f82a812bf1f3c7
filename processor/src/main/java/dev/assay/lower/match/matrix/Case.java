package dev.assay.lower.match.matrix;

import dev.assay.logic.Term;

/**
 * Values that no unguarded pattern matches.
 *
 * @param source a pattern for them, such as {@code Some(Err(_))} or {@code BLUE}
 * @param condition that the selector is one of them
 */
public record Case(String source, Term condition) {}
