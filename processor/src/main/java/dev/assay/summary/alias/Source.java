package dev.assay.summary.alias;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** One step backward from a reference: an expression that may have given it. */
public record Source(Kind kind, TreePath path) {
  public enum Kind {
    NULL,
    NEW_ARRAY,
    /** What a method returns, or a constructor makes. */
    RESULT,
    /** A local, a parameter, a field or {@code this}. */
    VARIABLE,
    /** An element of the array {@link #inner}. */
    ELEMENT,
    /** The value {@link #inner}, which an assignment has also put elsewhere. */
    ASSIGNED,
    UNKNOWN
  }

  /** The sources of an expression's value, through casts, conditionals and switches. */
  public static List<Source> of(TreePath expression) {
    return TreePaths.alternatives(expression).stream()
        .map(path -> new Source(kindOf(path.getLeaf()), path))
        .toList();
  }

  private static Kind kindOf(Tree tree) {
    return switch (tree.getKind()) {
      case NULL_LITERAL -> Kind.NULL;
      case NEW_ARRAY -> Kind.NEW_ARRAY;
      case NEW_CLASS, METHOD_INVOCATION -> Nodes.callee(tree) != null ? Kind.RESULT : Kind.UNKNOWN;
      case IDENTIFIER, MEMBER_SELECT ->
          Nodes.element(tree) instanceof VariableElement ? Kind.VARIABLE : Kind.UNKNOWN;
      case ARRAY_ACCESS -> Kind.ELEMENT;
      case ASSIGNMENT -> Kind.ASSIGNED;
      default -> Kind.UNKNOWN;
    };
  }

  public TreePath inner() {
    return TreePaths.child(
        path,
        path.getLeaf() instanceof ArrayAccessTree access
            ? access.getExpression()
            : ((AssignmentTree) path.getLeaf()).getExpression());
  }

  /**
   * All that a variable's own top-level class stores in it, with what a compact constructor leaves
   * in a component. Empty if a record stores an argument as it is.
   */
  public static Optional<List<TreePath>> storedIn(VariableElement variable, SourceIndex sources) {
    int index =
        variable.getKind().isField() ? Records.fields(Nodes.owner(variable)).indexOf(variable) : -1;
    if (index >= 0) {
      for (ExecutableElement constructor :
          ElementFilter.constructorsIn(Nodes.owner(variable).getEnclosedElements())) {
        if (Records.storesImplicitly(constructor)) {
          return lastValue(constructor.getParameters().get(index), sources).map(List::of);
        }
      }
    }
    return Optional.of(sources.values(variable));
  }

  /** What a body leaves in a parameter, if its last write is a statement of the outermost block. */
  private static Optional<TreePath> lastValue(VariableElement parameter, SourceIndex sources) {
    List<TreePath> writes = sources.around(parameter).assignments(parameter);
    if (writes.isEmpty()) {
      return Optional.empty();
    }
    TreePath last = writes.get(writes.size() - 1);
    return last.getLeaf() instanceof AssignmentTree assignment
            && last.getParentPath().getLeaf() instanceof ExpressionStatementTree statement
            && TreePaths.enclosingCode(last) instanceof MethodTree method
            && method.getBody().getStatements().contains(statement)
        ? Optional.of(TreePaths.child(last, assignment.getExpression()))
        : Optional.empty();
  }
}
