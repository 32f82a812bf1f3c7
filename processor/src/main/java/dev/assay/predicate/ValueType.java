package dev.assay.predicate;

import dev.assay.logic.Domain;
import java.util.Optional;

/** What the predicate language needs to know of a type. */
public interface ValueType {
  Domain domain();

  /** The domain of the value inside a box, a big number or a {@code String}. */
  Optional<Domain> content();

  /** The type as messages name it. */
  String describe();
}
