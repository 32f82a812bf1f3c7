package dev.assay.summary.model;

import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;

/** The part of an object that a write changes. */
public sealed interface HeapLocation {
  HeapLocation HIDDEN = new Hidden();

  record Field(Symbol symbol) implements HeapLocation {}

  record Elements(Domain domain) implements HeapLocation {}

  /** A library object's own state, or ghost state. */
  record Hidden() implements HeapLocation {}
}
