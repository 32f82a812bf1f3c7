package dev.assay.lower.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/**
 * Finds the code that a test wants to throw, as stubs describe it with {@code @ExpectsFailure}. A
 * guard there is no obligation, and what rests on it is not assumed.
 */
public record ExpectedFailures(Body body) {
  /** Whether a site is in such code, and not in a lambda or class that could run later. */
  public boolean covers(TreeSite site) {
    return statementsAround(site).isPresent();
  }

  /** Whether a site is in the last statement of such code, after which the test fails. */
  public boolean isLast(TreeSite site) {
    return statementsAround(site)
        .filter(code -> TreePaths.isWithin(site.path(), code.get(code.size() - 1)::equals))
        .isPresent();
  }

  private Optional<List<? extends Tree>> statementsAround(TreeSite site) {
    if (body.isTotal) {
      return Optional.empty();
    }
    Tree child = site.tree();
    for (TreePath path = site.path(); path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree == site.tree() && tree instanceof MemberReferenceTree) {
        return body.isInLambda && isPassedToTest(path)
            ? Optional.of(List.of(tree))
            : Optional.empty();
      } else if (tree instanceof LambdaExpressionTree lambda) {
        return isPassedToTest(path) ? statements(lambda.getBody(), 0) : Optional.empty();
      } else if (tree instanceof MethodTree method) {
        return isAnnotatedToFail(Nodes.method(method))
            ? statements(method.getBody(), 0)
            : Optional.empty();
      } else if (tree instanceof TryTree attempt
          && child == attempt.getBlock()
          && endsInFail(attempt)) {
        return statements(attempt.getBlock(), 1);
      } else if (tree instanceof ClassTree) {
        break;
      }
      child = tree;
    }
    return Optional.empty();
  }

  private static Optional<List<? extends Tree>> statements(Tree code, int leftOut) {
    List<? extends Tree> all =
        code instanceof BlockTree block ? block.getStatements() : List.of(code);
    return all.size() > leftOut
        ? Optional.of(all.subList(0, all.size() - leftOut))
        : Optional.empty();
  }

  /** A function is passed as it is written, or through a local that has no other use. */
  private boolean isPassedToTest(TreePath function) {
    if (function.getParentPath().getLeaf() instanceof VariableTree local
        && body.sources.isPlainLocal(Nodes.variable(local))) {
      List<TreePath> uses = body.sources.around(Nodes.variable(local)).uses(Nodes.variable(local));
      return !uses.isEmpty() && uses.stream().allMatch(this::isArgumentOfTest);
    }
    return isArgumentOfTest(function);
  }

  private boolean isArgumentOfTest(TreePath argument) {
    TreePath call = argument.getParentPath();
    String next =
        call.getParentPath().getLeaf() instanceof MemberSelectTree select
            ? select.getIdentifier().toString()
            : "";
    return call.getLeaf() instanceof MethodInvocationTree invocation
        && takesFunction(Nodes.method(invocation))
        && body.contracts.tests().expectsFailure(Nodes.method(invocation), next);
  }

  private boolean takesFunction(ExecutableElement method) {
    return method.getParameters().stream()
        .anyMatch(each -> body.java.functions().isFunction(each.asType()));
  }

  private boolean endsInFail(TryTree attempt) {
    List<? extends StatementTree> statements = attempt.getBlock().getStatements();
    return !attempt.getCatches().isEmpty()
        && !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof ExpressionStatementTree last
        && last.getExpression() instanceof MethodInvocationTree call
        && !takesFunction(Nodes.method(call))
        && body.contracts.tests().expectsFailure(Nodes.method(call), "");
  }

  private boolean isAnnotatedToFail(ExecutableElement method) {
    return method.getAnnotationMirrors().stream()
        .flatMap(annotation -> annotation.getElementValues().keySet().stream())
        .anyMatch(element -> body.contracts.tests().expectsFailure(element, ""));
  }
}
