package dev.assay.checker;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells from the text alone that a body cannot return without making one of some calls.
 *
 * @param isNonNull the expressions that are taken not to be null
 */
record UnavoidableCalls(TreePath method, Predicate<Tree> isWanted, Predicate<Tree> isNonNull) {
  /** How a statement may end without such a call. A later one is more. */
  private enum Avoidance {
    NONE,
    COMPLETES,
    RETURNS
  }

  boolean exist() {
    return avoidance(((MethodTree) method.getLeaf()).getBody()) == Avoidance.NONE;
  }

  private Avoidance avoidance(@Nullable StatementTree statement) {
    if (statement == null) {
      return Avoidance.COMPLETES;
    } else if (statement instanceof BlockTree block) {
      return block.getStatements().stream()
          .map(this::avoidance)
          .filter(each -> each != Avoidance.COMPLETES)
          .findFirst()
          .orElse(Avoidance.COMPLETES);
    } else if (statement instanceof IfTree branch) {
      return calls(branch.getCondition()) ? Avoidance.NONE : ofBranches(branch);
    }
    return switch (statement.getKind()) {
      case THROW -> Avoidance.NONE;
      case RETURN -> calls(statement) ? Avoidance.NONE : Avoidance.RETURNS;
      case EXPRESSION_STATEMENT, VARIABLE ->
          calls(statement) ? Avoidance.NONE : Avoidance.COMPLETES;
      default ->
          Nodes.all(statement, part -> !(part instanceof ReturnTree))
              ? Avoidance.COMPLETES
              : Avoidance.RETURNS;
    };
  }

  private Avoidance ofBranches(IfTree branch) {
    ExpressionTree test = branch.getCondition();
    Avoidance then = isSure(test, false) ? Avoidance.NONE : avoidance(branch.getThenStatement());
    Avoidance otherwise =
        isSure(test, true) ? Avoidance.NONE : avoidance(branch.getElseStatement());
    return then.compareTo(otherwise) > 0 ? then : otherwise;
  }

  /** Whether each evaluation of an expression, or of a plain statement, makes such a call. */
  private boolean calls(Tree tree) {
    if (tree instanceof ConditionalExpressionTree choice) {
      ExpressionTree test = choice.getCondition();
      return calls(test)
          || ((isSure(test, false) || calls(choice.getTrueExpression()))
              && (isSure(test, true) || calls(choice.getFalseExpression())));
    }
    return switch (tree.getKind()) {
      case LAMBDA_EXPRESSION, CLASS, SWITCH_EXPRESSION -> false;
      case CONDITIONAL_AND, CONDITIONAL_OR -> {
        BinaryTree both = (BinaryTree) tree;
        boolean goesOn = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
        yield calls(both.getLeftOperand())
            || (isSure(both.getLeftOperand(), goesOn) && calls(both.getRightOperand()));
      }
      default -> {
        List<Tree> parts = new ArrayList<>();
        Nodes.forEachChild(new TreePath(method, tree), part -> parts.add(part.getLeaf()));
        yield isWanted.test(tree) || parts.stream().anyMatch(this::calls);
      }
    };
  }

  private boolean isSure(ExpressionTree test, boolean outcome) {
    if (!(Nodes.bare(test) instanceof BinaryTree binary)) {
      return false;
    }
    ExpressionTree left = binary.getLeftOperand();
    ExpressionTree right = binary.getRightOperand();
    return switch (binary.getKind()) {
      case EQUAL_TO, NOT_EQUAL_TO ->
          outcome == (binary.getKind() == Tree.Kind.NOT_EQUAL_TO)
              && right.getKind() == Tree.Kind.NULL_LITERAL
              && isNonNull.test(left);
      case CONDITIONAL_AND, CONDITIONAL_OR ->
          outcome == (binary.getKind() == Tree.Kind.CONDITIONAL_AND)
              ? isSure(left, outcome) && isSure(right, outcome)
              : isSure(left, outcome) || isSure(right, outcome);
      default -> false;
    };
  }
}
