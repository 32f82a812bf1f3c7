/**
 * Checks one file at a time as it is edited, against class files of the others that it keeps up to
 * date. Places are offsets in a text, and nothing here knows the protocol.
 */
@NullMarked
package dev.assay.incremental;

import org.jspecify.annotations.NullMarked;
