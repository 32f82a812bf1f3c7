package dev.assay.predicate;

import java.util.Map;
import java.util.Set;

/**
 * Where a predicate is written.
 *
 * @param subjectNames the names that mean the subject here, besides {@code _}
 * @param elements inside an alias, the values of its elements
 */
public record Context(Scope scope, Set<String> subjectNames, Map<String, Argument> elements) {
  public static Context of(Scope scope) {
    return new Context(scope, Set.of(), Map.of());
  }

  /** The value of an alias's element. */
  public sealed interface Argument {}

  /** A number, character, boolean or enum constant. */
  public record Constant(TypedTerm value) implements Argument {}

  /** A string, which is an expression in the context where the alias is used. */
  public record Source(String text, Context context) implements Argument {}
}
