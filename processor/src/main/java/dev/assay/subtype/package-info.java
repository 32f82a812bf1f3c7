/**
 * Refinements inside types: viewing a type as its supertype, instantiating type variables, and
 * subtyping.
 */
@NullMarked
package dev.assay.subtype;

import org.jspecify.annotations.NullMarked;
