/** Puts verdicts into words: failures in the user's names, suggestions, dead arms and holes. */
@NullMarked
package dev.assay.verify.explain;

import org.jspecify.annotations.NullMarked;
