package dev.assay.effects;

import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;

/** The part of an object that a write changes. */
public sealed interface Place {
  Place HIDDEN = new Hidden();

  record Field(Symbol symbol) implements Place {}

  record Elements(Domain domain) implements Place {}

  /** A library object's own state, or ghost state. */
  record Hidden() implements Place {}
}
