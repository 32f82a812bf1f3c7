/** Turns javac's trees into core programs, spelling out each of Java's rules once. */
@NullMarked
package dev.assay.lower;

import org.jspecify.annotations.NullMarked;
