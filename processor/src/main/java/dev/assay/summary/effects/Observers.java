package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.core.Frame;
import dev.assay.java.Nodes;
import dev.assay.logic.Symbol;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Origin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Which library observers, such as an iterator's {@code hasNext}, show a field of the program's.
 */
final class Observers {
  private final EffectInference inference;
  private @Nullable Map<Symbol, Set<String>> ofOtherObjects;

  Observers(EffectInference inference) {
    this.inference = inference;
  }

  /** The library types that some other object implements by reading the field. */
  Set<String> of(Symbol field) {
    if (ofOtherObjects == null) {
      ofOtherObjects = index();
    }
    return ofOtherObjects.getOrDefault(field, Set.of());
  }

  /** Whether a class answers a library's query from more than the fields of its own instance. */
  boolean isView(TypeElement type) {
    return inference.overrides.of(type).stream()
        .filter(method -> !inference.overrides.mayChange(method))
        .map(inference.program.sources()::body)
        .filter(Objects::nonNull)
        .flatMap(body -> inference.summaries.of(inference.behaviour(body)).stream())
        .anyMatch(
            action ->
                action instanceof Action.Observe observe
                    && observe.what() == Action.Observation.MUTABLE_STATE
                    && observe.root() != Origin.RECEIVER);
  }

  private Map<Symbol, Set<String>> index() {
    AnalysedProgram program = inference.program;
    Map<Symbol, Set<String>> index = new HashMap<>();
    for (TreePath path : program.sources().allClasses()) {
      TypeElement type = Nodes.declaredClass(path.getLeaf());
      for (ExecutableElement method : inference.overrides.of(type)) {
        TreePath body = program.sources().body(method);
        if (body == null
            || !method.getParameters().isEmpty()
            || inference.overrides.mayChange(method)
            || !method.getReturnType().getKind().isPrimitive()) {
          continue;
        }
        for (Action action : inference.summaries.of(inference.behaviour(body))) {
          if (action instanceof Action.Access access
              && !access.isOnSelf()
              && Frame.isMutable(access.field())) {
            index
                .computeIfAbsent(access.field(), unused -> new HashSet<>())
                .addAll(program.types().libraryAncestors(type));
          }
        }
      }
    }
    return index;
  }
}
