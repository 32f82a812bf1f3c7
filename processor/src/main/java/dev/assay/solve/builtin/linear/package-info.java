/**
 * A small solver for clauses over linear integer inequalities. It starts in no time and counts its
 * own work, which suits the thousands of easy questions in a compilation. It knows nothing of
 * terms.
 */
@NullMarked
package dev.assay.solve.builtin.linear;

import org.jspecify.annotations.NullMarked;
