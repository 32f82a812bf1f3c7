/**
 * Java's own rules, each defined once for all stages: the index of the sources, supertypes,
 * members, dispatch, implicit calls, and which classes are the JDK's. Nothing here knows of
 * refinements.
 */
@NullMarked
package dev.assay.java;

import org.jspecify.annotations.NullMarked;
