/**
 * Run-time checks at entry: turns contracts into typed trees, which javac then compiles with the
 * user's own. It runs after the analysis, which never sees them.
 */
@NullMarked
package dev.assay.runtime;

import org.jspecify.annotations.NullMarked;
