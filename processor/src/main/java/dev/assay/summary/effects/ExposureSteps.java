package dev.assay.summary.effects;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Step;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Gives the steps by which code shows fields, or its receiver, to other code. */
record ExposureSteps(AnalysedProgram program) {
  /** A contract reads what it names, and a pure method in it may rely on any invariant. */
  List<Step> contract(TreePath method) {
    Signature signature = program.contracts().signature(Nodes.method(method.getLeaf()));
    Set<Symbol> named = Mentions.symbols(signature);
    Set<Term> promised =
        Traversal.subterms(signature.ensures().stream().map(Clause::condition).toList());
    Set<Symbol> own = new HashSet<>(Mentions.symbols(List.copyOf(promised)));
    for (Term term : promised) {
      if (term instanceof Application read && !read.arguments().equals(List.of(Vocabulary.THIS))) {
        own.remove(read.symbol());
      }
    }
    boolean callsUsers =
        named.stream()
            .anyMatch(
                symbol ->
                    symbol.storage() == Symbol.Storage.DERIVED
                        && !program.contracts().vocabulary().isJdk(symbol));
    List<Step> reads =
        named.stream()
            .map(field -> act(method, new Action.Access(field, false, own.contains(field))))
            .toList();
    return StepFactory.join(reads, callsUsers ? keep(method) : List.of());
  }

  private static List<Step> reads(TreePath site, Set<Symbol> fields) {
    return fields.stream().map(field -> act(site, new Action.Access(field, false, false))).toList();
  }

  /** A use of {@code this} or of a field. */
  List<Step> name(TreePath name) {
    Tree tree = name.getLeaf();
    Tree parent = TreePaths.context(name).getLeaf();
    if (Nodes.isSelf(tree)) {
      boolean isCompared =
          parent.getKind() == Tree.Kind.EQUAL_TO || parent.getKind() == Tree.Kind.NOT_EQUAL_TO;
      boolean isOnlyNamed =
          parent instanceof MemberSelectTree || !(Nodes.element(tree) instanceof VariableElement);
      return isCompared || isOnlyNamed ? List.of() : keep(name);
    }
    VariableElement field = Nodes.field(tree);
    if (field == null || Nodes.isArrayClass(Nodes.owner(field))) {
      return List.of();
    }
    Symbol symbol = program.contracts().vocabulary().field(field);
    boolean isOnSelf = isOnSelf(field, TreePaths.qualifier(name), name);
    Step read = act(name, new Action.Access(symbol, false, isOnSelf));
    if (!TreePaths.isAssigned(name)) {
      return List.of(read);
    }
    Step write = act(name, new Action.Access(symbol, true, isOnSelf));
    return parent instanceof AssignmentTree ? List.of(write) : List.of(read, write);
  }

  /** Makes a lambda, a method reference or a class, which may capture {@code this}. */
  static List<Step> defer(TreePath site, Behaviour code) {
    return StepFactory.join(
        keep(site), List.of(new Step.Defer(StepFactory.label(site, "makes"), code)));
  }

  /** The steps of a call, as the calling body sees them. */
  List<Step> call(CallSite call, List<Step> inside) {
    ExecutableElement callee = call.callee();
    TreePath site = call.site();
    boolean isOnSelf = isOnSelf(call);
    List<Step> steps = new ArrayList<>();
    steps.add(
        new MethodRun(site, callee, call.isExact(), isOnSelf, call.receiver(), call.arguments()));
    if (site.getLeaf() instanceof NewClassTree && Nodes.isInner(Nodes.owner(callee))) {
      steps.addAll(keep(site));
    }
    if (isOwn(call)) {
      steps.addAll(
          isOnSelf ? inside : List.of(new Step.Translated(inside, ExposureSteps::offSelf)));
      return steps;
    }
    boolean isDelegation = isOnSelf && Nodes.isConstructor(callee);
    steps.add(new Step.Translated(inside, action -> fromOutside(action, call, isDelegation)));
    if (isOnSelf && !isDelegation) {
      Optional<Term> getter =
          callee.getParameters().isEmpty() ? valueOfGetter(callee) : Optional.empty();
      steps.addAll(
          getter
              .map(field -> reads(site, Mentions.symbols(List.of(field))))
              .orElseGet(() -> keep(site)));
    }
    return steps;
  }

  private Optional<Term> valueOfGetter(ExecutableElement method) {
    Vocabulary vocabulary = program.contracts().vocabulary();
    return program
        .readByEveryOverride(method)
        .map(field -> vocabulary.read(field, Vocabulary.THIS))
        .or(() -> vocabulary.intrinsic(method, List.of(Vocabulary.THIS)));
  }

  /** Whether the body that runs is sure to be one of the caller's top-level class. */
  private boolean isOwn(CallSite call) {
    ExecutableElement callee = call.callee();
    return TreePaths.sharesTopLevel(callee, call.site())
        && (call.isExact() ? program.sources().body(callee) : program.dispatch().sureBody(callee))
            != null;
  }

  /** An action of a body that runs on another receiver. */
  static List<Action> offSelf(Action action) {
    if (action instanceof Action.Access access) {
      return List.of(access.offSelf());
    }
    return List.of(action == Action.Exposure.KEEPS_RECEIVER ? Action.Exposure.RUNS_OTHERS : action);
  }

  /** Of other code's accesses, only those to its own fields and the caller's are listed. */
  private List<Action> fromOutside(Action action, CallSite call, boolean isDelegation) {
    if (action instanceof Action.Access access) {
      boolean isListed =
          program
              .contracts()
              .vocabulary()
              .element(access.field())
              .filter(
                  field ->
                      Nodes.topLevel(field).equals(Nodes.topLevel(call.callee()))
                          || TreePaths.sharesTopLevel(field, call.site()))
              .isPresent();
      return isListed ? List.of(access.offSelf()) : List.of();
    } else if (action instanceof Action.Exposure) {
      return isDelegation || action.isAccess() ? List.of(action) : List.of();
    }
    boolean runsOthers =
        action instanceof Action.Observe observe
            ? observe.what() == Action.Observation.INVARIANT
            : action instanceof Action.RunParameter
                || (action instanceof Action.Perform perform && CallSteps.mayWrite(perform.kind()));
    if (!runsOthers) {
      return List.of(action);
    }
    return List.of(
        action, isDelegation ? Action.Exposure.KEEPS_RECEIVER : Action.Exposure.RUNS_OTHERS);
  }

  private boolean isOnSelf(CallSite call) {
    TreePath receiver = call.receiver().expression();
    if (receiver != null) {
      return isOnSelf(call.callee(), receiver, call.site());
    }
    return call.site().getLeaf() instanceof MethodInvocationTree written
        && Nodes.method(written).equals(call.callee())
        && (Nodes.isConstructor(call.callee())
            || isOnSelf(call.callee(), TreePaths.qualifier(call.site()), call.site()));
  }

  /** Whether a member is used on {@code this}, and not on an enclosing instance. */
  private boolean isOnSelf(Element member, @Nullable TreePath qualifier, TreePath site) {
    if (Nodes.isStatic(member)) {
      return false;
    }
    return qualifier == null
        ? program.members().isMemberOf(member, TreePaths.enclosingClass(site))
        : Nodes.bare(qualifier.getLeaf()) instanceof IdentifierTree name && Nodes.isSelf(name);
  }

  private static List<Step> keep(TreePath site) {
    return List.of(act(site, Action.Exposure.KEEPS_RECEIVER));
  }

  private static Step act(TreePath site, Action action) {
    return new Step.Act(StepFactory.label(site, "uses"), action);
  }
}
