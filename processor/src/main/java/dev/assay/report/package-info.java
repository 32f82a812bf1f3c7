/** Turns findings into javac diagnostics, SARIF and the baseline. */
@NullMarked
package dev.assay.report;

import org.jspecify.annotations.NullMarked;
