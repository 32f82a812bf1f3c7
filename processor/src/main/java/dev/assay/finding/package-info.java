/** What the stages find, as plain data: a key, a place and a message. */
@NullMarked
package dev.assay.finding;

import org.jspecify.annotations.NullMarked;
