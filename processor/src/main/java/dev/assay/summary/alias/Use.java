package dev.assay.summary.alias;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.Nodes;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * One thing that happens to an object, or to something inside it.
 *
 * @param level 1 for the object itself or a view of it, 2 for its elements, and so on
 * @param value the expression that gives what is used
 */
record Use(Kind kind, int level, TreePath value) {
  enum Kind {
    /** One of its elements or fields is assigned. */
    WRITTEN,
    /** It is the receiver or an argument of a call. */
    PASSED,
    /** It is put in a field. */
    STORED,
    RETURNED,
    /** It is thrown, cast, put in an array, or goes anywhere else that is not followed. */
    ESCAPES
  }

  /** The assigned element or field, the call, the store or the statement. */
  TreePath site() {
    TreePath parent = value.getParentPath();
    return kind == Kind.PASSED && parent.getLeaf() instanceof MemberSelectTree
        ? parent.getParentPath()
        : parent;
  }

  /**
   * The index of a passed value among the arguments as written, or {@link
   * DeclaredEffects#RECEIVER}.
   */
  int operand() {
    return Nodes.arguments(site().getLeaf()).indexOf(value.getLeaf());
  }

  /** The field in which a value is stored. */
  VariableElement field() {
    Tree store = site().getLeaf();
    return Nodes.variable(
        store instanceof AssignmentTree assignment ? assignment.getVariable() : store);
  }

  /** Whether a passed value becomes an element of the array of a variable-arity call. */
  boolean isGathered() {
    Tree call = site().getLeaf();
    boolean gathers =
        (call instanceof JCTree.JCMethodInvocation invocation && invocation.varargsElement != null)
            || (call instanceof JCTree.JCNewClass creation && creation.varargsElement != null);
    return gathers && operand() >= callee().getParameters().size() - 1;
  }

  /** The parameter that gets a passed value, or {@link DeclaredEffects#RECEIVER}. */
  int parameter() {
    return Math.min(operand(), callee().getParameters().size() - 1);
  }

  ExecutableElement callee() {
    return Nodes.method(site().getLeaf());
  }
}
