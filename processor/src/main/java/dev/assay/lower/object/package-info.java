/** The rules for objects: fields, arrays, construction, invariants and overriding. */
@NullMarked
package dev.assay.lower.object;

import org.jspecify.annotations.NullMarked;
