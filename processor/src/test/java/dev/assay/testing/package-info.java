/** Compiles sources with Assay and compares what it says with the marks in them. */
@NullMarked
package dev.assay.testing;

import org.jspecify.annotations.NullMarked;
