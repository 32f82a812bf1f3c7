/** The rules for calls, lambdas and method references. {@code Invocation} states the call rule. */
@NullMarked
package dev.assay.lower.call;

import org.jspecify.annotations.NullMarked;
