package dev.assay.lower.call;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Signature;
import dev.assay.core.Definition;
import dev.assay.core.Statement;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.lower.object.ClassInvariants;
import dev.assay.lower.object.Definitions;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.graph.CallGraph;
import dev.assay.summary.model.Summary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Which methods and constructors are followed in place of their calls: small ones that promise
 * nothing.
 */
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

  private final Map<List<Element>, Definition> byReceiver = new HashMap<>();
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

  /** The body to run for a call from {@code caller} that is sure to run this very method. */
  @Nullable Definition body(ExecutableElement method, Element caller) {
    if (!isCandidate(method)) {
      return null;
    }
    boolean isOwn = Nodes.topLevel(method).equals(Nodes.topLevel(caller));
    Map<ExecutableElement, Boolean> answers = isOwn ? withinClass : acrossClasses;
    Boolean known = answers.get(method);
    if (known == null) {
      // Other classes' bodies do not count, so a class follows its own helpers in every build.
      known =
          isOwn
              ? fits(method, Inlining::isForeign)
              : showsBody(method) && !isOnCycle(method) && fits(method, step -> false);
      answers.put(method, known);
    }
    return known ? definitions.of(method) : null;
  }

  /** The same for a receiver whose class is known, so that its calls on itself are too. */
  @Nullable Definition body(ExecutableElement method, Element caller, TypeElement receiver) {
    Definition general = body(method, caller);
    if (general == null
        || !Nodes.topLevel(method).equals(Nodes.topLevel(caller))
        || !effects.summary(method).leaksReceiver()) {
      return general;
    }
    List<Element> key = List.of(method, receiver);
    Definition known = byReceiver.get(key);
    if (known == null) {
      Definition special = definitions.on(method, receiver);
      known =
          special != null && special.body().size(Inlining::isForeign) <= LARGEST
              ? special
              : general;
      byReceiver.put(key, known);
    }
    return known;
  }

  /** The one class of which a factory makes all its results. */
  Optional<TypeElement> classMadeBy(ExecutableElement method) {
    TreePath path = java.sources().body(method);
    if (path == null || method.getReturnType().getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    Set<Set<TypeElement>> made = new HashSet<>();
    TreePaths.results(path)
        .forEach(each -> made.add(Set.copyOf(java.dispatch().classesMade(each))));
    return made.stream()
        .filter(classes -> made.size() == 1 && classes.size() == 1)
        .flatMap(Set::stream)
        .filter(type -> !Nodes.isLocal(type) && !Platform.isJdk(type))
        .findFirst();
  }

  private static boolean isForeign(Statement step) {
    return step instanceof Statement.Inline call && call.isForeign();
  }

  /** A written bound replaces the body, and taking a lock shows other threads' writes. */
  private boolean showsBody(ExecutableElement method) {
    return contracts.effects(method).isEmpty()
        && !contracts.signature(method).isTotal()
        && !method.getModifiers().contains(Modifier.SYNCHRONIZED);
  }

  /** What a helper can see. Its own packs are skipped when inlined, so the caller packs all. */
  Summary view(ExecutableElement method, Definition helper) {
    return views.computeIfAbsent(
        method,
        unused -> {
          Summary view = effects.summary(method);
          return !view.isOpen()
                  && helper
                      .body()
                      .any(step -> step instanceof Statement.Pack pack && pack.observed() == null)
              ? view.opened()
              : view;
        });
  }

  private boolean isCandidate(ExecutableElement method) {
    Boolean known = candidates.get(method);
    if (known == null) {
      TreePath path = java.sources().body(method);
      known =
          path != null
              && isShort(path)
              && promisesNothing(contracts.signature(method))
              && !callGraph.recursWithinClass(method);
      candidates.put(method, known);
    }
    return known;
  }

  private static boolean isShort(TreePath method) {
    int[] size = {0};
    List<TreePath> run = new ArrayList<>(List.of(method));
    if (Nodes.isConstructor(Nodes.method(method.getLeaf()))) {
      run.addAll(TreePaths.initialisers(method.getParentPath(), false));
    }
    return run.stream()
        .allMatch(code -> Nodes.all(code.getLeaf(), part -> ++size[0] <= 2 * LARGEST));
  }

  private static boolean promisesNothing(Signature signature) {
    return signature.ensures().isEmpty()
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
        && !mayBreakInvariant(definition.body(), method);
  }

  /** A constructor establishes its own object's invariants, and helpers have passed this test. */
  private boolean mayBreakInvariant(Statement statement, ExecutableElement method) {
    if (statement instanceof Statement.Write write
        && contracts.vocabulary().element(write.place().symbol()).orElse(null)
            instanceof VariableElement field) {
      boolean initialises =
          Nodes.isConstructor(method)
              && Nodes.owner(field).equals(Nodes.owner(method))
              && write.place().arguments().equals(List.of(Vocabulary.THIS));
      return !initialises
          && invariants
              .rules(Nodes.owner(field), Nodes.isStatic(field), field)
              .constrains(write.place().symbol());
    }
    return statement instanceof Statement.Unpack
        || (!(statement instanceof Statement.Inline)
            && statement.children().stream().anyMatch(child -> mayBreakInvariant(child, method)));
  }
}
