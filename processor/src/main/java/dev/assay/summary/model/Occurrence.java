package dev.assay.summary.model;

import org.jspecify.annotations.Nullable;

/**
 * An action of a body, with the step that brings it about.
 *
 * @param source if that step is a call, the callee's action behind this one
 */
public record Occurrence(Action action, Step.Label label, @Nullable Source source) {
  /** An action of another body, in that body's terms. */
  public record Source(Behaviour behaviour, Action action) {}
}
