/**
 * Reads the annotations that are written in source, class files and stubs into one form, without
 * giving them a meaning.
 */
@NullMarked
package dev.assay.contract.read;

import org.jspecify.annotations.NullMarked;
