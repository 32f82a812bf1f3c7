package dev.assay.verify.explain;

import dev.assay.finding.Site;
import dev.assay.logic.Symbol;
import dev.assay.logic.Variable;

/** An annotation that would prove a goal, as it is written: {@code @IndexFor("a")}. */
public sealed interface Remedy {
  String annotation();

  /** A refinement of a parameter of the method that fails. */
  record OnParameter(Variable parameter, String annotation) implements Remedy {}

  /** A guard of the method that fails. */
  record OnMethod(String annotation) implements Remedy {}

  /** An invariant of its class. */
  record OnClass(String annotation) implements Remedy {}

  record OnField(Symbol field, String annotation) implements Remedy {}

  /** A refinement of what the method that a call runs returns. */
  record OnResult(Site call, String annotation) implements Remedy {}
}
