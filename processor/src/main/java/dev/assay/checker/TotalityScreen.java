package dev.assay.checker;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.read.Qual;
import dev.assay.java.Dispatch;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.effects.MethodRun;
import dev.assay.summary.model.Fixpoint;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;

/**
 * Spares the solver the methods that are plainly not total, when all are classified for their class
 * files: those without a contract that call a method which is not known to be total. A call in a
 * place where dead code is usual does not count.
 */
final class TotalityScreen {
  private final SourceIndex sources;
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final Predicate<ExecutableElement> isTotalWithoutBody;
  private final Fixpoint<ExecutableElement, Boolean> ruledOut = new Fixpoint<>(false, this::judge);

  TotalityScreen(
      SourceIndex sources,
      Contracts contracts,
      EffectAnalysis effects,
      Predicate<ExecutableElement> isTotalWithoutBody) {
    this.sources = sources;
    this.contracts = contracts;
    this.effects = effects;
    this.isTotalWithoutBody = isTotalWithoutBody;
  }

  boolean rulesOut(ExecutableElement method) {
    return ruledOut.get(method);
  }

  private boolean judge(ExecutableElement method) {
    TreePath body = sources.body(method);
    return body != null
        && contracts.bodySignature(method).isBlank()
        && Nodes.all(body.getLeaf(), tree -> !isSwitchedByConstant(tree))
        && effects.methodsRun(body).stream()
            .anyMatch(run -> isLive(run.site(), body.getLeaf()) && isPartial(run));
  }

  private static boolean isSwitchedByConstant(Tree tree) {
    return tree instanceof IfTree branch
        && !Nodes.all(branch.getCondition(), part -> !(Nodes.constant(part) instanceof Boolean));
  }

  private static boolean isLive(TreePath call, Tree method) {
    return (call.getLeaf() instanceof MethodInvocationTree
            || call.getLeaf() instanceof NewClassTree)
        && TreePaths.enclosingCode(call).equals(method)
        && !TreePaths.isWithin(call, TotalityScreen::isOftenDead);
  }

  private static boolean isOftenDead(Tree tree) {
    return switch (tree.getKind()) {
      case THROW, ASSERT, CATCH -> true;
      case CASE -> ((CaseTree) tree).getExpressions().isEmpty();
      default -> false;
    };
  }

  private boolean isPartial(MethodRun run) {
    ExecutableElement callee = run.method();
    if (!callee.equals(Nodes.callee(run.site().getLeaf())) || isSurelyTotal(callee)) {
      return false;
    }
    boolean isOpen =
        Dispatch.isOverridable(callee)
            && !run.isExact()
            && !Platform.isJdk(callee)
            && contracts.effects(callee).isEmpty();
    return isOpen
        || (sources.body(callee) == null ? !isTotalWithoutBody.test(callee) : rulesOut(callee));
  }

  private boolean isSurelyTotal(ExecutableElement callee) {
    return contracts.signature(callee).isTotal()
        || Members.isArrayClone(callee)
        || Members.isEnumHelper(callee, "values")
        || Nodes.owner(callee).getQualifiedName().toString().startsWith(Qual.PACKAGE)
        || (!Platform.isJdk(callee)
            && callee.getParameters().isEmpty()
            && contracts.vocabulary().intrinsic(callee, List.of(Vocabulary.THIS)).isPresent());
  }
}
