/** Answers what explanations ask about the source: what a place can name, and where help goes. */
@NullMarked
package dev.assay.report.wording;

import org.jspecify.annotations.NullMarked;
