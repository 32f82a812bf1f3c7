/** The rules for expressions. */
@NullMarked
package dev.assay.lower.expr;

import org.jspecify.annotations.NullMarked;
