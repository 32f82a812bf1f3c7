/** Termination of loops and recursion, by guessed or given measures. */
@NullMarked
package dev.assay.verify.totality;

import org.jspecify.annotations.NullMarked;
