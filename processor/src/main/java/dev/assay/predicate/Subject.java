package dev.assay.predicate;

/** The value that a refinement speaks of, and how the predicate has used it so far. */
final class Subject {
  final Value value;
  boolean isMentioned;
  boolean isComparedWithNull;

  Subject(Value value) {
    this.value = value;
  }
}
