package dev.assay.summary.effects;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * The code whose allocations count as fresh: writes to the objects that one run of it makes are not
 * effects.
 *
 * @param tree a method, a lambda, a class for its initialisers, or null if no object is fresh
 */
record AllocationScope(@Nullable Tree tree) {
  static final AllocationScope OUTSIDE = new AllocationScope(null);

  static AllocationScope of(TreePath code) {
    return new AllocationScope(code.getLeaf());
  }

  /** The innermost scope around an expression. */
  static AllocationScope around(TreePath expression) {
    for (Tree tree : expression.getParentPath()) {
      if (tree instanceof MethodTree
          || tree instanceof LambdaExpressionTree
          || tree instanceof ClassTree) {
        return new AllocationScope(tree);
      }
    }
    return OUTSIDE;
  }

  @Nullable ExecutableElement method() {
    return tree instanceof MethodTree ? (ExecutableElement) Nodes.element(tree) : null;
  }

  /** Whether this run includes the code. A constructor's includes its class's initialisers. */
  boolean contains(TreePath code) {
    for (Tree ancestor : code) {
      if (ancestor.equals(tree)) {
        return true;
      } else if (ancestor instanceof MethodTree) {
        return false;
      } else if (ancestor instanceof ClassTree) {
        ExecutableElement method = method();
        return method != null
            && Nodes.isConstructor(method)
            && Nodes.owner(method).equals(Nodes.element(ancestor));
      }
    }
    return false;
  }

  /** The position of one of the method's parameters, or -1 for any other variable. */
  int indexOf(Element variable) {
    ExecutableElement method = method();
    return method == null ? -1 : method.getParameters().indexOf(variable);
  }

  /** Whether this is the initialisation of the class that declares a field. */
  boolean initialises(Element field) {
    return tree instanceof ClassTree && Nodes.owner(field).equals(Nodes.element(tree));
  }
}
