/** The Checker Framework type system: refined types, their subtyping and their instantiation. */
@NullMarked
package dev.assay.typesystem;

import org.jspecify.annotations.NullMarked;
