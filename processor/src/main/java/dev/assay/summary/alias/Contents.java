package dev.assay.summary.alias;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.java.ValueClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Finds all that is ever stored in an array of arrays, or in a local collection or map, as by
 * {@code groups.computeIfAbsent(key, k -> new ArrayList<>())}.
 */
public final class Contents {
  private final JavaProgram java;
  private final DeclaredUses declared;
  private final Writes writes;

  public Contents(JavaProgram java, Contracts contracts) {
    this.java = java;
    this.declared = new DeclaredUses(java, contracts);
    this.writes = new Writes(declared, /* followsFields= */ false);
  }

  /** How many levels of arrays lie around the innermost ones. */
  public static int nesting(TypeMirror type) {
    return type instanceof ArrayType array && array.getComponentType() instanceof ArrayType row
        ? 1 + nesting(row)
        : 0;
  }

  /** The expressions that give the innermost rows; empty if unseen code may store others. */
  public Optional<List<TreePath>> rows(VariableElement variable) {
    int depth = nesting(variable.asType());
    boolean isConfined =
        variable.getKind().isField()
            ? Nodes.isPrivate(variable) && !Records.isComponent(variable)
            : java.sources().isPlainLocal(variable);
    List<TreePath> rows = new ArrayList<>();
    return isConfined
            && depth > 0
            && java.sources().values(variable).stream()
                .allMatch(value -> addRows(value, depth, rows))
            && within(variable, depth).allMatch(use -> addRowsOf(use, depth, rows))
        ? Optional.of(rows)
        : Optional.empty();
  }

  private boolean addRowsOf(Use use, int depth, List<TreePath> rows) {
    if (use.kind() != Use.Kind.WRITTEN) {
      return writes.of(use).at(use.level()).written() > depth;
    }
    TreePath store = TreePaths.context(use.site());
    return store.getLeaf() instanceof AssignmentTree assignment
        && addRows(TreePaths.child(store, assignment.getExpression()), depth - use.level(), rows);
  }

  /** Adds the rows that lie this many levels inside a value. */
  private static boolean addRows(TreePath value, int depth, List<TreePath> rows) {
    if (depth == 0) {
      return rows.add(value);
    }
    return value.getLeaf() instanceof NewArrayTree creation
        && (creation.getInitializers() == null
            || TreePaths.children(value, creation.getInitializers()).stream()
                .allMatch(part -> addRows(part, depth - 1, rows)));
  }

  /**
   * The expressions that give a collection's values of a type; empty if unseen code may store
   * others.
   */
  public Optional<List<TreePath>> values(VariableElement variable, TypeMirror valueType) {
    List<TreePath> values = new ArrayList<>();
    return java.sources().isPlainLocal(variable)
            && java.sources().values(variable).stream().allMatch(Contents::isEmptyCollection)
            && within(variable, 1).allMatch(use -> addValuesOf(use, valueType, values))
        ? Optional.of(values)
        : Optional.empty();
  }

  private static boolean isEmptyCollection(TreePath value) {
    return value.getLeaf() instanceof NewClassTree creation
        && Nodes.element(creation) instanceof ExecutableElement constructor
        && Platform.isJdk(constructor)
        && constructor.getParameters().stream()
            .allMatch(size -> ValueClasses.isScalar(size.asType()));
  }

  private boolean addValuesOf(Use use, TypeMirror valueType, List<TreePath> values) {
    if (use.kind() != Use.Kind.PASSED || use.operand() != DeclaredEffects.RECEIVER) {
      return writes.of(use).written() > 1;
    }
    if (declared.of(use).isKept()) {
      return false;
    }
    ExecutableElement method = use.callee();
    List<TreePath> arguments =
        TreePaths.children(use.site(), Nodes.arguments(use.site().getLeaf()));
    List<? extends TypeMirror> passedAs =
        java.members().typeOn(TreePaths.type(use.value()), method).getParameterTypes();
    for (int i = 0; i < arguments.size(); i++) {
      int position = Math.min(i, passedAs.size() - 1);
      TypeMirror parameter = method.getParameters().get(position).asType();
      TreePath argument = arguments.get(i);
      if (parameter.getKind() == TypeKind.TYPEVAR) {
        if (java.types().isErasedSubtype(valueType, passedAs.get(position))) {
          values.add(argument);
        }
      } else if (Nodes.owner(method).getTypeParameters().stream()
          .anyMatch(own -> TypeVariables.flowsIn(own, parameter))) {
        if (!(argument.getLeaf() instanceof LambdaExpressionTree lambda
            && lambda.getBody() instanceof ExpressionTree result)) {
          return false;
        }
        values.add(TreePaths.child(argument, result));
      }
    }
    return true;
  }

  /** The uses down to a level that can bear on what the variable's own code reads from it. */
  private Stream<Use> within(VariableElement variable, int level) {
    return Uses.of(variable, declared).stream()
        .filter(use -> use.level() <= level && !isLastUse(use, variable));
  }

  /**
   * Whether a local's object is handed on by a {@code return} after which none of its method runs.
   */
  static boolean isLastUse(Use use, VariableElement variable) {
    TreePath statement =
        use.kind() == Use.Kind.PASSED && use.operand() != DeclaredEffects.RECEIVER
            ? use.site().getParentPath()
            : use.site();
    if (variable.getKind().isField() || !(statement.getLeaf() instanceof ReturnTree)) {
      return false;
    }
    return Nodes.element(TreePaths.enclosingCode(statement)) instanceof ExecutableElement method
        && method.equals(variable.getEnclosingElement())
        && !TreePaths.isWithin(statement, TryTree.class::isInstance);
  }
}
