package dev.assay.verify.explain;

import dev.assay.logic.Variable;

/** An annotation that would prove a goal, as it is written: {@code @IndexFor("a")}. */
public sealed interface Remedy {
  String annotation();

  /** A refinement of a parameter of the method that fails. */
  record OnParameter(Variable parameter, String annotation) implements Remedy {}

  /** A guard of the method that fails. */
  record OnMethod(String annotation) implements Remedy {}
}
