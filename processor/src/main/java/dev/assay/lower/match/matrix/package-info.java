/**
 * Finds the cases that a list of patterns misses, by splitting a pattern matrix column by column.
 */
@NullMarked
package dev.assay.lower.match.matrix;

import org.jspecify.annotations.NullMarked;
