package dev.assay.lower.match.matrix;

import dev.assay.logic.Term;
import java.util.List;
import java.util.Optional;

/** The non-null values of a type, or one enum or boolean constant. */
public interface ValueSet {
  /** A pattern that matches the whole set, such as {@code Square(_)} or {@code BLUE}. */
  String source();

  /** The type's or the constant's simple name. */
  String name();

  /** That the value is a member. */
  Term contains(Term value);

  /** Whether every member is certainly in the other set. */
  boolean isWithin(ValueSet other);

  /** Whether certainly no member is in the other set. */
  boolean isDisjointFrom(ValueSet other);

  /** Smaller sets that hold every member between them, if the type is closed. They may overlap. */
  Optional<List<ValueSet>> alternatives();

  /** The components of a value, if this is a record type. */
  List<Component> components(Term value);

  /** A record component: the values that its type allows, and the one that it has. */
  record Component(ValueSet type, Term value) {}
}
