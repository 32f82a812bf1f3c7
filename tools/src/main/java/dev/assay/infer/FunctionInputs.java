package dev.assay.infer;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.checker.FailedProofs;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.Obligation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeVariable;

/**
 * What a function needs of its one argument goes on the parameter that it is passed to, as in
 * {@code Function<@NonNegative Integer, T> allocator}.
 */
record FunctionInputs(DraftProgram program) {
  /** Empty unless the goal is about one number, in a function that a method of the sources gets. */
  Set<Contract> at(FailedProofs.Failure failure) {
    Obligation obligation = failure.assessment().obligation();
    Optional<VariableElement> parameter =
        parameterFor(((TreeSite) obligation.claim().site()).path());
    List<Term> unboxed =
        Traversal.subterms(obligation.goal()).stream()
            .filter(
                part ->
                    part instanceof Application read
                        && read.sort() == Sort.INTEGER
                        && read.symbol().equals(Symbol.value(read.symbol().domain())))
            .toList();
    return parameter
        .filter(unused -> unboxed.size() == 1)
        .flatMap(program::idOf)
        .map(
            on ->
                PredicateText.about(
                    unboxed.get(0), obligation.goal(), on, Contract.Kind.FUNCTION_INPUT))
        .orElse(Set.of());
  }

  /** Whether a tree is an expression that makes no choice. */
  static boolean runsAllItsParts(Tree tree) {
    return tree instanceof ExpressionTree
        && !(tree instanceof LambdaExpressionTree || tree instanceof ConditionalExpressionTree)
        && tree.getKind() != Tree.Kind.CONDITIONAL_AND
        && tree.getKind() != Tree.Kind.CONDITIONAL_OR;
  }

  /**
   * The function must be the site, or have it as its whole body: a test would excuse some values.
   */
  private static Optional<VariableElement> parameterFor(TreePath site) {
    TreePath function = site;
    while (!(function.getLeaf() instanceof MemberReferenceTree
        || function.getLeaf() instanceof LambdaExpressionTree)) {
      if (!runsAllItsParts(function.getLeaf())) {
        return Optional.empty();
      }
      function = function.getParentPath();
    }
    Tree call = function.getParentPath().getLeaf();
    ExecutableElement callee = Nodes.callee(call);
    int index = callee == null ? -1 : Nodes.arguments(call).indexOf(function.getLeaf());
    return callee == null || index < 0 || callee.isVarArgs()
        ? Optional.empty()
        : Optional.of(callee.getParameters().get(index));
  }

  /** The type argument of a parameter's type that its function takes. */
  Optional<Tree> inputOf(VariableTree parameter) {
    if (!(parameter.getType() instanceof ParameterizedTypeTree generic)) {
      return Optional.empty();
    }
    TypeElement type = Objects.requireNonNull(Nodes.classOf(Nodes.type(generic)));
    return program
        .java()
        .functions()
        .method(type.asType())
        .filter(method -> method.getParameters().size() == 1)
        .map(method -> method.getParameters().get(0).asType())
        .map(input -> input instanceof TypeVariable variable ? variable.asElement() : null)
        .map(type.getTypeParameters()::indexOf)
        .filter(index -> index >= 0)
        .<Tree>map(generic.getTypeArguments()::get)
        .filter(argument -> Nodes.element(argument) instanceof TypeElement);
  }
}
