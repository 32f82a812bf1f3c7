package dev.assay.lower.call;

import dev.assay.contract.model.Refinement;
import dev.assay.logic.Term;
import dev.assay.lower.body.Flows;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is known of each value at one point of a pipeline.
 *
 * @param lasting these hold for ever, so they can be part of a type
 * @param current these read mutable state, and hold until something is written
 */
record ElementFacts(List<Refinement> lasting, List<Refinement> current) {
  static final ElementFacts NONE = new ElementFacts(List.of(), List.of());

  static ElementFacts of(List<Refinement> facts) {
    return new ElementFacts(
        facts.stream().filter(each -> Flows.isStable(each.condition())).toList(),
        facts.stream().filter(each -> !Flows.isStable(each.condition())).toList());
  }

  /** Those of the refinements that can be said of a value of this sort. */
  static List<Refinement> about(Term value, List<Refinement> refinements) {
    return refinements.stream().filter(each -> each.subject().sort() == value.sort()).toList();
  }

  ElementFacts onlyLasting() {
    return new ElementFacts(lasting, List.of());
  }

  ElementFacts and(ElementFacts other) {
    return new ElementFacts(join(lasting, other.lasting), join(current, other.current));
  }

  ElementFacts or(ElementFacts other) {
    return new ElementFacts(
        Inferred.either(lasting, other.lasting),
        current.isEmpty() && other.current.isEmpty()
            ? List.of()
            : Inferred.either(all(), other.all()));
  }

  Term holdOf(Term value) {
    return Shapes.holds(about(value, all()), value);
  }

  List<Refinement> all() {
    return join(lasting, current);
  }

  private static List<Refinement> join(List<Refinement> some, List<Refinement> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
