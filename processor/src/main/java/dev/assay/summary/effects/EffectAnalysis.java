package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.finding.Finding;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.model.Occurrence;
import dev.assay.summary.model.Summary;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/**
 * The effects of the code in one compilation. Bodies are read only when a question needs them, and
 * must be attributed but not yet desugared.
 */
public final class EffectAnalysis {
  private final AnalysedProgram program;
  private final EffectInference effects;
  private final EffectInference facts;
  private final Map<Tree, Summary> summaries = new HashMap<>();

  public EffectAnalysis(JavaProgram java, Contracts contracts) {
    program = AnalysedProgram.of(java, contracts);
    effects = new EffectInference(program, InferenceMode.EFFECTS);
    facts = new EffectInference(program, InferenceMode.FOOTPRINTS);
  }

  /** The places in a class where code has an effect that its bound does not allow. */
  public List<Finding> check(TreePath topLevelClass) {
    return EffectCheck.run(effects, topLevelClass);
  }

  /** The effects of a method's own body or, if it has none here, those that are declared. */
  public Set<EffectKind> of(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    if (body == null) {
      return program
          .contracts()
          .effects(method)
          .map(DeclaredEffects::effects)
          .orElseGet(
              () -> program.isImplicitAccessor(method) ? Set.of() : Set.of(EffectKind.EXTERN));
    }
    Set<EffectKind> found = EnumSet.noneOf(EffectKind.class);
    for (Action action : effects.summaries.of(effects.behaviour(body))) {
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
    return new Footprints(facts).of(site, callee, arguments);
  }

  /** What a method's own body shows; {@link Summary#UNKNOWN} if it has none here. */
  public Summary summary(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    return body == null ? Summary.UNKNOWN : summary(body, facts.behaviour(body));
  }

  /** What a lambda, a method reference or a local class may show whenever it is used. */
  public Summary summaryOfLater(TreePath code) {
    return summary(code, facts.later(code));
  }

  private Summary summary(TreePath code, Behaviour behaviour) {
    return summaries.computeIfAbsent(
        code.getLeaf(), unused -> Summary.of(facts.summaries.of(behaviour)));
  }

  /**
   * The calls, written or implicit, that a method or a lambda makes itself or in the lambdas,
   * references and classes that it contains. A constructor's include its class's initialisers'.
   */
  public List<MethodRun> methodsRun(TreePath code) {
    return MethodRun.in(facts.behaviour(code));
  }

  /** False only if a method is known to depend on the immutable parts of its arguments alone. */
  public boolean readsMutableState(ExecutableElement method) {
    if (program.sources().body(method) == null) {
      return !program.isImplicitAccessor(method);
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
      return program.isImplicitAccessor(method) || !program.hasVolatileField(Nodes.owner(method));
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
