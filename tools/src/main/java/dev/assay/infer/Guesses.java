package dev.assay.infer;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.assay.checker.FailedProofs;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.execute.Obligation;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Contracts that change what is known of calls, so that only a new check shows if they help. */
record Guesses(DraftProgram program, Contracts contracts, EffectAnalysis effects) {

  /** The most promising come first. */
  Stream<Proposal> at(FailedProofs.Failure failure) {
    return Stream.of(
            new Proposal(testedObservers(failure), Proposal.Basis.GROUNDWORK),
            Proposal.guess(new Delegation(program, contracts, definitions()).at(failure)),
            Proposal.guess(new FunctionInputs(program).at(failure)),
            Proposal.guess(new ParameterElements(program).at(failure)),
            Proposal.guess(purity(failure)))
        .filter(each -> !each.contracts().isEmpty());
  }

  private ObserverDefinitions definitions() {
    return new ObserverDefinitions(program, contracts, effects);
  }

  /** Tests such as {@code hasNext()} say what they return, if that bears on the failing code. */
  private Set<Contract> testedObservers(FailedProofs.Failure failure) {
    Tree site = ((TreeSite) failure.assessment().obligation().claim().site()).tree();
    Set<String> used = new HashSet<>(ObserverDefinitions.namesIn(Nodes.subtrees(site)));
    for (Term part : Traversal.subterms(failure.assessment().obligation().goal())) {
      if (part instanceof Application read && read.arguments().contains(Vocabulary.THIS)) {
        used.add(read.symbol().name());
      }
    }
    ObserverDefinitions definitions = definitions();
    return Nodes.subtrees(failure.member().getLeaf()).stream()
        .filter(tree -> Nodes.offset(tree) < Nodes.offset(site))
        .flatMap(tree -> definitions.calledOnThis(tree).stream())
        .filter(method -> method.getReturnType().getKind() == TypeKind.BOOLEAN)
        .flatMap(method -> definitions.of(method).stream())
        .filter(definition -> !Collections.disjoint(definition.members(), used))
        .flatMap(definition -> definitions.state(definition).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The earlier calls are pure, if the goal is about a result that was asked for before, or about
   * state that was known and then forgotten.
   */
  private Set<Contract> purity(FailedProofs.Failure failure) {
    Obligation obligation = failure.assessment().obligation();
    Tree site = ((TreeSite) obligation.claim().site()).tree();
    Set<Tree> within = new HashSet<>(Nodes.subtrees(site));
    List<Tree> calls =
        Nodes.subtrees(failure.member().getLeaf()).stream()
            .filter(MethodInvocationTree.class::isInstance)
            .filter(
                call ->
                    within.contains(call) ? call != site : Nodes.offset(call) < Nodes.offset(site))
            .toList();
    List<String> texts = calls.stream().map(Tree::toString).toList();
    boolean isRepeated =
        Traversal.subterms(obligation.goal()).stream()
            .map(failure.assessment().execution().symbolic()::originOf)
            .anyMatch(
                origin ->
                    origin instanceof TreeSite call
                        && texts.indexOf(call.tree().toString())
                            < texts.lastIndexOf(call.tree().toString()));
    if (!isRepeated && !isForgotten(failure)) {
      return Set.of();
    }
    return calls.stream()
        .flatMap(call -> Stream.ofNullable(Nodes.callee(call)))
        .filter(callee -> (isRepeated || Dispatch.isOverridable(callee)) && mayBePure(callee))
        .flatMap(callee -> program.idOf(callee).stream())
        .map(Contract::pure)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean isForgotten(FailedProofs.Failure failure) {
    Obligation obligation = failure.assessment().obligation();
    Set<Term> known = Traversal.subterms(failure.inferred().writtenFacts(obligation.path()));
    return Traversal.subterms(obligation.goal()).stream()
        .anyMatch(
            part ->
                part instanceof Application now
                    && known.stream()
                        .anyMatch(
                            fact ->
                                fact instanceof Application then
                                    && then.symbol().key().equals(now.symbol().key())
                                    && then.symbol().version() < now.symbol().version()));
  }

  /** One that gives no result and has no effect is a hook, for subclasses to act in. */
  private boolean mayBePure(ExecutableElement method) {
    return program.java().sources().isChecked(method)
        && contracts.effects(method).isEmpty()
        && !definitions().isOfGetter(method)
        && method.getReturnType().getKind() != TypeKind.VOID
        && (method.getModifiers().contains(Modifier.ABSTRACT) || effects.of(method).isEmpty());
  }
}
