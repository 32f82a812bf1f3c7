/** The rules for calls, lambdas and method references. {@code Invocation} has the call rule. */
@NullMarked
package dev.assay.lower.call;

import org.jspecify.annotations.NullMarked;
