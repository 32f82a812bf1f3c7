package dev.assay.lower.call;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Signature;
import dev.assay.core.Definition;
import dev.assay.core.Statement;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.lower.object.ClassInvariants;
import dev.assay.lower.object.Definitions;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.graph.CallGraph;
import dev.assay.summary.model.Summary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Which methods are followed in place of their calls: small ones that have no contract. */
public final class Inlining {
  /** In core statements, counting those of the helpers that it runs in turn. */
  private static final int LARGEST = 160;

  private final JavaProgram java;
  private final Contracts contracts;
  private final CallGraph callGraph;
  private final EffectAnalysis effects;
  private final Definitions definitions;
  private final ClassInvariants invariants;
  private final Map<ExecutableElement, Boolean> candidates = new HashMap<>();
  private final Map<ExecutableElement, Boolean> withinClass = new HashMap<>();
  private final Map<ExecutableElement, Boolean> acrossClasses = new HashMap<>();

  private final Map<ExecutableElement, Summary> views = new HashMap<>();

  public Inlining(
      JavaProgram java,
      Contracts contracts,
      CallGraph callGraph,
      EffectAnalysis effects,
      Definitions definitions,
      ClassInvariants invariants) {
    this.java = java;
    this.contracts = contracts;
    this.callGraph = callGraph;
    this.effects = effects;
    this.definitions = definitions;
    this.invariants = invariants;
  }

  /** The body to run for a call from {@code caller}, if the method is a helper. */
  @Nullable Definition body(ExecutableElement method, Element caller) {
    if (!isCandidate(method)) {
      return null;
    }
    boolean isOwn = java.dispatch().ownBody(method, caller) != null;
    Map<ExecutableElement, Boolean> answers = isOwn ? withinClass : acrossClasses;
    Boolean known = answers.get(method);
    if (known == null) {
      // Other classes' bodies do not count, so a class follows its own helpers in every build.
      known =
          isOwn
              ? fits(method, step -> step instanceof Statement.Inline call && call.isForeign())
              : contracts.showsBody(method) && !isOnCycle(method) && fits(method, step -> false);
      answers.put(method, known);
    }
    return known ? definitions.of(method) : null;
  }

  /** What a helper can see. Its own packs are skipped when inlined, so the caller packs all. */
  Summary view(ExecutableElement method, Definition helper) {
    return views.computeIfAbsent(
        method,
        unused -> {
          Summary view = effects.summary(method);
          return !view.isOpen() && helper.body().any(Statement.Pack.class::isInstance)
              ? view.opened()
              : view;
        });
  }

  private boolean isCandidate(ExecutableElement method) {
    Boolean known = candidates.get(method);
    if (known == null) {
      TreePath path = Nodes.isConstructor(method) ? null : java.dispatch().sureBody(method);
      known =
          path != null
              && isShort(path)
              && hasNoContract(contracts.signature(method))
              && !callGraph.recursWithinClass(method);
      candidates.put(method, known);
    }
    return known;
  }

  private static boolean isShort(TreePath method) {
    int[] size = {0};
    return Nodes.all(method.getLeaf(), part -> ++size[0] <= 2 * LARGEST);
  }

  private static boolean hasNoContract(Signature signature) {
    return signature.ensures().isEmpty()
        && signature.requires().isEmpty()
        && signature.parameters().stream().allMatch(slot -> slot.type().refinements().isEmpty())
        && signature.implicits().isEmpty()
        && !signature.result().type().isRefined();
  }

  private boolean isOnCycle(ExecutableElement method) {
    Set<ExecutableElement> seen = new HashSet<>();
    Deque<ExecutableElement> pending = new ArrayDeque<>(List.of(method));
    while (!pending.isEmpty()) {
      callGraph.callees(pending.remove()).stream()
          .filter(callee -> isCandidate(callee) && seen.add(callee))
          .forEach(pending::add);
    }
    return seen.contains(method);
  }

  private boolean fits(ExecutableElement method, Predicate<Statement> countsAsOne) {
    Definition definition = definitions.of(method);
    return definition != null
        && definition.body().size(countsAsOne) <= LARGEST
        && !definition.body().any(this::mayBreakInvariant);
  }

  private boolean mayBreakInvariant(Statement statement) {
    if (statement instanceof Statement.Write write
        && contracts.vocabulary().element(write.place().symbol()).orElse(null)
            instanceof VariableElement field) {
      return invariants
          .rules(Nodes.owner(field), Nodes.isStatic(field), field)
          .constrains(write.place().symbol());
    }
    return statement instanceof Statement.Unpack;
  }
}
