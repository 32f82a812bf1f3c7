/** Symbolic execution of core programs, which gives obligations and Horn clauses. */
@NullMarked
package dev.assay.verify.execute;

import org.jspecify.annotations.NullMarked;
