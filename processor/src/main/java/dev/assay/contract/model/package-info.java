/** Contracts as plain data: signatures, refined types and bounds on effects. */
@NullMarked
package dev.assay.contract.model;

import org.jspecify.annotations.NullMarked;
