package dev.assay.contract;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.tree.JCTree;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Small questions about attributed trees. */
final class Syntactic {
  private Syntactic() {}

  /** What a name, a declaration or a {@code new} expression refers to. */
  static @Nullable Element element(Tree tree) {
    if (tree instanceof JCTree.JCIdent name) {
      return name.sym;
    } else if (tree instanceof JCTree.JCFieldAccess select) {
      return select.sym;
    } else if (tree instanceof JCTree.JCVariableDecl variable) {
      return variable.sym;
    } else if (tree instanceof JCTree.JCMethodDecl method) {
      return method.sym;
    } else if (tree instanceof JCTree.JCClassDecl type) {
      return type.sym;
    } else if (tree instanceof JCTree.JCMethodInvocation call) {
      return element(call.meth);
    }
    return tree instanceof JCTree.JCNewClass creation ? creation.constructor : null;
  }

  static @Nullable TypeMirror type(Tree tree) {
    return ((JCTree) tree).type;
  }

  static int offset(Tree tree) {
    return ((JCTree) tree).pos;
  }

  static ExpressionTree bare(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree group ? bare(group.getExpression()) : tree;
  }

  /** Whether a member is named as {@code member} or {@code this.member}. */
  static boolean isOnThis(Tree member) {
    return member instanceof IdentifierTree
        || (member instanceof MemberSelectTree select
            && bare(select.getExpression()) instanceof IdentifierTree receiver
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
    return target != null && variable.equals(element(bare(target)));
  }

  /** Visits a tree and all under it, parents first. */
  static void walk(TreePath root, Consumer<TreePath> visitor) {
    visitor.accept(root);
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          visitor.accept(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
  }
}
