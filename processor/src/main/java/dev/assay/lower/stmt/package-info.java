/** The rules for statements and method bodies. */
@NullMarked
package dev.assay.lower.stmt;

import org.jspecify.annotations.NullMarked;
