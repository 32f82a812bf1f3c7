package dev.assay.core;

import dev.assay.logic.Domain;
import dev.assay.logic.Variable;
import java.util.List;

/**
 * A method, constructor or initialiser. Each has a result variable of its own, so no two are equal.
 *
 * @param parameters the receiver, if any, comes first
 */
public record Routine(String name, List<Variable> parameters, Variable result) {
  public Routine(String name, List<Variable> parameters, Domain result) {
    this(name, List.copyOf(parameters), new Variable("result", result));
  }
}
