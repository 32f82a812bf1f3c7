package dev.assay.logic;

import java.util.List;

/**
 * An immutable expression of the logic. Terms share subterms, so a walk must remember what it has
 * seen; {@link Traversal} does. Build them with {@link Terms}, which normalises.
 */
public sealed interface Term permits Literal, Variable, Compound {
  Sort sort();

  /** A range that holds every value of an integer term, whatever its variables are. */
  Interval bounds();

  /** Whether it or any part of it is a float. It takes constant time. */
  default boolean hasFloats() {
    return sort().isFloating();
  }

  default List<Term> arguments() {
    return List.of();
  }
}
