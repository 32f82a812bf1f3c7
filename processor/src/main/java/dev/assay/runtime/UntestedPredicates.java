package dev.assay.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** Counts the predicates that are not tested in full, once for each method that has them. */
final class UntestedPredicates {
  private final Map<Use, Untestable.Reason> reasons = new LinkedHashMap<>();

  private record Use(String methodName, ExecutableElement method, Object predicate) {}

  void add(EntryPoint entry, Object predicate, Untestable.Reason reason) {
    reasons.putIfAbsent(new Use(entry.name(), entry.method(), predicate), reason);
  }

  /** The count, and a line for each reason. */
  Optional<String> note() {
    if (reasons.isEmpty()) {
      return Optional.empty();
    }
    Map<Untestable.Reason, List<String>> places = new EnumMap<>(Untestable.Reason.class);
    reasons.forEach(
        (use, reason) ->
            places.computeIfAbsent(reason, unused -> new ArrayList<>()).add(use.methodName()));
    StringBuilder note = new StringBuilder();
    note.append(reasons.size()).append(reasons.size() == 1 ? " predicate" : " predicates");
    note.append(" cannot be tested at run time");
    places.forEach(
        (reason, methods) ->
            note.append("\n" + methods.size() + " for " + reason.text)
                .append(methods.size() == 1 ? ", in " : ", as in ")
                .append(Collections.min(methods)));
    return Optional.of(note.toString());
  }
}
