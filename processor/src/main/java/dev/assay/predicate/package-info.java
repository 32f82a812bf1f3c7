/**
 * The predicate language: from an annotation's text and a scope to a typed term, or to an error
 * with its column.
 */
@NullMarked
package dev.assay.predicate;

import org.jspecify.annotations.NullMarked;
