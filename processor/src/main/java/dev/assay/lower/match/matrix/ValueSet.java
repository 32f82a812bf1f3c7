package dev.assay.lower.match.matrix;

import dev.assay.logic.Term;
import java.util.List;
import java.util.Optional;

/** The non-null values of a type, or one enum or boolean constant. */
public interface ValueSet {
  /** A pattern that matches the whole set, such as {@code Square(_)} or {@code BLUE}. */
  default String source() {
    return name();
  }

  /** The type's or the constant's simple name. */
  String name();

  /** That the value is a member. */
  Term contains(Term value);

  /** Whether every member is certainly in the other set. */
  boolean isWithin(ValueSet other);

  /** Whether certainly no member is in the other set. */
  boolean isDisjointFrom(ValueSet other);

  /** Smaller sets that hold every member between them, if the type is closed. They may overlap. */
  default Optional<List<ValueSet>> alternatives() {
    return Optional.empty();
  }

  /** The components of a value, if this is a record type. */
  default List<Component> components(Term value) {
    return List.of();
  }

  /** A record component: the values that its type allows, and the one that it has. */
  record Component(ValueSet type, Term value) {}
}
