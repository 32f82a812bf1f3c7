/** What the operators mean to a solver: their values in a model, and lemmas about the hard ones. */
@NullMarked
package dev.assay.solve.builtin.theory;

import org.jspecify.annotations.NullMarked;
