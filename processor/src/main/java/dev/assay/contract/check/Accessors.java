package dev.assay.contract.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Position;
import dev.assay.contract.read.Qual;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Outlines outlines;
  private final Getters overridable;

  private final Map<ExecutableElement, Optional<VariableElement>> getters = new HashMap<>();

  Accessors(
      DeclarationContext program,
      EffectContracts effects,
      Outlines outlines,
      SummaryStore summaries) {
    this.outlines = outlines;
    this.program = program;
    this.effects = effects;
    this.overridable = new Getters(program, effects, this, summaries);
  }

  Getters overridable() {
    return overridable;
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
        || overridable.field(method).isPresent()
        || Records.accessedBy(method).isPresent()
        || returnedField(method).isPresent();
  }

  /** The fields that a canonical constructor sets, in order; none for any other method. */
  List<VariableElement> componentsSetBy(ExecutableElement method) {
    if (method.getKind() != ElementKind.CONSTRUCTOR
        || Nodes.owner(method).getKind() != ElementKind.RECORD) {
      return List.of();
    }
    List<VariableElement> fields = Records.fields(Nodes.owner(method));
    boolean isCanonical = fields.size() == method.getParameters().size();
    for (int i = 0; isCanonical && i < fields.size(); i++) {
      isCanonical =
          program
              .types()
              .haveSameErasure(fields.get(i).asType(), method.getParameters().get(i).asType());
    }
    return isCanonical ? fields : List.of();
  }

  boolean keepsArguments(ExecutableElement constructor) {
    List<VariableElement> fields = componentsSetBy(constructor);
    if (fields.isEmpty()) {
      return constructor.getParameters().isEmpty()
          && Nodes.owner(constructor).getKind() == ElementKind.RECORD
          && Records.fields(Nodes.owner(constructor)).isEmpty();
    }
    Optional<TreePath> path = program.sources().tree(constructor);
    if (path.isEmpty()) {
      return program
          .declarations()
          .of(constructor)
          .resolved()
          .filter(note -> note.text("keepsArguments").equals("true"))
          .isPresent();
    }
    boolean keeps =
        constructor.getParameters().stream()
            .noneMatch(program.sources().around(constructor)::isAssigned);
    for (int i = 0; keeps && !Records.storesImplicitly(constructor) && i < fields.size(); i++) {
      keeps =
          stores(
              (MethodTree) path.get().getLeaf(), fields.get(i), constructor.getParameters().get(i));
    }
    return keeps;
  }

  private static boolean stores(MethodTree constructor, Element field, Element parameter) {
    return constructor.getBody().getStatements().stream()
        .anyMatch(
            statement ->
                statement instanceof ExpressionStatementTree line
                    && line.getExpression() instanceof AssignmentTree assignment
                    && field.equals(Nodes.element(assignment.getVariable()))
                    && parameter.equals(Nodes.element(assignment.getExpression())));
  }

  private Optional<VariableElement> find(ExecutableElement method) {
    Declaration declaration = program.declarations().of(method);
    if (declaration.origin() != Declaration.Origin.SOURCE) {
      return declaration
          .resolved()
          .flatMap(note -> program.members().field(Nodes.owner(method), note.text("getter")));
    } else if (program.sources().tree(method).isEmpty()) {
      return Records.accessedBy(method);
    }
    return returnedField(method)
        .filter(
            field ->
                !Dispatch.isOverridable(method)
                    || isNeededForGuards(method)
                    || (isDeclaredPure(method)
                        && program.dispatch().overridersNear(method, method).isEmpty()));
  }

  /** Generated getters are how callers prove the guards of a class that relates its fields. */
  private boolean isNeededForGuards(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    return outlines.isGenerated(method)
        && outlines.overriders(method).isEmpty()
        && (program.declarations().of(owner).has(Qual.INVARIANT)
            || ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                .flatMap(
                    field -> program.declarations().of(field).type(Position.TYPE).notes().stream())
                .anyMatch(
                    note -> note.values().values().stream().anyMatch(String.class::isInstance)));
  }

  private boolean isDeclaredPure(ExecutableElement method) {
    return effects
        .of(method)
        .filter(bound -> bound.effects().isEmpty() && !bound.isLibrary())
        .isPresent();
  }

  /** The field that a body in the sources does nothing but return. */
  Optional<VariableElement> returnedField(ExecutableElement method) {
    if (!method.getParameters().isEmpty()
        || !(program.sources().tree(method).map(TreePath::getLeaf).orElse(null)
            instanceof MethodTree tree)
        || tree.getBody() == null
        || tree.getBody().getStatements().size() != 1
        || !(tree.getBody().getStatements().get(0) instanceof ReturnTree exit)
        || exit.getExpression() == null) {
      return Optional.empty();
    }
    ExpressionTree value = Nodes.bare(exit.getExpression());
    Element named = Nodes.element(value);
    if (named == null || !Nodes.isOnThis(value)) {
      return Optional.empty();
    }
    TypeKind result = method.getReturnType().getKind();
    return program
        .members()
        .field(Nodes.owner(method), named.getSimpleName().toString())
        .filter(named::equals)
        .filter(
            field ->
                result.isPrimitive()
                    ? field.asType().getKind() == result
                    : !field.asType().getKind().isPrimitive());
  }

  Outlines outlines() {
    return outlines;
  }
}
