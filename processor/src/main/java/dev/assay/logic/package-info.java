/** Immutable terms, with normalisation, substitution and printing. */
@NullMarked
package dev.assay.logic;

import org.jspecify.annotations.NullMarked;
