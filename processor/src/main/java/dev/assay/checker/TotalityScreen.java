package dev.assay.checker;

import static java.util.stream.Collectors.groupingBy;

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
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.effects.MethodRun;
import dev.assay.summary.model.Fixpoint;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * Spares the solver the methods that are plainly not total, when all are classified for their class
 * files: those without a contract that, given no null, can return only by calling a method which is
 * not known to be total. No other may be ruled out, or a later build would differ from a full one.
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
    if (body == null || !contracts.bodySignature(method).isBlank()) {
      return false;
    }
    Map<Tree, List<MethodRun>> runs =
        effects.methodsRun(body).stream().collect(groupingBy(run -> run.site().getLeaf()));
    return new UnavoidableCalls(
            body,
            tree ->
                (tree instanceof MethodInvocationTree || tree instanceof NewClassTree)
                    && runs.getOrDefault(tree, List.of()).stream().anyMatch(this::isPartial),
            tree -> isUnchangedParameter(tree, method))
        .exist();
  }

  private boolean isUnchangedParameter(Tree tree, ExecutableElement method) {
    return Nodes.element(tree) instanceof VariableElement variable
        && method.getParameters().contains(variable)
        && sources.around(method).assignments(variable).isEmpty();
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
