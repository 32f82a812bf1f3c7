/**
 * {@code assay infer}: writes the contracts that a code base lacks. Contracts are only proposed
 * here. The checker then judges them as it would a user's, so no fault here can make a false proof.
 */
@NullMarked
package dev.assay.infer;

import org.jspecify.annotations.NullMarked;
