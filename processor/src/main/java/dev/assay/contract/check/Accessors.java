package dev.assay.contract.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import dev.assay.contract.read.Declaration;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** The methods that only hand out a field, and the constructors that only store their arguments. */
final class Accessors {
  private final DeclarationContext program;
  private final EffectContracts effects;
  private final Map<ExecutableElement, Optional<VariableElement>> getters = new HashMap<>();
  private final Map<TypeElement, Set<ExecutableElement>> overriddenWithin = new HashMap<>();

  Accessors(DeclarationContext program, EffectContracts effects) {
    this.program = program;
    this.effects = effects;
  }

  /**
   * The field that every call of a method returns. A pure getter that could be overridden counts
   * unless its own top-level class overrides it, and other overrides are then refused.
   */
  Optional<VariableElement> field(ExecutableElement method) {
    return method.getParameters().isEmpty()
        ? getters.computeIfAbsent(method, this::find)
        : Optional.empty();
  }

  /** Whether a predicate may call it although it is not declared pure. */
  boolean isGetter(ExecutableElement method) {
    return field(method).isPresent()
        || component(method).isPresent()
        || returnedField(method).isPresent();
  }

  /** The field of the record component that a method is the accessor of. */
  Optional<VariableElement> component(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    return method.getParameters().isEmpty() && owner.getKind() == ElementKind.RECORD
        ? components(owner).stream()
            .filter(field -> field.getSimpleName().equals(method.getSimpleName()))
            .findFirst()
        : Optional.empty();
  }

  /** The fields that a canonical constructor sets, in order; none for any other method. */
  List<VariableElement> componentsSetBy(ExecutableElement method) {
    if (method.getKind() != ElementKind.CONSTRUCTOR
        || Nodes.owner(method).getKind() != ElementKind.RECORD) {
      return List.of();
    }
    List<VariableElement> fields = components(Nodes.owner(method));
    boolean isCanonical = fields.size() == method.getParameters().size();
    for (int i = 0; isCanonical && i < fields.size(); i++) {
      isCanonical =
          program
              .types()
              .isSameType(
                  program.types().erasure(fields.get(i).asType()),
                  program.types().erasure(method.getParameters().get(i).asType()));
    }
    return isCanonical ? fields : List.of();
  }

  boolean keepsArguments(ExecutableElement constructor) {
    List<VariableElement> fields = componentsSetBy(constructor);
    if (fields.isEmpty()) {
      return constructor.getParameters().isEmpty()
          && Nodes.owner(constructor).getKind() == ElementKind.RECORD
          && components(Nodes.owner(constructor)).isEmpty();
    }
    Optional<TreePath> path = program.declarations().path(constructor);
    if (path.isEmpty()) {
      return program
          .declarations()
          .of(constructor)
          .resolved()
          .filter(note -> note.text("keepsArguments").equals("true"))
          .isPresent();
    }
    List<TreePath> writes = new ArrayList<>();
    Nodes.forEach(
        path.get(),
        inner -> {
          if (constructor.getParameters().stream()
              .anyMatch(parameter -> Syntactic.writes(inner.getLeaf(), parameter))) {
            writes.add(inner);
          }
        });
    boolean keeps = writes.isEmpty();
    for (int i = 0; keeps && !storesImplicitly(constructor) && i < fields.size(); i++) {
      keeps =
          stores(
              (MethodTree) path.get().getLeaf(), fields.get(i), constructor.getParameters().get(i));
    }
    return keeps;
  }

  /** Whether a record's constructor is compact or generated, so that javac adds the assignments. */
  static boolean storesImplicitly(ExecutableElement constructor) {
    return (((com.sun.tools.javac.code.Symbol) constructor).flags()
            & (Flags.GENERATEDCONSTR | Flags.COMPACT_RECORD_CONSTRUCTOR))
        != 0;
  }

  private static boolean stores(MethodTree constructor, Element field, Element parameter) {
    return constructor.getBody().getStatements().stream()
        .anyMatch(
            statement ->
                statement instanceof ExpressionStatementTree line
                    && line.getExpression() instanceof AssignmentTree assignment
                    && Syntactic.writes(assignment, field)
                    && parameter.equals(Nodes.element(Nodes.bare(assignment.getExpression()))));
  }

  private static List<VariableElement> components(TypeElement record) {
    return ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
        .filter(field -> !Nodes.isStatic(field))
        .toList();
  }

  private Optional<VariableElement> find(ExecutableElement method) {
    Declaration declaration = program.declarations().of(method);
    if (declaration.origin() != Declaration.Origin.SOURCE) {
      return declaration.resolved().flatMap(note -> fieldNamed(method, note.text("getter")));
    } else if (program.declarations().path(method).isEmpty()) {
      return component(method);
    }
    return returnedField(method)
        .filter(
            field ->
                !Nodes.isOverridable(method)
                    || (isDeclaredPure(method) && !isOverriddenWithin(method)));
  }

  private boolean isDeclaredPure(ExecutableElement method) {
    return effects
        .of(method)
        .filter(bound -> bound.effects().isEmpty() && !bound.isLibrary())
        .isPresent();
  }

  private Optional<VariableElement> fieldNamed(ExecutableElement method, String name) {
    return ElementFilter.fieldsIn(program.finder().members(Nodes.owner(method), name)).stream()
        .findFirst();
  }

  private Optional<VariableElement> returnedField(ExecutableElement method) {
    if (!method.getParameters().isEmpty()
        || !(program.declarations().path(method).map(TreePath::getLeaf).orElse(null)
            instanceof MethodTree tree)
        || tree.getBody() == null
        || tree.getBody().getStatements().size() != 1
        || !(tree.getBody().getStatements().get(0) instanceof ReturnTree exit)
        || exit.getExpression() == null) {
      return Optional.empty();
    }
    ExpressionTree value = Nodes.bare(exit.getExpression());
    Element named = Nodes.element(value);
    if (named == null || !Syntactic.isOnThis(value)) {
      return Optional.empty();
    }
    TypeKind result = method.getReturnType().getKind();
    return fieldNamed(method, named.getSimpleName().toString())
        .filter(named::equals)
        .filter(
            field ->
                result.isPrimitive()
                    ? field.asType().getKind() == result
                    : !field.asType().getKind().isPrimitive());
  }

  private boolean isOverriddenWithin(ExecutableElement method) {
    return overriddenWithin
        .computeIfAbsent(Nodes.topLevel(method), this::allOverridden)
        .contains(method);
  }

  private Set<ExecutableElement> allOverridden(TypeElement topLevel) {
    Set<ExecutableElement> found = new HashSet<>();
    Nodes.forEach(
        program.declarations().path(topLevel).orElseThrow(),
        path -> {
          if (path.getLeaf() instanceof MethodTree
              && Nodes.element(path.getLeaf()) instanceof ExecutableElement method) {
            found.addAll(program.overrides().all(method));
          }
        });
    return found;
  }
}
