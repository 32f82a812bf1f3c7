package dev.assay.predicate;

/** The value that a refinement speaks of, and how the predicate has used it so far. */
final class Subject {
  final TypedTerm value;
  boolean isMentioned;
  boolean isComparedWithNull;

  Subject(TypedTerm value) {
    this.value = value;
  }
}
