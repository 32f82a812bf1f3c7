package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.finding.Finding;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.model.Occurrence;
import dev.assay.summary.model.Summary;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * The effects of the code in one compilation. Bodies are read only when a question needs them, and
 * must be attributed but not yet desugared.
 */
public final class EffectAnalysis {
  private final AnalysedProgram program;
  private final EffectInference effects;
  private final EffectInference facts;
  private final Footprints footprints;
  private final StoredFact<Boolean> readsState;
  private final StoredFact<Boolean> deterministic;
  private final EarlyReach early;
  private final Map<List<TypeElement>, Footprint> initialisations = new HashMap<>();
  private final Map<Tree, Summary> summaries = new HashMap<>();
  private final Map<ExecutableElement, Set<GetterAssumption>> getterCalls = new HashMap<>();

  public EffectAnalysis(JavaProgram java, Contracts contracts) {
    program = AnalysedProgram.of(java, contracts);
    effects = new EffectInference(program, InferenceMode.EFFECTS);
    facts = new EffectInference(program, InferenceMode.FOOTPRINTS);
    Observers observers = new Observers(facts);
    footprints = new Footprints(facts, new CallbackActions(facts, observers), observers);
    early =
        new EarlyReach(
            facts,
            code ->
                code.getLeaf() instanceof MethodTree
                    ? summary(code, facts.behaviour(code))
                    : summaryOfLater(code));
    readsState =
        facts.declare(
            "reads state",
            Codec.FLAG,
            member -> withoutWrites(member).map(this::readsMutableState));
    deterministic =
        facts.declare(
            "deterministic",
            Codec.FLAG,
            member -> withoutWrites(member).map(this::isDeterministic));
  }

  /** The member, if it is a method with a body whose bound lets a term stand for its result. */
  private Optional<ExecutableElement> withoutWrites(Element member) {
    return member instanceof ExecutableElement method && program.sources().body(method) != null
        ? program
            .contracts()
            .effects(method)
            .filter(bound -> Set.of(EffectKind.EXCEPTION).containsAll(bound.effects()))
            .map(bound -> method)
        : Optional.empty();
  }

  /** Frees the steps of bodies, and keeps their summaries. No question may be under way. */
  public void trim() {
    effects.trim();
    facts.trim();
    initialisations.clear();
    footprints.callbacks().trim();
  }

  /** The places in a class where code has an effect that its bound does not allow. */
  public List<Finding> check(TreePath topLevelClass) {
    return EffectCheck.run(effects, topLevelClass);
  }

  /**
   * The effects of a method's own body or, if nothing is known of that, those that are declared.
   */
  public Set<EffectKind> of(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    Optional<Behaviour> behaviour =
        body != null
            ? Optional.of(effects.behaviour(body))
            : effects.stored.body(method).filter(unused -> program.contracts().showsBody(method));
    if (behaviour.isEmpty()) {
      return program
          .contracts()
          .effects(method)
          .map(DeclaredEffects::effects)
          .orElseGet(
              () -> program.isImplicitAccessor(method) ? Set.of() : Set.of(EffectKind.EXTERN));
    }
    Set<EffectKind> found = EnumSet.noneOf(EffectKind.class);
    for (Action action : effects.summaries.of(behaviour.get())) {
      if (MethodCheck.isVisible(method, action)) {
        action.effect().ifPresent(found::add);
      }
    }
    return found;
  }

  /**
   * What one call may do to the heap.
   *
   * @param site the call, or the construct that implies it
   * @param arguments may be empty for an implied call
   */
  public Footprint footprint(
      TreePath site, ExecutableElement callee, List<? extends ExpressionTree> arguments) {
    return footprints.of(site, callee, arguments);
  }

  /** What the call may do besides its {@link #footprint}, only if it throws. */
  public Footprint failureFootprint(
      TreePath site, ExecutableElement callee, List<? extends ExpressionTree> arguments) {
    return footprints.ofFailure(site, callee, arguments);
  }

  /** What a written call and some expressions may do. Its own operands count as shared. */
  public Footprint footprint(TreePath call, List<TreePath> expressions) {
    AllocationScope scope = AllocationScope.OUTSIDE;
    return footprints.of(
        StepFactory.join(
            BodyReader.expressions(facts, expressions, scope),
            facts.calls.steps(CallSite.written(call, scope, program), scope)),
        call);
  }

  /** Whether library calls in a method's body may run code that matters to the site's file. */
  public boolean callsBack(ExecutableElement method, TreePath site) {
    return !TreePaths.sharesFile(method, site)
        && facts
            .behaviour(method)
            .map(body -> !footprints.callbacks().of(facts.summaries.of(body), site).isEmpty())
            .orElse(true);
  }

  /** The methods of a class that a method may reach by dispatch while its object is half made. */
  public Set<ExecutableElement> dispatchedBy(TreePath method, TreePath site, TypeElement type) {
    return early.overrides(facts.behaviour(method).steps(), site, type);
  }

  /** Which static fields of the site's class a use of a member may read, through dispatch. */
  public Set<Symbol> dispatchedReads(Element member, TreePath site, Set<Symbol> statics) {
    return early.reads(
        member instanceof ExecutableElement callee
            ? facts.calls.steps(
                Footprints.invocation(facts, site, callee, List.of()), AllocationScope.OUTSIDE)
            : facts.implicit.initialise(Nodes.owner(member), site),
        site,
        statics);
  }

  /** The same for any later use of a lambda, a method reference or a local class. */
  public Set<Symbol> dispatchedReadsOfLater(TreePath code, Set<Symbol> statics) {
    return early.reads(facts.later(code).steps(), code, statics);
  }

  /** Whether a body gives its receiver another name, other than in the source methods it calls. */
  public boolean sharesReceiver(TreePath method) {
    return facts.summaries.occurrences(facts.behaviour(method).steps()).stream()
        .filter(each -> each.action() == Action.Exposure.KEEPS_RECEIVER && each.source() == null)
        .map(each -> ((TreeSite) each.label().site()).tree())
        .anyMatch(
            tree ->
                !(tree instanceof MethodInvocationTree
                    && program.sources().hasSource(Nodes.owner(Nodes.method(tree)))));
  }

  /** The overrides that a written call may run in the objects that its receiver wraps. */
  public Set<ExecutableElement> wrappedAt(TreePath call) {
    CallSite site = CallSite.written(call, AllocationScope.OUTSIDE, facts.program);
    return overridesIn(
        facts.summaries.occurrences(facts.callbacks.wrapped(site)).stream()
            .map(Occurrence::action)
            .toList());
  }

  /** The arguments with which the site's file makes objects of this type that keep a function. */
  public List<TreePath> keptBy(TypeMirror type, TypeElement erased, TreePath site) {
    return facts.callbacks.keepersOf(type, erased, site).stream()
        .flatMap(creation -> creation.arguments().stream())
        .map(Operand::expression)
        .filter(Objects::nonNull)
        .toList();
  }

  private static Set<ExecutableElement> overridesIn(Collection<Action> actions) {
    Set<ExecutableElement> found = new LinkedHashSet<>();
    for (Action action : actions) {
      if (action instanceof Callees callees) {
        callees.group().code.stream()
            .map(TreePath::getLeaf)
            .filter(MethodTree.class::isInstance)
            .forEach(code -> found.add(Nodes.method(code)));
      }
    }
    return found;
  }

  /** What the program's own code may do in each step of a loop over a library's collection type. */
  public Footprint iteration(TreePath collection) {
    return footprints.of(facts.callbacks.iteration(collection), collection);
  }

  /** What the first use of a class may do. */
  public Footprint initialisation(TypeElement type, TreePath site) {
    return initialisations.computeIfAbsent(
        List.of(type, TreePaths.enclosingClass(site)),
        unused -> footprints.of(facts.implicit.initialise(type, site), site));
  }

  /** What runs before the static initialisers of a class that is being initialised. */
  public Footprint initialisationOfParents(TreePath type) {
    return footprints.of(
        facts.implicit.initialiseParents(Nodes.declaredClass(type.getLeaf()), type), type);
  }

  /** The library types that some other object implements by reading the field. */
  public Set<String> observersOf(Symbol field) {
    return footprints.observers().of(field);
  }

  /** Whether the library's observers of an instance of a class may show other objects' state. */
  public boolean isView(TypeElement type) {
    return footprints.observers().isView(type);
  }

  /** The library types that a site's file implements as views of a group other than their own. */
  public Set<String> viewsAcross(StateGroup changed, TreePath site) {
    return footprints.observers().ofViewsAcross(changed, site);
  }

  /** Whether a library call may be made on a stream's iterator, and so run the stream. */
  public boolean mayRunStream(TreePath site, ExecutableElement callee) {
    return !facts.cursors.behind(Footprints.invocation(facts, site, callee, List.of())).isEmpty();
  }

  /**
   * The methods with a body here that a call on an instance of exactly this class runs first: its
   * target or, if that is the library's, the overrides that it calls.
   */
  public List<ExecutableElement> targets(
      ExecutableElement method, TypeElement type, boolean isExact) {
    return program.sources().body(method) != null && (isExact || !Dispatch.isOverridable(method))
        ? List.of(method)
        : facts.overrides.runBy(method, type, isExact).stream()
            .filter(each -> program.sources().body(each) != null)
            .toList();
  }

  /** What a method's own body shows; {@link Summary#UNKNOWN} if nothing is known of that. */
  public Summary summary(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    return body != null
        ? summary(body, facts.behaviour(body))
        : facts
            .stored
            .body(method)
            .map(facts.summaries::of)
            .map(Summary::of)
            .orElse(Summary.UNKNOWN);
  }

  /** The overridable getters that a method's own body calls, at any remove. */
  public Set<GetterAssumption> getterCalls(ExecutableElement method) {
    Set<GetterAssumption> known = getterCalls.get(method);
    if (known == null) {
      Set<Action> own = facts.behaviour(method).map(facts.summaries::of).orElse(Set.of());
      TreePath body = program.sources().body(method);
      known = GetterAssumption.among(own);
      if (body != null) {
        known.addAll(GetterAssumption.among(footprints.callbacks().of(own, body)));
      }
      known = known.isEmpty() ? Set.of() : known;
      getterCalls.put(method, known);
    }
    return known;
  }

  /** What a lambda, a method reference or a local class may show whenever it is used. */
  public Summary summaryOfLater(TreePath code) {
    return summary(code, facts.later(code));
  }

  private Summary summary(TreePath code, Behaviour behaviour) {
    return summaries.computeIfAbsent(
        code.getLeaf(),
        unused -> {
          Set<Action> own = facts.summaries.of(behaviour);
          Set<Action> all = footprints.callbacks().of(own, code);
          all.addAll(own);
          return Summary.of(all);
        });
  }

  /**
   * The calls, written or implicit, that a method, a lambda or a reference makes itself or in the
   * lambdas, references and classes that it contains. A constructor's include its class's
   * initialisers'.
   */
  public List<MethodRun> methodsRun(TreePath code) {
    return MethodRun.in(
        code.getLeaf() instanceof MemberReferenceTree ? facts.later(code) : facts.behaviour(code));
  }

  /** False only if a method is known to depend on the immutable parts of its arguments alone. */
  public boolean readsMutableState(ExecutableElement method) {
    if (program.sources().body(method) == null) {
      return readsState.fromClassFile(method).orElseGet(() -> !program.isImplicitAccessor(method));
    }
    return actionsOfCall(method).stream()
        .anyMatch(
            action ->
                action instanceof Action.Observe observe
                    ? observe.what() != Observation.INVARIANT
                    : action.effect().isPresent() && !(action instanceof Action.Throw));
  }

  /** False if a method may read a volatile field. */
  public boolean isDeterministic(ExecutableElement method) {
    if (program.sources().body(method) == null) {
      return deterministic
          .fromClassFile(method)
          .orElseGet(
              () ->
                  program.isImplicitAccessor(method)
                      || !program.members().hasVolatileField(Nodes.owner(method)));
    }
    return actionsOfCall(method).stream()
        .noneMatch(
            action ->
                action instanceof Action.Observe observe
                    && observe.what() == Observation.VOLATILE_FIELD);
  }

  /** What a call of a source method, which may run an override, does when made from its class. */
  private List<Action> actionsOfCall(ExecutableElement method) {
    TreePath site = Objects.requireNonNull(program.sources().body(method));
    Operand receiver = Operand.unknown(Nodes.owner(method).asType());
    CallSite call = CallSite.implicit(site, method, receiver);
    return facts.summaries.occurrences(facts.calls.steps(call, AllocationScope.OUTSIDE)).stream()
        .map(Occurrence::action)
        .toList();
  }
}
