/**
 * The compiler's callbacks, the options, the Checker Framework type system and the run of the
 * stages.
 */
@NullMarked
package dev.assay.checker;

import org.jspecify.annotations.NullMarked;
