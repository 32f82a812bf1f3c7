/** Signatures: the refined types and contracts of elements, from source, stubs and class files. */
@NullMarked
package dev.assay.contract.check;

import org.jspecify.annotations.NullMarked;
