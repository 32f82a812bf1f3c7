package dev.assay.contract.check;

import dev.assay.java.Nodes;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** What the meaning of an index takes from code, by element of {@code Resolved}. */
record StoredIndexFacts(PredicateMembers members, EffectivelyFinalFields finalFields) {
  Map<String, Object> of(VariableElement field) {
    return !Nodes.isFinal(field) && finalFields.isFinal(field)
        ? Map.of(EffectivelyFinalFields.ELEMENT, 1)
        : Map.of();
  }

  Map<String, Object> of(ExecutableElement method) {
    List<String> equations = new ConstructedFields(members).equations(method);
    return !equations.isEmpty()
        ? Map.of(ConstructedFields.ELEMENT, equations)
        : members
            .sequences()
            .stored(method, members)
            .map(length -> Map.<String, Object>of(CustomSequences.ELEMENT, length))
            .orElse(Map.of());
  }
}
