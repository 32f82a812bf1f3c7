/** What a class's own source shows about the use of its variables, fields and methods. */
@NullMarked
package dev.assay.summary.usage;

import org.jspecify.annotations.NullMarked;
