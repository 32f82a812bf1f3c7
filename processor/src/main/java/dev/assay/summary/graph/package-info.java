/** The call graph: which bodies a call may run, also by way of class files and the JDK. */
@NullMarked
package dev.assay.summary.graph;

import org.jspecify.annotations.NullMarked;
