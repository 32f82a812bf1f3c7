package dev.assay.summary.effects;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Origin;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What class files say of where results and the values of fields come from. */
final class StoredOrigins {
  private static final Codec<Origin> ORIGIN =
      Codec.of(
          (out, origin) -> out.set(origin.roots(), (each, root) -> each.number(root)),
          in -> new Origin(new TreeSet<>(in.list(() -> (int) in.number()))));

  private final EffectInference inference;
  private final AnalysedProgram program;
  private final StoredFact<Origin> results;
  private final StoredFact<Boolean> owned;
  private final StoredFact<List<Element>> shared;
  private @Nullable Set<Element> sharedInSight;

  StoredOrigins(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
    this.results = inference.declare("result", ORIGIN, this::ofResult);
    this.owned = inference.declare("owned", Codec.FLAG, this::ofField);
    this.shared = inference.declare("shares", Codec.listOf(Codec.ELEMENT), this::ofClass);
  }

  /** What a method in a class file returns, unless that may be any object. */
  Optional<Origin> result(ExecutableElement method) {
    return results.fromClassFile(method);
  }

  /** Whether a field in a class file was only assigned new objects by the code compiled with it. */
  boolean isOwned(Element field) {
    return owned.fromClassFile(field).isPresent();
  }

  /** Whether a class file in sight may store an older object in another class's field. */
  boolean isSharedByClassFile(Element field) {
    if (sharedInSight == null) {
      sharedInSight = new HashSet<>();
      for (TypeElement type : program.contracts().summaries().classFilesInSight()) {
        shared.fromClassFile(type).ifPresent(sharedInSight::addAll);
      }
    }
    return sharedInSight.contains(field);
  }

  private Optional<Origin> ofResult(Element member) {
    return member instanceof ExecutableElement method
            && !Nodes.isPrivate(method)
            && holdsObjects(method.getReturnType())
            && program.sources().body(method) != null
        ? Optional.of(inference.origins.returnedBy(method))
            .filter(origin -> !origin.equals(Origin.SHARED))
        : Optional.empty();
  }

  private Optional<Boolean> ofField(Element member) {
    return Optional.of(true)
        .filter(
            unused ->
                inference.mode == InferenceMode.EFFECTS
                    && member.getKind().isField()
                    && !Nodes.isPrivate(member)
                    && !Nodes.isStatic(member)
                    && holdsObjects(member.asType())
                    && inference.origins.isOwned(member));
  }

  private Optional<List<Element>> ofClass(Element member) {
    if (inference.mode != InferenceMode.EFFECTS || !Nodes.topLevel(member).equals(member)) {
      return Optional.empty();
    }
    Set<Element> fields = new LinkedHashSet<>();
    Nodes.forEach(
        Objects.requireNonNull(program.sources().declaration(member)),
        path -> {
          VariableElement field = sharedAt(path);
          if (field != null) {
            fields.add(field);
          }
        });
    return Optional.of(List.copyOf(fields)).filter(found -> !found.isEmpty());
  }

  /**
   * The field of another top-level class in which some code stores an object that it did not make.
   */
  @Nullable VariableElement sharedAt(TreePath site) {
    if (site.getLeaf() instanceof AssignmentTree assignment) {
      VariableElement field = Nodes.field(Nodes.bare(assignment.getVariable()));
      TreePath value = TreePaths.child(site, assignment.getExpression());
      if (field != null
          && holdsObjects(field.asType())
          && !TreePaths.sharesTopLevel(field, site)
          && !inference.origins.of(value, AllocationScope.around(value)).isFresh()) {
        return field;
      }
    }
    return null;
  }

  private boolean holdsObjects(TypeMirror type) {
    return type.getKind() != TypeKind.VOID && !program.library().isImmutable(type);
  }
}
