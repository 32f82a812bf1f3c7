/** Decides a class's obligations, and explains those that fail in the user's names. */
@NullMarked
package dev.assay.verify;

import org.jspecify.annotations.NullMarked;
