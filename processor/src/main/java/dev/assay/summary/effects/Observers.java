package dev.assay.summary.effects;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.assay.core.Frame;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Traversal;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Origin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Which library observers, such as an iterator's {@code hasNext}, show a field of the program's.
 */
final class Observers {
  private final EffectInference inference;
  private final Map<List<Object>, Set<String>> acrossGroups = new HashMap<>();
  private @Nullable Index index;

  private record Index(Map<Symbol, Set<String>> ofOtherObjects, Set<Symbol> shownByHolder) {}

  Observers(EffectInference inference) {
    this.inference = inference;
  }

  /** The library types that some other object implements by reading the field. */
  Set<String> of(Symbol field) {
    return index().ofOtherObjects().getOrDefault(field, Set.of());
  }

  /** Whether an observer of the object that holds the field reads it. */
  boolean isShownByHolder(Symbol field) {
    return index().shownByHolder().contains(field);
  }

  /** Whether a class answers a library's query from more than the fields of its own instance. */
  boolean isView(TypeElement type) {
    return inference.overrides.of(type).stream()
        .filter(method -> !inference.overrides.mayChange(method))
        .flatMap(method -> inference.behaviour(method).stream())
        .flatMap(body -> inference.summaries.of(body).stream())
        .anyMatch(
            action ->
                action instanceof Action.Observe observe
                    && observe.what() == Action.Observation.MUTABLE_STATE
                    && observe.root() != Origin.RECEIVER);
  }

  /** The library types that a file implements over state of another kind, as a list over a text. */
  Set<String> ofViewsAcross(StateGroup changed, TreePath site) {
    AnalysedProgram program = inference.program;
    CompilationUnitTree file = site.getCompilationUnit();
    return acrossGroups.computeIfAbsent(
        List.of(changed, file),
        unused ->
            program.sources().allClasses().stream()
                .filter(path -> path.getCompilationUnit() == file)
                .map(path -> Nodes.declaredClass(path.getLeaf()))
                .filter(
                    type ->
                        !program.contracts().sharing().group(type).overlaps(changed)
                            && shows(type, changed))
                .flatMap(type -> program.types().libraryAncestors(type).stream())
                .collect(Collectors.toSet()));
  }

  private boolean shows(TypeElement view, StateGroup group) {
    AnalysedProgram program = inference.program;
    Function<TreePath, List<MethodRun>> calls = body -> MethodRun.in(inference.behaviour(body));
    return Traversal.reachable(
            queries(view),
            body ->
                calls.apply(body).stream()
                    .map(run -> program.sources().body(run.method()))
                    .filter(Objects::nonNull)
                    .toList())
        .stream()
        .flatMap(body -> calls.apply(body).stream())
        .filter(
            run ->
                Platform.isJdk(run.method())
                    && !Nodes.isStatic(run.method())
                    && !Nodes.isConstructor(run.method()))
        .map(run -> run.receiver().type())
        .filter(type -> !program.library().isImmutable(type))
        .flatMap(type -> program.types().erasedClass(type).stream())
        .anyMatch(
            type ->
                !Nodes.isObject(type) && program.contracts().sharing().group(type).overlaps(group));
  }

  /** The bodies by which a class answers the library's methods that change nothing. */
  private List<TreePath> queries(TypeElement type) {
    return inference.overrides.of(type).stream()
        .filter(method -> !inference.overrides.mayChange(method))
        .map(inference.program.sources()::body)
        .filter(Objects::nonNull)
        .toList();
  }

  private Index index() {
    if (index == null) {
      index = build();
    }
    return index;
  }

  private Index build() {
    AnalysedProgram program = inference.program;
    Index found = new Index(new HashMap<>(), new HashSet<>());
    for (TypeElement type : inference.overrides.classesInSight()) {
      for (ExecutableElement method : inference.overrides.of(type)) {
        Behaviour body = inference.behaviour(method).orElse(null);
        if (body == null
            || !method.getParameters().isEmpty()
            || inference.overrides.mayChange(method)
            || !method.getReturnType().getKind().isPrimitive()) {
          continue;
        }
        for (Action action : inference.summaries.of(body)) {
          if (action instanceof Action.Access access && Frame.isMutable(access.field())) {
            if (access.isOnSelf()) {
              found.shownByHolder().add(access.field());
            } else {
              found
                  .ofOtherObjects()
                  .computeIfAbsent(access.field(), unused -> new HashSet<>())
                  .addAll(program.types().libraryAncestors(type));
            }
          }
        }
      }
    }
    return found;
  }
}
