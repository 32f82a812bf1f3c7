/** Writes questions as SMT-LIB and puts them to a solver through JavaSMT. */
@NullMarked
package dev.assay.solve.smt;

import org.jspecify.annotations.NullMarked;
