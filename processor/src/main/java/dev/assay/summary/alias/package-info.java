/**
 * The alias and escape analysis: where a reference goes, where it comes from, and what a call does
 * with it.
 */
@NullMarked
package dev.assay.summary.alias;

import org.jspecify.annotations.NullMarked;
