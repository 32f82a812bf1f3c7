/** The processor's public name. */
@NullMarked
package dev.assay;

import org.jspecify.annotations.NullMarked;
