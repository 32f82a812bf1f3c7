/**
 * Reads javac's trees as behaviours, checks them against declared effects, and tells the flow
 * analysis what a call leaves alone.
 */
@NullMarked
package dev.assay.summary.effects;

import org.jspecify.annotations.NullMarked;
