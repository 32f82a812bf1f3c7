/** Termination of loops and recursion, by guessed or given measures. */
@NullMarked
package dev.assay.totality;

import org.jspecify.annotations.NullMarked;
