package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.DisplayNames;
import dev.assay.java.TreeSite;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.List;

/** Builds the steps for writes, reads and unknown code, with their labels. */
final class StepFactory {
  private StepFactory() {}

  static Step.Label label(TreePath site, String text) {
    return new Step.Label(new TreeSite(site), text);
  }

  static Step.Label label(CallSite call, String comment) {
    return label(call.site(), "calls " + DisplayNames.of(call.callee(), call.site()) + comment);
  }

  static List<Step> write(Step.Label label, Origin object, HeapLocation place) {
    return on(object, label, new Action.Write(Origin.ELSEWHERE, place));
  }

  static List<Step> observe(TreePath site, Origin object, Observation what) {
    return on(object, label(site, "reads"), new Action.Observe(Origin.ELSEWHERE, what));
  }

  /** What code outside the library may depend on when its body is unknown. */
  static List<Step> observeAnything(TreePath site) {
    return join(
        observe(site, Origin.SHARED, Observation.INVARIANT),
        observe(site, Origin.SHARED, Observation.MUTABLE_STATE));
  }

  /** Running unknown code. */
  static List<Step> unknown(Step.Label label, TreePath site) {
    Step run = new Step.Act(label, new Action.Perform(EffectKind.EXTERN));
    return join(List.of(run), observeAnything(site));
  }

  /** Running a body on operands of which nothing is known. */
  static Step run(Step.Label label, Behaviour body) {
    return new Step.Call(label, body, root -> Origin.SHARED, index -> List.of());
  }

  /** Only the observations among the steps. */
  static Step withoutEffects(List<Step> steps) {
    return new Step.Translated(
        steps,
        action ->
            action.effect().isPresent()
                ? List.of()
                : List.of(action instanceof Action.CallBack code ? code.readOnly() : action));
  }

  static List<Step> join(List<Step> first, List<Step> second) {
    List<Step> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** An action on each root of an object, so none if the object is fresh. */
  private static List<Step> on(Origin object, Step.Label label, Action.OnObject action) {
    List<Step> steps = new ArrayList<>(object.roots().size());
    for (int root : object.roots()) {
      steps.add(new Step.Act(label, action.on(root)));
    }
    return steps;
  }
}
