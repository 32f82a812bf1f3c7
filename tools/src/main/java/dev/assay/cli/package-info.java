/** The command line that the {@code assay} script starts. */
@NullMarked
package dev.assay.cli;

import org.jspecify.annotations.NullMarked;
