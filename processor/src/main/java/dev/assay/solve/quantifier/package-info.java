/** Turns a question with quantifiers into one without, by instantiating them. */
@NullMarked
package dev.assay.solve.quantifier;

import org.jspecify.annotations.NullMarked;
