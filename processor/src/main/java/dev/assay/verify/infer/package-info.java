/**
 * Infers loop invariants, private preconditions and field invariants: proposes candidates and keeps
 * those that are inductive.
 */
@NullMarked
package dev.assay.verify.infer;

import org.jspecify.annotations.NullMarked;
