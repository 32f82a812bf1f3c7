package dev.assay.core;

import dev.assay.logic.Domain;
import dev.assay.logic.Variable;
import java.util.List;

/** The identity of a method, constructor or initialiser. */
public final class Routine {
  private final String name;
  private final Variable result;
  private final List<Variable> parameters;

  public Routine(String name, List<Variable> parameters, Domain result) {
    this.result = new Variable("result", result);
    this.name = name;
    this.parameters = List.copyOf(parameters);
  }

  public Variable result() {
    return result;
  }

  public String name() {
    return name;
  }

  /** The receiver, if any, comes first. */
  public List<Variable> parameters() {
    return parameters;
  }
}
