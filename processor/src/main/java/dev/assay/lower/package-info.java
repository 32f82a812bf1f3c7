/**
 * Turns javac's trees into core programs. Each typing rule stands over the code that applies it, as
 * {@code [Name] premises ==> conclusion}. {@code e : T} gives a type, {@code {v | p}} is a refined
 * one, {@code S <: T} is subtyping, and {@code |- p} is an obligation under the facts of the path.
 */
@NullMarked
package dev.assay.lower;

import org.jspecify.annotations.NullMarked;
