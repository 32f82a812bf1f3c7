/** Solves Horn clauses for loop invariants, private preconditions, results and field invariants. */
@NullMarked
package dev.assay.verify.infer;

import org.jspecify.annotations.NullMarked;
