/**
 * The solver that needs no start-up: a linear abstraction that is refined by lemmas on demand, a
 * local search, and the minimiser of counterexamples.
 */
@NullMarked
package dev.assay.solve.builtin;

import org.jspecify.annotations.NullMarked;
