package dev.assay.lower.call;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/**
 * The receiver or an argument of a written method call.
 *
 * @param index a parameter's, or {@link DeclaredEffects#RECEIVER}
 */
record CallOperand(TreePath call, int index) {

  /** The place of an expression whose value goes straight to a call, and nowhere else. */
  static Optional<CallOperand> of(TreePath expression) {
    TreePath around = TreePaths.context(expression);
    if (around.getLeaf() instanceof MethodInvocationTree call && !Nodes.method(call).isVarArgs()) {
      int index =
          call.getArguments().stream().map(Nodes::bare).toList().indexOf(expression.getLeaf());
      return index < 0 ? Optional.empty() : Optional.of(new CallOperand(around, index));
    }
    return around.getLeaf() instanceof MemberSelectTree select
            && around.getParentPath().getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect().equals(select)
            && !Nodes.isStatic(Nodes.method(call))
        ? Optional.of(new CallOperand(around.getParentPath(), DeclaredEffects.RECEIVER))
        : Optional.empty();
  }

  ExecutableElement method() {
    return Nodes.method(call.getLeaf());
  }

  boolean isReceiver() {
    return index == DeclaredEffects.RECEIVER;
  }

  CallOperand sibling(int other) {
    return new CallOperand(call, other);
  }

  /** Its expression without parentheses, if the source has one. */
  Optional<TreePath> expression() {
    List<? extends Tree> arguments = Nodes.arguments(call.getLeaf());
    if (isReceiver()) {
      return Optional.ofNullable(TreePaths.qualifier(call)).map(TreePaths::withoutParentheses);
    }
    return method().isVarArgs()
        ? Optional.empty()
        : Optional.of(TreePaths.withoutParentheses(TreePaths.child(call, arguments.get(index))));
  }
}
