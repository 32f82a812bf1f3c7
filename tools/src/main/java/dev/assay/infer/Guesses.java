package dev.assay.infer;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.assay.checker.FailedProofs;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Signature;
import dev.assay.infer.Contract.Kind;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Printer;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.execute.Obligation;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Contracts that change what is known of calls, so that only a new check shows if they help. */
record Guesses(DraftProgram program, Contracts contracts, EffectAnalysis effects) {

  /** Each set is one guess. */
  Stream<Set<Contract>> at(FailedProofs.Failure failure) {
    return Stream.of(delegation(failure), purity(failure)).filter(each -> !each.isEmpty());
  }

  /**
   * An override that hands its call on, as a decorator does, states the guard that it inherits from
   * a library. The observers in that guard say that they are handed on too.
   */
  private Set<Contract> delegation(FailedProofs.Failure failure) {
    Tree call = ((TreeSite) failure.assessment().obligation().claim().site()).tree();
    ExecutableElement callee = Nodes.callee(call);
    if (!(failure.member().getLeaf() instanceof MethodTree declared) || callee == null) {
      return Set.of();
    }
    ExecutableElement method = Nodes.method(declared);
    Signature inherited = contracts.signature(method);
    Set<Application> observed = observersIn(inherited);
    Set<String> needed = names(observersIn(contracts.signature(callee)));
    if (needed.isEmpty() || !names(observed).containsAll(needed)) {
      return Set.of();
    }
    Set<Contract> guess = new LinkedHashSet<>();
    if (contracts.bodySignature(method).requires().isEmpty()) {
      for (Clause guard : inherited.requires()) {
        String text = Printer.print(guard.condition());
        // An interface of the sources that declares the method too must ask as much.
        program
            .java()
            .members()
            .withOverridden(method)
            .filter(each -> each.equals(method) || isUnguardedRoot(each))
            .flatMap(each -> program.idOf(each).stream())
            .forEach(on -> guess.add(Contract.of(on, Kind.GUARD, text)));
      }
    }
    if (call instanceof MethodInvocationTree invocation
        && invocation.getMethodSelect() instanceof MemberSelectTree select
        && !Nodes.isSelf(select.getExpression())) {
      exposeAccessor(select.getExpression(), guess);
      for (Application observer : observed) {
        if (contracts.vocabulary().element(observer.symbol()).orElse(null)
                instanceof ExecutableElement root
            && !exposeObserver(
                program.java().dispatch().implementation(root, Nodes.owner(method)), guess)) {
          return Set.of();
        }
      }
    }
    return guess;
  }

  private boolean isUnguardedRoot(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && contracts.overridden(method).isEmpty()
        && contracts.signature(method).requires().isEmpty();
  }

  /** A getter is known already, and a bound on it would forbid its overrides. */
  private boolean isOfGetter(ExecutableElement method) {
    return program
        .java()
        .members()
        .withOverridden(method)
        .anyMatch(each -> contracts.getters().returnedBy(each).isPresent());
  }

  private static Set<Application> observersIn(Signature signature) {
    return Traversal.subterms(signature.requires().stream().map(Clause::condition).toList())
        .stream()
        .filter(
            part ->
                part instanceof Application && part.arguments().equals(List.of(Vocabulary.THIS)))
        .map(Application.class::cast)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<String> names(Set<Application> calls) {
    return calls.stream().map(each -> each.symbol().name()).collect(Collectors.toSet());
  }

  /** Whether an observer only asks the same of another object. */
  private boolean exposeObserver(ExecutableElement observer, Set<Contract> guess) {
    if (!(returned(observer).orElse(null) instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && select.getIdentifier().equals(observer.getSimpleName()))) {
      return false;
    }
    ExpressionTree other = withoutCasts(select.getExpression());
    exposeAccessor(other, guess);
    ensure(observer, other + "." + observer.getSimpleName() + "()", guess);
    return true;
  }

  /** A method that only returns another's result, perhaps cast, is pure and says so. */
  private void exposeAccessor(ExpressionTree use, Set<Contract> guess) {
    ExecutableElement accessor = Nodes.callee(withoutCasts(use));
    if (accessor == null
        || !accessor.getParameters().isEmpty()
        || isOfGetter(accessor)
        || !Dispatch.isOverridable(accessor)) {
      return;
    }
    Optional<ExpressionTree> value = returned(accessor).map(Guesses::withoutCasts);
    if (value.isPresent() && effects.of(accessor).isEmpty()) {
      if (contracts.effects(accessor).isEmpty()) {
        program.idOf(accessor).ifPresent(on -> guess.add(Contract.pure(on)));
      }
      ensure(accessor, value.get().toString(), guess);
    }
  }

  private void ensure(ExecutableElement method, String value, Set<Contract> guess) {
    String text = "result == " + value;
    program
        .idOf(method)
        .map(on -> Contract.of(on, Kind.POSTCONDITION, text))
        .filter(each -> !isWrittenByUser(method, each))
        .ifPresent(guess::add);
  }

  private boolean isWrittenByUser(ExecutableElement method, Contract contract) {
    return !program.draft().has(contract)
        && contracts.bodySignature(method).ensures().stream()
            .anyMatch(each -> each.text().equals(contract.predicate()));
  }

  private Optional<ExpressionTree> returned(ExecutableElement method) {
    TreePath path = program.java().sources().body(method);
    List<? extends Tree> statements =
        path == null ? List.of() : ((MethodTree) path.getLeaf()).getBody().getStatements();
    return statements.size() == 1 && statements.get(0) instanceof ReturnTree only
        ? Optional.ofNullable(only.getExpression()).map(Nodes::bare)
        : Optional.empty();
  }

  private static ExpressionTree withoutCasts(ExpressionTree tree) {
    return Nodes.bare(tree) instanceof TypeCastTree cast
        ? withoutCasts(cast.getExpression())
        : Nodes.bare(tree);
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
        && !isOfGetter(method)
        && method.getReturnType().getKind() != TypeKind.VOID
        && (method.getModifiers().contains(Modifier.ABSTRACT) || effects.of(method).isEmpty());
  }
}
