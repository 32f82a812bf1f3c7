/**
 * Decides whether facts imply a goal: the interface, and a portfolio of the two kinds of solver.
 */
@NullMarked
package dev.assay.solve;

import org.jspecify.annotations.NullMarked;
