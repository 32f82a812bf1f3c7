package dev.assay.contract.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.Nodes;
import javax.lang.model.element.Element;

/** Small questions about attributed trees. */
final class Syntactic {
  private Syntactic() {}

  static int offset(Tree tree) {
    return ((JCTree) tree).pos;
  }

  /** Whether a member is named as {@code member} or {@code this.member}. */
  static boolean isOnThis(Tree member) {
    return member instanceof IdentifierTree
        || (member instanceof MemberSelectTree select
            && Nodes.bare(select.getExpression()) instanceof IdentifierTree receiver
            && receiver.getName().contentEquals("this"));
  }

  /** Whether a tree is an assignment, increment or decrement of this variable. */
  static boolean writes(Tree tree, Element variable) {
    ExpressionTree target = null;
    if (tree instanceof AssignmentTree assignment) {
      target = assignment.getVariable();
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      target = assignment.getVariable();
    } else if (tree instanceof UnaryTree unary && tree.getKind().name().endsWith("CREMENT")) {
      target = unary.getExpression();
    }
    return target != null && variable.equals(Nodes.element(Nodes.bare(target)));
  }
}
