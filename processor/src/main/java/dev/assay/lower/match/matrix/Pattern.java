package dev.assay.lower.match.matrix;

import java.util.List;

/** What stands after {@code case} or {@code instanceof}. */
public sealed interface Pattern {
  Pattern ANY = new Any();

  /** Matches everything. */
  record Any() implements Pattern {}

  /**
   * Matches the members of a set.
   *
   * @param components for a record pattern, what each component must match; otherwise empty
   */
  record Member(ValueSet set, List<Pattern> components) implements Pattern {}
}
