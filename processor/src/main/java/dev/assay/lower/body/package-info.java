/** What every rule works on: the body being lowered, its values, and the check of a flow. */
@NullMarked
package dev.assay.lower.body;

import org.jspecify.annotations.NullMarked;
