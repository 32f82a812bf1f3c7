/** Decides whether facts imply a goal. The only user of JavaSMT. */
@NullMarked
package dev.assay.solve;

import org.jspecify.annotations.NullMarked;
