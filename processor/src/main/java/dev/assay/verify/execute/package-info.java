/** Runs core programs on symbols, and gives their obligations with what is known at each. */
@NullMarked
package dev.assay.verify.execute;

import org.jspecify.annotations.NullMarked;
