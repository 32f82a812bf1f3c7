package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.read.OutsideSite;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** The actions of methods in one {@link InferenceMode}, as class files hold them. */
final class StoredBehaviours {
  private static final Codec<Actions> CODEC =
      Codec.of(
          (out, actions) -> {
            out.set(actions.own, ActionCodec::write);
            out.set(actions.ofKeptFunctions, ActionCodec::write);
          },
          in ->
              new Actions(
                  in.list(() -> ActionCodec.read(in)), in.list(() -> ActionCodec.read(in))));

  /** What a getter's override may do, of which a stored body knew nothing. */
  private static final List<Action> UNKNOWN_OVERRIDE =
      List.of(
          new Action.Perform(EffectKind.EXTERN),
          new Action.Observe(Origin.ELSEWHERE, Action.Observation.INVARIANT),
          new Action.Observe(Origin.ELSEWHERE, Action.Observation.MUTABLE_STATE),
          Action.Exposure.KEEPS_RECEIVER,
          Action.Exposure.RUNS_OTHERS);

  private final EffectInference inference;
  private final AnalysedProgram program;
  private final StoredFact<Actions> bodies;
  private final StoredFact<Actions> results;
  private final Map<List<Object>, Optional<Behaviour>> behaviours = new HashMap<>();

  /**
   * @param ofKeptFunctions what counts in other files of the functions that library objects keep
   */
  private record Actions(Collection<Action> own, Collection<Action> ofKeptFunctions) {}

  StoredBehaviours(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
    this.bodies = inference.declare("body", CODEC, this::ofBody);
    this.results = inference.declare("returned function", CODEC, this::ofResult);
  }

  /** One run of a method in a class file. */
  Optional<Behaviour> body(ExecutableElement method) {
    return read(bodies, method);
  }

  boolean hasBody(ExecutableElement method) {
    return bodies.isInClassFile(method);
  }

  /** One run of the function or stream that a method in a class file returns. */
  Optional<Behaviour> result(ExecutableElement method) {
    return read(results, method);
  }

  private Optional<Behaviour> read(StoredFact<Actions> fact, ExecutableElement method) {
    return behaviours.computeIfAbsent(
        List.of(fact, method),
        unused ->
            fact.fromClassFile(method).map(actions -> new Behaviour(() -> steps(method, actions))));
  }

  private boolean stillHolds(Action action) {
    return !(action instanceof GetterAssumption assumed)
        || !assumed.overrides().isEmpty()
        || program.readByEveryOverride(assumed.getter()).isPresent();
  }

  private List<Step> steps(ExecutableElement method, Actions actions) {
    List<Step> steps = steps(method, actions.own);
    if (!actions.own.stream().allMatch(this::stillHolds)) {
      steps.addAll(steps(method, UNKNOWN_OVERRIDE));
    }
    if (!actions.ofKeptFunctions.isEmpty()) {
      Behaviour kept = new Behaviour(() -> steps(method, actions.ofKeptFunctions));
      Callees.Group group =
          new Callees.Group(List.of(), List.of(kept), Callees.Sight.NOWHERE, /* isAnswer= */ false);
      steps.addAll(steps(method, List.of(new Callees(group, false))));
    }
    return steps;
  }

  private List<Step> steps(ExecutableElement method, Collection<Action> actions) {
    OutsideSite site = new OutsideSite(Nodes.topLevel(method).getSimpleName() + ".class", 0);
    List<Step> steps = new ArrayList<>();
    for (Action action : actions) {
      Step.Label label = label(site, action, method);
      steps.add(new Step.Act(label, action));
      if (action instanceof CallbackQuestion question) {
        inference.groups.answer(question).forEach(each -> steps.add(new Step.Act(label, each)));
      }
    }
    return steps;
  }

  /** A class file keeps the end of each chain of causes. */
  private static Step.Label label(OutsideSite site, Action action, ExecutableElement method) {
    String text = "uses";
    if (action instanceof Action.Throw thrown) {
      text = "may throw " + thrown.ancestors().get(0).replaceAll(".*[.$]", "");
    } else if (action instanceof Action.Write write) {
      text =
          write.place() instanceof HeapLocation.Field field
              ? "writes " + field.symbol().name()
              : write.place() instanceof HeapLocation.Elements
                  ? "writes an element of an array"
                  : "changes an object";
    } else if (action instanceof Action.Perform perform && perform.kind() == EffectKind.EXTERN) {
      String remedy = "for " + method.getSimpleName() + ", declare its effects";
      return new Step.Label(site, "runs unknown code", remedy);
    } else if (action instanceof Action.Perform perform) {
      text = "runs code that has " + perform.kind();
    }
    return new Step.Label(site, text);
  }

  /** Against a bound, a written one stands for the body, apart from which exceptions it throws. */
  private Optional<Actions> ofBody(Element member) {
    return visibleBody(
        member,
        method ->
            inference.mode == InferenceMode.FOOTPRINTS
                || program
                    .contracts()
                    .effects(method)
                    .map(bound -> bound.effects().contains(EffectKind.EXCEPTION))
                    .orElse(true),
        inference::behaviour);
  }

  private Optional<Actions> ofResult(Element member) {
    return visibleBody(
        member,
        method ->
            !Dispatch.isOverridable(method) && program.library().isCallback(method.getReturnType()),
        inference.functions::returnedBy);
  }

  private Optional<Actions> visibleBody(
      Element member, Predicate<ExecutableElement> isWanted, Function<TreePath, Behaviour> reader) {
    return member instanceof ExecutableElement method
            && !Nodes.isPrivate(method)
            && isWanted.test(method)
        ? Optional.ofNullable(program.sources().body(method)).map(reader).map(this::actions)
        : Optional.empty();
  }

  private Actions actions(Behaviour behaviour) {
    Actions found = new Actions(new HashSet<>(), new HashSet<>());
    Set<Callees.Group> seen = new HashSet<>();
    for (Action action : inference.summaries.of(behaviour)) {
      if (action instanceof Callees callees) {
        addKept(callees, seen, found.ofKeptFunctions);
      } else if (inference.mode == InferenceMode.FOOTPRINTS || action.effect().isPresent()) {
        found.own.add(action);
      }
    }
    return found;
  }

  /** An answer is left out, for its question is there. */
  private void addKept(Callees callees, Set<Callees.Group> seen, Collection<Action> found) {
    if (callees.group().isAnswer || callees.isReadOnly() || !seen.add(callees.group())) {
      return;
    }
    for (Behaviour function : inference.behaviours(callees.group())) {
      for (Action action : inference.summaries.of(function)) {
        if (action instanceof Callees inner) {
          addKept(inner, seen, found);
        } else if (action instanceof CallbackQuestion question && !question.isReadOnly()) {
          found.add(question.far());
        } else if (action instanceof Action.Write write
            && write.place() instanceof HeapLocation.Field) {
          found.add(write.on(Origin.ELSEWHERE));
        }
      }
    }
  }
}
