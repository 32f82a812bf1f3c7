package dev.assay.summary.effects;

import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Getters;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.DisplayNames;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Gives the steps of a call, choosing between the callee's body, its bound and nothing known. */
record CallSteps(EffectInference inference, AnalysedProgram program, DeclaredSteps declared) {
  List<Step> steps(CallSite call, AllocationScope scope) {
    if (inference.mode == InferenceMode.EFFECTS_WITHIN_FILE && hasShippedStub(call.callee())) {
      return unseen(call);
    }
    List<Step> failing = new PrintSteps(inference).onFailure(call, scope);
    List<Step> others = withoutFailureMessage(call, scope);
    return failing.isEmpty() ? others : StepFactory.join(others, failing);
  }

  /** All but what a library method does to word its exception. */
  List<Step> withoutFailureMessage(CallSite call, AllocationScope scope) {
    List<Step> inside = inside(call, scope);
    return inference.mode == InferenceMode.FOOTPRINTS && !call.isArrayCreation()
        ? inference.exposure.call(call, inside)
        : inside;
  }

  private List<Step> inside(CallSite call, AllocationScope scope) {
    ExecutableElement callee = call.callee();
    if (Members.isArrayClone(call.callee())) {
      return observeReceiver(call, scope, Observation.MUTABLE_STATE);
    } else if (call.isArrayCreation() || program.library().isInert(callee)) {
      return List.of();
    } else if (Members.isEnumHelper(callee, "values")) {
      return inference.implicit.initialise(Nodes.owner(callee), call.site());
    } else if (Members.isEnumHelper(callee, "valueOf")) {
      TypeMirror thrown = program.types().platform("java.lang.IllegalArgumentException").asType();
      return StepFactory.join(
          inference.implicit.initialise(Nodes.owner(callee), call.site()),
          List.of(declared.mayThrow(call, thrown)));
    }
    Optional<Set<ExecutableElement>> targets = program.targets(call);
    if (targets.isEmpty()) {
      Optional<List<Step>> printed = inference.implicit.printParts(call);
      if (printed.isPresent()) {
        return printed.get();
      }
      return program.functions().isMethodOf(callee, call.receiver().type())
          ? StepFactory.join(
              declared.hiddenWrites(call, scope), inference.functions.called(call, scope))
          : overridable(call, scope);
    }
    List<Step> steps = new ArrayList<>();
    if (Nodes.isStatic(callee) || Nodes.isConstructor(callee)) {
      steps.addAll(inference.implicit.initialise(Nodes.owner(callee), call.site()));
    }
    targets.get().forEach(target -> steps.addAll(direct(call.exactly(target), scope)));
    return steps;
  }

  /** A bound that allows unknown code allows any library, whether or not Assay ships its stubs. */
  private boolean hasShippedStub(ExecutableElement callee) {
    return !Platform.isJdk(callee)
        && program.contracts().declared(callee).isLibrary()
        && !program.contracts().isAnnotated(Nodes.owner(callee));
  }

  /** A call that may run any override: only a bound, written or inherited, says what it does. */
  List<Step> overridable(CallSite call, AllocationScope scope) {
    Getters getters = program.contracts().getters();
    VariableElement field = getters.field(call.callee()).orElse(null);
    if (field == null || inference.mode != InferenceMode.FOOTPRINTS) {
      return byBound(call, scope);
    }
    List<Step> steps =
        new ArrayList<>(
            program.readByEveryOverride(call.callee()).isPresent()
                ? getter(call, field, scope)
                : byBound(call, scope));
    for (ExecutableElement getter : getters.withDelegates(call.callee())) {
      List<String> overrides =
          getters.deviations(getter).stream().map(each -> each.test().key()).sorted().toList();
      steps.add(new Step.Act(StepFactory.label(call, ""), new GetterAssumption(getter, overrides)));
    }
    return steps;
  }

  private List<Step> byBound(CallSite call, AllocationScope scope) {
    DeclaredEffects bound = program.contracts().effects(call.callee()).orElse(null);
    if (bound == null) {
      String remedy =
          Platform.isJdk(call.callee())
              ? "call it on a more specific type, or give its effects in a stub file with -Astubs"
              : "declare its effects, or make it final";
      List<Step> own =
          bodyInSameClass(call)
              .filter(body -> inference.mode == InferenceMode.FOOTPRINTS)
              .<List<Step>>map(
                  body -> List.of(new Step.Group(inferred(call, body, scope), Action::isAccess)))
              .orElse(List.of());
      return StepFactory.join(unknown(call, "can be overridden", remedy), own);
    }
    List<Step> own =
        bodyInSameClass(call).map(body -> inferred(call, body, scope)).orElse(List.of());
    return StepFactory.join(
        declared.steps(call, bound, scope),
        bound.isLibrary() ? own : List.of(StepFactory.withoutEffects(own)));
  }

  /** A getter is taken to read its field, which no written bound may rest on. */
  private List<Step> getter(CallSite call, VariableElement field, AllocationScope scope) {
    Symbol symbol = program.contracts().vocabulary().field(field);
    List<Step> steps = new ArrayList<>(observeReceiver(call, scope, Observation.INVARIANT));
    steps.add(new Step.Act(StepFactory.label(call, ""), new Action.Access(symbol, false, false)));
    if (!Nodes.isFinal(field)) {
      Origin holder =
          Nodes.isStatic(field) ? Origin.SHARED : inference.origins.of(call.receiver(), scope);
      steps.addAll(StepFactory.observe(call.site(), holder, Observation.MUTABLE_STATE));
    }
    return StepFactory.join(steps, declared.volatileReads(call));
  }

  private List<Step> direct(CallSite call, AllocationScope scope) {
    ExecutableElement callee = call.callee();
    DeclaredEffects bound = program.contracts().effects(callee).orElse(null);
    // An override is assumed to keep a stub's bound, unless it is in the caller's top-level class.
    program.contracts().summaries().noteUse(TreePaths.enclosingClass(call.site()), callee);
    Optional<Behaviour> body =
        (bound != null && bound.isLibrary())
                || !inference.mode.mayRead(callee, call.site(), program.contracts())
            ? bodyInSameClass(call)
            : inference.behaviour(callee);
    if (body.isPresent()) {
      List<Step> inferred = inferred(call, body.get(), scope);
      return bound == null || bound.isLibrary() ? inferred : bounded(call, bound, inferred, scope);
    } else if (program.isImplicitAccessor(callee)) {
      return List.of();
    }
    return inference
        .implicit
        .printParts(call)
        .orElseGet(() -> bound == null ? unseen(call) : declared.steps(call, bound, scope));
  }

  private Optional<Behaviour> bodyInSameClass(CallSite call) {
    return TreePaths.sharesTopLevel(call.callee(), call.site())
        ? inference.behaviour(call.callee())
        : Optional.empty();
  }

  /**
   * A call with a written bound, and a body that can say more exactly what is written or thrown.
   */
  private List<Step> bounded(
      CallSite call, DeclaredEffects bound, List<Step> inferred, AllocationScope scope) {
    if (inference.mode == InferenceMode.FOOTPRINTS) {
      return bound.effects().stream().anyMatch(CallSteps::mayWrite)
          ? inferred
          : StepFactory.join(
              declared.hiddenWrites(call, scope), List.of(StepFactory.withoutEffects(inferred)));
    }
    List<Step> promised = declared.steps(call, bound, scope);
    if (!bound.effects().contains(EffectKind.EXCEPTION) || !isInTry(call.site())) {
      return promised;
    }
    return List.of(
        new Step.Group(promised, action -> !(action instanceof Action.Throw)),
        new Step.Group(inferred, Action.Throw.class::isInstance));
  }

  static boolean mayWrite(EffectKind effect) {
    return effect == EffectKind.STATE || effect == EffectKind.EXTERN || effect == EffectKind.SPAWN;
  }

  private static boolean isInTry(TreePath site) {
    return TreePaths.isWithin(
        site, tree -> tree instanceof TryTree statement && !statement.getCatches().isEmpty());
  }

  private List<Step> inferred(CallSite call, Behaviour body, AllocationScope scope) {
    List<Step> steps = new ArrayList<>(declared.hiddenWrites(call, scope));
    steps.add(
        new Step.Call(
            StepFactory.label(call, ""),
            body,
            root -> inference.origins.of(call.operand(root), scope),
            index -> inference.functions.passed(call, index, scope)));
    if (!Nodes.isStatic(call.callee())) {
      steps.addAll(observeReceiver(call, scope, Observation.INVARIANT));
    }
    return steps;
  }

  private List<Step> observeReceiver(CallSite call, AllocationScope scope, Observation what) {
    Origin receiver = inference.origins.of(call.receiver(), scope);
    return StepFactory.observe(call.site(), receiver, what);
  }

  private List<Step> unseen(CallSite call) {
    if (Platform.isJdk(call.callee())) {
      return unknown(call, "has no stub", "give its effects in a stub file, with -Astubs");
    } else if (call.callee().getModifiers().contains(Modifier.NATIVE)) {
      return unknown(call, "is native", "declare its effects");
    }
    return unknown(
        call,
        "is known only from a class file",
        "declare its effects, in its source or in a stub file, or compile it with Assay");
  }

  private List<Step> unknown(CallSite call, String reason, String remedy) {
    String text = StepFactory.label(call, ", which " + reason).text();
    String help = "for " + DisplayNames.of(call.callee(), call.site()) + ", " + remedy;
    Step.Label label = new Step.Label(new TreeSite(call.site()), text, help);
    return StepFactory.join(StepFactory.unknown(label, call.site()), declared.volatileReads(call));
  }
}
