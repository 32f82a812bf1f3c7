package dev.assay.predicate;

import dev.assay.logic.Term;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * What names mean where a predicate is written. A method throws {@link PredicateException} for
 * something that exists and may not be used, and for a member that does not exist.
 */
public interface Scope {
  /** A parameter (by name or as {@code #1}), local, field, constant or {@code this}. */
  Optional<TypedTerm> variable(String name);

  /** What kind of variable a name is, as in "a parameter". */
  String describe(String variable);

  /** The names of the variables, to suggest one. */
  Collection<String> variables();

  /** Advice to add when a name means nothing here; may be empty. */
  String adviceOnUnknownNames();

  /** A class by its simple or qualified name, or an array of any type. */
  Optional<ValueType> type(String name);

  ValueType stringType();

  TypedTerm field(TypedTerm receiver, String name);

  TypedTerm staticField(ValueType owner, String name);

  /** A call with no qualifier. */
  TypedTerm call(String name, List<TypedTerm> arguments);

  TypedTerm call(TypedTerm receiver, String name, List<TypedTerm> arguments);

  TypedTerm staticCall(ValueType owner, String name, List<TypedTerm> arguments);

  TypedTerm element(TypedTerm array, Term index);

  /** The length of an array, string, collection or map. */
  Term length(TypedTerm sequence);

  Term isInstance(TypedTerm value, ValueType type);

  /** A term's value on entry to the method. */
  Term old(Term term);
}
