/** What is inferred of a class for other classes to use, and how its class file holds that. */
@NullMarked
package dev.assay.contract.stored;

import org.jspecify.annotations.NullMarked;
