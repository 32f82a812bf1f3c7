/**
 * The core program: a small structured language into which each of Java's rules is spelled out
 * once.
 */
@NullMarked
package dev.assay.core;

import org.jspecify.annotations.NullMarked;
