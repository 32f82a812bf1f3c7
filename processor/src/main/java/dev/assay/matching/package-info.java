/**
 * Finds the cases that a list of patterns misses, by splitting a pattern matrix column by column.
 */
@NullMarked
package dev.assay.matching;

import org.jspecify.annotations.NullMarked;
