package dev.assay.contract.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;

/** Decides whether only an object's own methods can change the array or collection in its field. */
record Ownership(DeclarationContext program, OverrideFamilies families, EffectContracts effects) {
  /** Whether the field only ever holds objects that nothing can change. */
  boolean isUnmodifiable(VariableElement field) {
    if (!program.sources().hasSource(field)) {
      return true;
    }
    Optional<List<ExpressionTree>> values =
        Nodes.isPrivate(field) || Nodes.isFinal(field) ? values(field) : Optional.empty();
    return values.isPresent() && values.get().stream().allMatch(this::isImmutable);
  }

  /** Why other code might reach the object in a field. */
  Optional<String> leak(VariableElement field) {
    Optional<List<ExpressionTree>> values = values(field);
    if (values.isEmpty()) {
      return Optional.of(
          "the record keeps its caller's object; in a compact constructor, replace it with a copy such as List.copyOf gives");
    } else if (!Nodes.isPrivate(field)) {
      return Optional.of(field.getSimpleName() + " is not private");
    } else if (Records.isComponent(field)) {
      return Optional.of("the record's accessor hands it out");
    } else if (program.types().isSubclass(Nodes.owner(field), "java.lang.Cloneable")) {
      return Optional.of("a clone would share it");
    }
    for (ExpressionTree value : values.get()) {
      if (!isFresh(value)) {
        return Optional.of(
            field.getSimpleName() + " is assigned " + value + ", which is not a new object");
      }
    }
    return program.sources().around(field).uses(field).stream()
        .filter(use -> !isContained(use, isInOwnMethod(use, field)))
        .findFirst()
        .map(use -> field.getSimpleName() + " is shared on line " + new TreeSite(use).line());
  }

  /** All that is stored in a field; empty if a record stores an argument as it is. */
  private Optional<List<ExpressionTree>> values(VariableElement field) {

    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(Nodes.owner(field).getEnclosedElements())) {
      int index = families.accessors().componentsSetBy(constructor).indexOf(field);
      if (index >= 0 && Records.storesImplicitly(constructor)) {
        return lastValue(constructor, constructor.getParameters().get(index)).map(List::of);
      }
    }
    return Optional.of(
        program.sources().values(field).stream()
            .map(value -> (ExpressionTree) value.getLeaf())
            .toList());
  }

  /** What a compact constructor leaves in a parameter, if its last write is unconditional. */
  private Optional<ExpressionTree> lastValue(
      ExecutableElement constructor, VariableElement parameter) {
    List<TreePath> writes = program.sources().around(parameter).assignments(parameter);
    TreePath path = program.sources().tree(constructor).orElseThrow();

    TreePath last = writes.isEmpty() ? path : writes.get(writes.size() - 1);
    return last.getLeaf() instanceof AssignmentTree assignment
            && last.getParentPath().getLeaf() instanceof ExpressionStatementTree statement
            && ((MethodTree) path.getLeaf()).getBody().getStatements().contains(statement)
        ? Optional.of(assignment.getExpression())
        : Optional.empty();
  }

  private boolean isFresh(ExpressionTree value) {
    ExpressionTree bare = Nodes.bare(value);
    if (bare instanceof ConditionalExpressionTree choice) {
      return isFresh(choice.getTrueExpression()) && isFresh(choice.getFalseExpression());
    }
    return bare instanceof NewArrayTree
        || bare.getKind() == Tree.Kind.NULL_LITERAL
        || isImmutable(bare)
        || libraryCall(bare).filter(method -> effects.isMarked(method, Qual.FRESH)).isPresent();
  }

  private boolean isImmutable(ExpressionTree value) {
    return libraryCall(value).filter(effects::returnsImmutable).isPresent();
  }

  private Optional<ExecutableElement> libraryCall(ExpressionTree value) {
    return Nodes.element(value) instanceof ExecutableElement method && effects.isLibrary(method)
        ? Optional.of(method)
        : Optional.empty();
  }

  /**
   * Whether the use is on {@code this} in the owner's own code, where the invariant is checked
   * again.
   */
  private static boolean isInOwnMethod(TreePath use, VariableElement field) {
    for (Tree tree : use) {
      if (tree instanceof LambdaExpressionTree || tree instanceof ClassTree) {
        return Nodes.isOnThis(use.getLeaf()) && Nodes.owner(field).equals(Nodes.element(tree));
      }
    }
    return false;
  }

  /** Whether the object, or the view of it, that an expression gives goes no further. */
  private boolean isContained(TreePath use, boolean mayChange) {
    TreePath around = TreePaths.context(use);
    Tree parent = around.getLeaf();
    if (parent instanceof AssignmentTree assignment) {
      return Nodes.bare(assignment.getVariable()).equals(use.getLeaf())
          && around.getParentPath().getLeaf() instanceof ExpressionStatementTree;
    } else if (parent instanceof ArrayAccessTree) {
      Tree outer = TreePaths.context(around).getLeaf();
      return mayChange
          || !(outer instanceof AssignmentTree
              || outer instanceof CompoundAssignmentTree
              || outer instanceof UnaryTree);
    } else if (parent instanceof MemberSelectTree
        && Nodes.element(parent) instanceof ExecutableElement method) {
      return effects.isLibrary(method)
          && (mayChange || effects.isPure(method))
          && isResultContained(around.getParentPath(), method, mayChange);
    } else if ((parent instanceof MethodInvocationTree || parent instanceof NewClassTree)
        && Nodes.element(parent) instanceof ExecutableElement method) {
      return effects.isLibrary(method)
          && effects.isPure(method)
          && !storesArguments(method, use)
          && isResultContained(around, method, mayChange);
    }
    return parent instanceof ExpressionStatementTree
        || parent instanceof MemberSelectTree
        || parent instanceof EnhancedForLoopTree
        || parent instanceof BinaryTree;
  }

  /** A generic method may keep an argument as an element, as {@code List.of(items)} does. */
  private static boolean storesArguments(ExecutableElement method, TreePath argument) {
    boolean isArray =
        Nodes.type(argument.getLeaf()) instanceof ArrayType passed
            && !passed.getComponentType().getKind().isPrimitive();
    return method.getParameters().stream()
        .map(Element::asType)
        .anyMatch(
            type ->
                type instanceof TypeVariable
                    || (method.isVarArgs()
                        && type instanceof ArrayType array
                        && array.getComponentType() instanceof TypeVariable
                        && !isArray));
  }

  private boolean isResultContained(TreePath call, ExecutableElement method, boolean mayChange) {
    TypeMirror result =
        Nodes.isConstructor(method) ? Nodes.owner(method).asType() : method.getReturnType();
    boolean isIterator =
        result instanceof DeclaredType type
            && program.types().isSubclass((TypeElement) type.asElement(), "java.util.Iterator");
    boolean isElement = result.getKind() == TypeKind.TYPEVAR && !Nodes.isStatic(method);
    return result.getKind() == TypeKind.VOID
        || isElement
        || families.isValue(result)
        || program.types().erasedName(result).startsWith("java.util.stream.")
        || effects.isMarked(method, Qual.UNMODIFIABLE)
        || (effects.isMarked(method, Qual.FRESH) && !isIterator)
        || isContained(call, mayChange);
  }
}
