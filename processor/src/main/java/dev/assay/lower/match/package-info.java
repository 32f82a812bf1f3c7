/**
 * What Java's class hierarchy says about type tests and patterns: the facts that relate tests on
 * one value, and the cases that a match misses.
 */
@NullMarked
package dev.assay.lower.match;

import org.jspecify.annotations.NullMarked;
