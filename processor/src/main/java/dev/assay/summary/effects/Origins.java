package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.summary.alias.Contents;
import dev.assay.summary.alias.Source;
import dev.assay.summary.model.Fixpoint;
import dev.assay.summary.model.Origin;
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

/**
 * Works out where objects come from. It ignores the order of statements: a variable may hold any
 * value that is ever assigned to it.
 */
final class Origins {
  private final AnalysedProgram program;
  private final InferenceMode mode;
  private final StoredOrigins stored;

  private final Fixpoint<Question, Origin> answers = new Fixpoint<>(Origin.FRESH, this::answer);

  private sealed interface Question {}

  /** What a local or a parameter holds; if {@code isOverwritten}, not the argument any more. */
  private record Local(Element variable, AllocationScope scope, boolean isOverwritten)
      implements Question {}

  /** What a method returns. */
  private record Result(ExecutableElement method) implements Question {}

  /**
   * Fresh if a field is only assigned new objects. Its value is then fresh whenever its holder is.
   */
  private record Owned(Element field) implements Question {}

  /** Fresh if the same is true of the elements of the arrays that an array variable holds. */
  private record OwnedRows(VariableElement variable) implements Question {}

  /** Fresh if it is true of the values in a local collection. */
  private record OwnedValues(VariableElement variable) implements Question {}

  Origins(AnalysedProgram program, InferenceMode mode, StoredOrigins stored) {
    this.stored = stored;
    this.program = program;
    this.mode = mode;
  }

  Origin of(Operand operand, AllocationScope scope) {
    if (operand.origin() != null) {
      return operand.origin();
    }
    return operand.expression() == null ? Origin.SHARED : of(operand.expression(), scope);
  }

  Origin of(TreePath expression, AllocationScope scope) {
    if (!scope.contains(expression)) {
      return Origin.SHARED;
    }
    Origin origin = Origin.FRESH;
    for (Source source : Source.of(expression)) {
      origin = origin.or(ofSource(source, scope));
    }
    return origin;
  }

  private Origin ofSource(Source source, AllocationScope scope) {
    return switch (source.kind()) {
      case NEW_ARRAY, NULL -> Origin.FRESH;
      case RESULT -> {
        CallSite call = CallSite.written(source.path(), scope, program);
        yield Nodes.isConstructor(call.callee()) ? ofNew(call, scope) : ofResult(call, scope);
      }
      case ASSIGNED -> of(source.inner(), scope);
      case VARIABLE -> ofVariable(source.path(), scope);
      case ELEMENT -> ofElement(source.inner(), scope);
      case UNKNOWN -> Origin.SHARED;
    };
  }

  /** A library object may wrap its arguments and write through to them, unless its stub says no. */
  private Origin ofNew(CallSite creation, AllocationScope scope) {
    if (mode == InferenceMode.EFFECTS && extendsSourceUnseen(Nodes.owner(creation.callee()))) {
      return Origin.SHARED;
    }
    Origin origin = Origin.FRESH;
    if (program.library().owns(creation.callee())
        && !program.contracts().returnsFresh(creation.callee())) {
      for (Operand argument : creation.arguments()) {
        if (!program.library().isImmutable(argument.type())) {
          origin = origin.or(of(argument, scope));
        }
      }
    }
    return origin;
  }

  /** Whether a class file's constructor could store old objects in fields that source declares. */
  private boolean extendsSourceUnseen(TypeElement type) {
    return !program.contracts().summaries().knows(type)
        && program.members().userFields(type).stream().anyMatch(program.sources()::isChecked);
  }

  private Origin ofVariable(TreePath name, AllocationScope scope) {
    VariableElement variable = Nodes.variable(name.getLeaf());
    if (Nodes.isSelf(name.getLeaf())) {
      boolean isReceiver =
          scope.method() != null && Nodes.owner(variable).equals(TreePaths.enclosingClass(name));
      return isReceiver ? Origin.of(Origin.RECEIVER) : Origin.SHARED;
    } else if (!variable.getKind().isField()) {
      return answers.get(new Local(variable, scope, isOverwrittenAt(name, variable, scope)));
    }
    return mayReadAssignments(variable, name)
        ? ofHolder(name, variable, scope).or(answers.get(new Owned(variable)))
        : Origin.SHARED;
  }

  /** Whether an earlier statement of the method's outermost block assigns a parameter. */
  private boolean isOverwrittenAt(TreePath use, Element variable, AllocationScope scope) {
    if (scope.indexOf(variable) < 0
        || program.sources().values(variable).isEmpty()
        || !(scope.tree() instanceof MethodTree method)) {
      return false;
    }

    return method.getBody().getStatements().stream()
        .takeWhile(statement -> !TreePaths.isWithin(use, statement::equals))
        .anyMatch(
            statement ->
                statement instanceof ExpressionStatementTree line
                    && line.getExpression() instanceof AssignmentTree assignment
                    && variable.equals(Nodes.element(assignment.getVariable())));
  }

  /**
   * A field that any class may assign is followed only when checking a bound. There, code that is
   * not read and could assign it is reported for its own effects.
   */
  private boolean mayReadAssignments(Element field, TreePath site) {
    return (isAssignedOnlyInOwnClass(field) || mode == InferenceMode.EFFECTS)
        && mode.mayRead(field, site, program.contracts())
        && (program.sources().isChecked(field) || stored.isOwned(field));
  }

  /** Whether a field is only assigned new objects. */
  boolean isOwned(Element field) {
    return answers.get(new Owned(field)).isFresh();
  }

  /** What a method's own body returns. */
  Origin returnedBy(ExecutableElement method) {
    return answers.get(new Result(method));
  }

  /**
   * The object whose field an expression names. Static fields are fresh in their class's
   * initialiser.
   */
  Origin ofHolder(TreePath access, Element field, AllocationScope scope) {
    if (Nodes.isStatic(field)) {
      return scope.initialises(field) ? Origin.FRESH : Origin.SHARED;
    }
    TreePath qualifier = TreePaths.qualifier(access);
    return qualifier == null ? of(program.self(field, access, scope), scope) : of(qualifier, scope);
  }

  private Origin ofElement(TreePath array, AllocationScope scope) {
    TreePath base = TreePaths.withoutParentheses(array);
    if (Contents.nesting(TreePaths.type(base)) == 0) {
      return Origin.SHARED;
    }
    while (base.getLeaf() instanceof ArrayAccessTree access) {
      base = TreePaths.withoutParentheses(TreePaths.child(base, access.getExpression()));
    }
    return !(base.getLeaf() instanceof MethodInvocationTree)
            && Nodes.element(base.getLeaf()) instanceof VariableElement variable
        ? of(base, scope).or(answers.get(new OwnedRows(variable)))
        : Origin.SHARED;
  }

  /** The object that a call returns. */
  Origin ofResult(CallSite call, AllocationScope scope) {
    if (call.callee().getSimpleName().contentEquals("clone")
        && Platform.isJdk(call.callee())
        && !Members.isArrayClone(call.callee())) {
      // The copy is new, but it shares the parts that were made for the original.
      return of(call.receiver(), scope);
    } else if (Members.isArrayClone(call.callee())
        || Members.isEnumHelper(call.callee(), "values")) {
      return Origin.FRESH;
    }
    TreePath receiver = call.receiver().expression();
    if (receiver != null
        && receiver.getLeaf() instanceof IdentifierTree
        && Nodes.element(receiver.getLeaf()) instanceof VariableElement collection
        && call.site().getLeaf() instanceof MethodInvocationTree
        && takesValue(call, collection)) {
      return of(receiver, scope).or(answers.get(new OwnedValues(collection)));
    }
    Origin origin = Origin.FRESH;
    for (ExecutableElement target : program.targets(call).orElse(Set.of(call.callee()))) {
      origin = origin.or(returnedBy(target, call));
    }
    return origin.inCaller(root -> of(call.operand(root), scope));
  }

  /** The type of a JDK collection's elements, or of a map's values. */
  private Optional<TypeMirror> valueType(VariableElement collection) {
    List<? extends TypeMirror> contents = program.library().contentTypes(collection.asType());
    return contents.isEmpty() ? Optional.empty() : Optional.of(contents.get(contents.size() - 1));
  }

  /** Whether a call hands out one of the values of the collection that it is made on. */
  private boolean takesValue(CallSite call, VariableElement collection) {
    return call.callee().getTypeParameters().isEmpty()
        && call.callee().getReturnType().getKind() == TypeKind.TYPEVAR
        && valueType(collection)
            .filter(type -> program.types().haveSameErasure(TreePaths.type(call.site()), type))
            .isPresent();
  }

  private Origin returnedBy(ExecutableElement target, CallSite call) {
    boolean isRead =
        program.targets(call).isPresent() && mode.mayRead(target, call.site(), program.contracts());
    if (isRead && program.sources().body(target) != null) {
      return returnedBy(target);
    } else if (isRead && stored.result(target).isPresent()) {
      return stored.result(target).get();
    } else if (program
        .members()
        .withOverridden(target)
        .anyMatch(program.contracts()::returnsFresh)) {
      return Origin.FRESH;
    }
    return program
        .contracts()
        .returnedOperand(target)
        .map(List::of)
        .or(
            () ->
                program
                    .contracts()
                    .sharing()
                    .statedViews(target)
                    .filter(unused -> program.contracts().isLibrary(target)))
        .map(operands -> new Origin(new TreeSet<>(operands)))
        .orElse(Origin.SHARED);
  }

  private Origin answer(Question question) {
    if (question instanceof Local local) {
      return ofLocal(local);
    } else if (question instanceof Result result) {
      TreePath method = Objects.requireNonNull(program.sources().body(result.method()));
      return ofAny(TreePaths.results(method), AllocationScope.of(method));
    } else if (question instanceof Owned owned) {
      return freshIfAllAre(assignedValues(owned.field()));
    } else if (question instanceof OwnedValues owned) {
      return freshIfAllAre(
          valueType(owned.variable())
              .flatMap(type -> program.contents().values(owned.variable(), type)));
    }
    return freshIfAllAre(program.contents().rows(((OwnedRows) question).variable()));
  }

  private Optional<List<TreePath>> assignedValues(Element field) {
    SourceIndex sources = program.sources();
    return Records.isComponent(field)
            || (!isAssignedOnlyInOwnClass(field) && stored.isSharedByClassFile(field))
        ? Optional.empty()
        : Optional.of(
            isAssignedOnlyInOwnClass(field)
                ? sources.values(field)
                : sources.valuesAnywhere(field));
  }

  private static boolean isAssignedOnlyInOwnClass(Element field) {
    return Nodes.isPrivate(field) || Nodes.isFinal(field);
  }

  private Origin ofLocal(Local local) {
    Element variable = local.variable();
    AllocationScope scope = local.scope();
    TreePath declaration = program.sources().declaration(variable);
    if (declaration == null || !scope.contains(declaration)) {
      return Origin.SHARED;
    }
    Origin assigned = ofAny(program.sources().values(variable), scope);
    TreePath iterated = TreePaths.iterated(declaration);
    if (iterated != null) {
      return assigned.or(ofElement(iterated, scope));
    } else if (scope.indexOf(variable) >= 0) {
      return local.isOverwritten() ? assigned : assigned.or(Origin.of(scope.indexOf(variable)));
    }
    return program.sources().isPlainLocal(variable) ? assigned : Origin.SHARED;
  }

  private Origin ofAny(List<TreePath> values, AllocationScope scope) {
    return values.stream().map(value -> of(value, scope)).reduce(Origin.FRESH, Origin::or);
  }

  /** Whether the values are known, and each is made by the code that stores it. */
  private Origin freshIfAllAre(Optional<List<TreePath>> values) {
    return values.isPresent()
            && values.get().stream()
                .allMatch(value -> of(value, AllocationScope.around(value)).isFresh())
        ? Origin.FRESH
        : Origin.SHARED;
  }
}
