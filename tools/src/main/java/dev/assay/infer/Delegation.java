package dev.assay.infer;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.assay.checker.FailedProofs;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.infer.Contract.Kind;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Printer;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * An override that hands its call on, as a decorator does, states the guard that it inherits from a
 * library. The observers in that guard say what they return.
 */
record Delegation(DraftProgram program, Contracts contracts, ObserverDefinitions definitions) {
  private static final Set<Tree.Kind> ORDERINGS =
      EnumSet.of(
          Tree.Kind.LESS_THAN,
          Tree.Kind.LESS_THAN_EQUAL,
          Tree.Kind.GREATER_THAN,
          Tree.Kind.GREATER_THAN_EQUAL);

  /** Empty if the failure is at no such call. */
  Set<Contract> at(FailedProofs.Failure failure) {
    TreePath site = ((TreeSite) failure.assessment().obligation().claim().site()).path();
    ExecutableElement callee = Nodes.callee(site.getLeaf());
    ExecutableElement method = methodAround(site);
    if (method == null || callee == null) {
      return Set.of();
    }
    List<Term> inherited = guardsOf(method);
    Set<Application> observed = observersIn(inherited);
    Set<String> needed = names(observersIn(guardsOf(callee)));
    if (needed.isEmpty() || observed.isEmpty()) {
      return Set.of();
    } else if (acceptsMore(method)) {
      List<Term> ofArguments = new ArrayList<>(Terms.conjuncts(Terms.and(inherited)));
      ofArguments.removeIf(each -> Traversal.mentions(each, Vocabulary.THIS));
      return branchesOnParameter(method) ? guards(method, ofArguments) : Set.of();
    }
    Set<Contract> guess = guards(method, inherited);
    Set<String> defined = new HashSet<>(names(observed));
    if (site.getLeaf() instanceof MethodInvocationTree invocation
        && invocation.getMethodSelect() instanceof MemberSelectTree select
        && !Nodes.isSelf(select.getExpression())) {
      defined.clear();
      Nodes.subtrees(select.getExpression())
          .forEach(each -> guess.addAll(definitions.ofAccessor(each)));
      for (Application observer : observed) {
        definitionOf(observer, method)
            .ifPresent(
                definition -> {
                  guess.addAll(definitions.state(definition));
                  defined.addAll(definition.members());
                });
      }
    }
    return defined.containsAll(needed) ? guess : Set.of();
  }

  private static @Nullable ExecutableElement methodAround(TreePath site) {
    for (Tree tree : site) {
      if (tree instanceof MethodTree) {
        return Nodes.method(tree);
      } else if (tree instanceof ClassTree || tree instanceof LambdaExpressionTree) {
        break;
      }
    }
    return null;
  }

  private Optional<ObserverDefinitions.Definition> definitionOf(
      Application observer, ExecutableElement user) {
    return contracts.vocabulary().element(observer.symbol()).orElse(null)
            instanceof ExecutableElement root
        ? definitions.of(program.java().dispatch().implementation(root, Nodes.owner(user)))
        : Optional.empty();
  }

  private List<Term> guardsOf(ExecutableElement method) {
    return contracts.signature(method).requires().stream().map(Clause::condition).toList();
  }

  /** An interface of the sources that declares the method too must ask as much. */
  private Set<Contract> guards(ExecutableElement method, List<Term> conditions) {
    Set<Contract> guards = new LinkedHashSet<>();
    if (contracts.bodySignature(method).requires().isEmpty()) {
      for (Term condition : conditions) {
        program
            .java()
            .members()
            .withOverridden(method)
            .filter(each -> each.equals(method) || isUnguardedRoot(each))
            .flatMap(each -> program.idOf(each).stream())
            .forEach(on -> guards.add(Contract.of(on, Kind.GUARD, Printer.print(condition))));
      }
    }
    return guards;
  }

  private boolean isUnguardedRoot(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && contracts.overridden(method).isEmpty()
        && contracts.signature(method).requires().isEmpty();
  }

  /**
   * Whether the method, or an override that would inherit its guard, has a way of its own for some
   * arguments. A list that grows to fit an index has one.
   */
  private boolean acceptsMore(ExecutableElement method) {
    Dispatch dispatch = program.java().dispatch();
    return !method.getParameters().isEmpty()
        && dispatch.subtypesInSight(Nodes.owner(method)).stream()
            .map(type -> dispatch.implementation(method, type))
            .distinct()
            .anyMatch(this::branchesOnParameter);
  }

  private boolean branchesOnParameter(ExecutableElement method) {
    return Stream.ofNullable(program.java().sources().body(method))
        .flatMap(body -> Nodes.subtrees(body.getLeaf()).stream())
        .flatMap(tree -> Stream.ofNullable(conditionOf(tree)))
        .flatMap(condition -> Nodes.subtrees(condition).stream())
        .filter(tree -> ORDERINGS.contains(tree.getKind()))
        .flatMap(ordering -> Nodes.subtrees(ordering).stream())
        .anyMatch(tree -> method.getParameters().contains(Nodes.element(tree)));
  }

  /** A test that only throws accepts nothing. */
  private static @Nullable Tree conditionOf(Tree tree) {
    if (tree instanceof IfTree test) {
      boolean refuses = ObserverDefinitions.alone(test.getThenStatement()) instanceof ThrowTree;
      return refuses ? null : test.getCondition();
    } else if (tree instanceof WhileLoopTree loop) {
      return loop.getCondition();
    } else if (tree instanceof ForLoopTree loop) {
      return loop.getCondition();
    }
    return tree instanceof ConditionalExpressionTree choice ? choice.getCondition() : null;
  }

  private static Set<Application> observersIn(List<Term> guards) {
    return Traversal.subterms(guards).stream()
        .filter(
            part ->
                part instanceof Application && part.arguments().equals(List.of(Vocabulary.THIS)))
        .map(Application.class::cast)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<String> names(Set<Application> calls) {
    return calls.stream().map(each -> each.symbol().name()).collect(Collectors.toSet());
  }
}
