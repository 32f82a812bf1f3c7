/**
 * Tells the failures that the code's own text leads to from those that only lack a contract. It
 * decides what is shown, and never what is proved.
 */
@NullMarked
package dev.assay.verify.likely;

import org.jspecify.annotations.NullMarked;
