/** Tests Assay's promise against the JVM: generates programs, checks them, and runs them. */
@NullMarked
package dev.assay.oracle;

import org.jspecify.annotations.NullMarked;
