package dev.assay.summary.effects;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Gives the steps of a call, choosing between the callee's body, its bound and nothing known. */
final class CallSteps {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final DeclaredSteps promises;

  CallSteps(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program();
    this.promises = new DeclaredSteps(inference);
  }

  List<Step> steps(CallSite call, AllocationScope frame) {
    ExecutableElement callee = call.callee();
    if (call.isArrayClone()) {
      return observeReceiver(call, frame, Observation.MUTABLE_STATE);
    } else if (call.isArrayCreation() || program.library().isInert(callee)) {
      return List.of();
    } else if (Library.isEnumHelper(callee, "valueOf")) {
      TypeMirror thrown = program.types().platform("java.lang.IllegalArgumentException").asType();
      return List.of(promises.mayThrow(call, thrown));
    }
    Optional<Set<ExecutableElement>> targets = program.targets(call);
    if (targets.isEmpty()) {
      Optional<List<Step>> printed = inference.implied().printParts(call);
      if (printed.isPresent()) {
        return printed.get();
      }
      return program.functions().isMethodOf(callee, call.receiver().type())
          ? StepFactory.join(
              promises.hiddenWrites(call, frame), inference.functions().called(call, frame))
          : overridable(call, frame);
    }
    List<Step> steps = new ArrayList<>();
    if (Nodes.isStatic(callee) || Nodes.isConstructor(callee)) {
      steps.addAll(inference.implied().initialise(Nodes.owner(callee), call.site()));
    }
    targets.get().forEach(target -> steps.addAll(direct(call.exactly(target), frame)));
    return steps;
  }

  /** A call that may run any override: only a bound, written or inherited, says what it does. */
  List<Step> overridable(CallSite call, AllocationScope frame) {
    DeclaredEffects bound = program.contracts().effects(call.callee()).orElse(null);
    if (bound == null) {
      String remedy =
          Platform.isJdk(call.callee())
              ? "call it on a more specific type, or give its effects in a stub file with -Astubs"
              : "declare its effects, or make it final";
      return unknown(call, "can be overridden", remedy);
    }
    List<Step> own = bodyAtHome(call).map(body -> inferred(call, body, frame)).orElse(List.of());
    return StepFactory.join(
        promises.steps(call, bound, frame),
        bound.isLibrary() ? own : List.of(StepFactory.withoutEffects(own)));
  }

  private List<Step> direct(CallSite call, AllocationScope frame) {
    ExecutableElement callee = call.callee();
    DeclaredEffects bound = program.contracts().effects(callee).orElse(null);
    // A stub's bound is trusted of an override, unless every build sees that override's body.
    Optional<TreePath> body =
        (bound != null && bound.isLibrary())
                || !inference.purpose().mayRead(callee, call.site(), program.contracts())
            ? bodyAtHome(call)
            : Optional.ofNullable(program.sources().body(callee));
    if (body.isPresent()) {
      List<Step> inferred = inferred(call, body.get(), frame);
      return bound == null || bound.isLibrary() ? inferred : bounded(call, bound, inferred, frame);
    } else if (program.isImplicitAccessor(callee)) {
      return List.of();
    }
    return inference
        .implied()
        .printParts(call)
        .orElseGet(() -> bound == null ? unseen(call) : promises.steps(call, bound, frame));
  }

  private Optional<TreePath> bodyAtHome(CallSite call) {
    return TreePaths.sharesTopLevel(call.callee(), call.site())
        ? Optional.ofNullable(program.sources().body(call.callee()))
        : Optional.empty();
  }

  /**
   * A call with a written bound, and a body that can say more exactly what is written or thrown.
   */
  private List<Step> bounded(
      CallSite call, DeclaredEffects bound, List<Step> inferred, AllocationScope frame) {
    if (inference.purpose() == InferenceMode.FOOTPRINTS) {
      return bound.effects().stream().anyMatch(CallSteps::mayWrite)
          ? inferred
          : StepFactory.join(
              promises.hiddenWrites(call, frame), List.of(StepFactory.withoutEffects(inferred)));
    }
    List<Step> promised = promises.steps(call, bound, frame);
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
    for (Tree tree : site) {
      if (tree instanceof TryTree statement && !statement.getCatches().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private List<Step> inferred(CallSite call, TreePath body, AllocationScope frame) {
    List<Step> steps = new ArrayList<>(promises.hiddenWrites(call, frame));
    steps.add(
        new Step.Call(
            StepFactory.label(call, ""),
            inference.behaviour(body),
            root -> inference.origins().of(call.operand(root), frame),
            index -> inference.functions().passed(call, index, frame)));
    if (!Nodes.isStatic(call.callee())) {
      steps.addAll(observeReceiver(call, frame, Observation.INVARIANT));
    }
    return steps;
  }

  private List<Step> observeReceiver(CallSite call, AllocationScope frame, Observation what) {
    Origin receiver = inference.origins().of(call.receiver(), frame);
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
        "declare its effects, in its source or in a stub file, or compile the two files together");
  }

  private List<Step> unknown(CallSite call, String reason, String remedy) {
    return StepFactory.join(
        StepFactory.unknown(
            call.site(),
            StepFactory.label(call, ", which " + reason).text(),
            "for " + DisplayNames.of(call.callee(), call.site()) + ", " + remedy),
        promises.volatileReads(call));
  }
}
