package dev.assay.core;

import dev.assay.logic.Variable;
import java.util.List;

/** The identity of a method, constructor or initialiser. */
public final class Routine {
  private final String name;
  private final List<Variable> parameters;

  public Routine(String name, List<Variable> parameters) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
  }

  public String name() {
    return name;
  }

  /** The receiver, if any, comes first. */
  public List<Variable> parameters() {
    return parameters;
  }
}
