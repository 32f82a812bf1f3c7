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
  Optional<Value> variable(String name);

  /** What kind of variable a name is, as in "a parameter". */
  String describe(String variable);

  /** The names of the variables, to suggest one. */
  Collection<String> variables();

  /** Advice to add when a name means nothing here; may be empty. */
  String adviceOnUnknownNames();

  /** A class by its simple or qualified name, or an array of any type. */
  Optional<ValueType> type(String name);

  ValueType stringType();

  Value field(Value receiver, String name);

  Value staticField(ValueType owner, String name);

  /** A call with no qualifier. */
  Value call(String name, List<Value> arguments);

  Value call(Value receiver, String name, List<Value> arguments);

  Value staticCall(ValueType owner, String name, List<Value> arguments);

  Value element(Value array, Term index);

  /** The length of an array, string, collection or map. */
  Term length(Value sequence);

  Term isInstance(Value value, ValueType type);

  /** A term's value on entry to the method. */
  Term old(Term term);
}
