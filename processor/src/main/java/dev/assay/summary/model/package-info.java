/**
 * What running a piece of code may do: its effects, each with the chain of calls down to its cause,
 * and the parts of the heap that it may write.
 */
@NullMarked
package dev.assay.summary.model;

import org.jspecify.annotations.NullMarked;
