package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds every row that is stored in an array of arrays to which no other variable gives access. */
final class NestedArrays {
  private final List<TreePath> rows = new ArrayList<>();

  private NestedArrays() {}

  static boolean isNested(TypeMirror type) {
    return type instanceof ArrayType array && array.getComponentType().getKind() == TypeKind.ARRAY;
  }

  /** The expressions that give the innermost rows, or null if unseen code may store others. */
  static @Nullable List<TreePath> rows(Element variable, SourceIndex sources) {
    boolean isConfined =
        variable.getKind().isField()
            ? Nodes.isPrivate(variable) && !Records.isComponent(variable)
            : sources.isPlainLocal(variable);
    if (!isConfined) {
      return null;
    }
    NestedArrays found = new NestedArrays();
    return sources.values(variable).stream().allMatch(found::addStored)
            && sources.around(variable).uses(variable).stream()
                .allMatch(use -> found.addUse(use, !variable.getKind().isField()))
        ? found.rows
        : null;
  }

  private boolean addStored(TreePath value) {
    if (!isNested(TreePaths.type(value))) {
      return rows.add(value);
    }
    return value.getLeaf() instanceof NewArrayTree creation
        && (creation.getInitializers() == null
            || TreePaths.children(value, creation.getInitializers()).stream()
                .allMatch(this::addStored));
  }

  /**
   * Whether a mention of the array, or of one of its levels, makes no alias that can store rows.
   */
  private boolean addUse(TreePath use, boolean isLocal) {
    TreePath parent = use.getParentPath();
    Tree context = parent.getLeaf();
    if (context instanceof AssignmentTree assignment
        && assignment.getVariable().equals(use.getLeaf())) {
      return (!isNested(TreePaths.type(use))
              || parent.getParentPath().getLeaf() instanceof ExpressionStatementTree)
          && addStored(TreePaths.child(parent, assignment.getExpression()));
    } else if (context instanceof ParenthesizedTree) {
      return addUse(parent, isLocal);
    } else if (!isNested(TreePaths.type(use))) {
      return true;
    } else if (context instanceof ArrayAccessTree) {
      return addUse(parent, isLocal);
    } else if (context instanceof EnhancedForLoopTree) {
      return !isNested(((ArrayType) TreePaths.type(use)).getComponentType());
    }
    return context instanceof MemberSelectTree || (isLocal && isLastUse(use));
  }

  /** Whether the array is handed on by a {@code return} after which none of this body runs. */
  static boolean isLastUse(TreePath use) {
    TreePath statement = use.getParentPath();
    Tree.Kind kind = statement.getLeaf().getKind();
    if (kind == Tree.Kind.NEW_CLASS || kind == Tree.Kind.METHOD_INVOCATION) {
      statement = statement.getParentPath();
    }
    if (!(statement.getLeaf() instanceof ReturnTree)) {
      return false;
    }
    for (Tree tree : statement) {
      switch (tree.getKind()) {
        case TRY, LAMBDA_EXPRESSION -> {
          return false;
        }
        case METHOD -> {
          return Nodes.element(use.getLeaf()) instanceof VariableElement local
              && Objects.equals(local.getEnclosingElement(), Nodes.element(tree));
        }
        default -> {}
      }
    }
    return false;
  }
}
