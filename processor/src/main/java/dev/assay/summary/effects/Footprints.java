package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Occurrence;
import dev.assay.summary.model.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;

/** Computes what one call may write, for lowering. None of the caller's objects counts as fresh. */
record Footprints(EffectInference inference) {
  Footprint of(TreePath site, ExecutableElement callee, List<? extends ExpressionTree> arguments) {
    CallSite call = withRoots(invocation(site, callee, arguments));
    Collection<Occurrence> occurrences =
        inference.summaries.occurrences(inference.calls.steps(call, AllocationScope.OUTSIDE));
    Set<Symbol> fields = new LinkedHashSet<>();
    Set<Domain> elements = EnumSet.noneOf(Domain.class);
    Set<Integer> modified = new TreeSet<>();
    boolean libraryState = false;
    boolean runsUserCode = false;
    for (Occurrence occurrence : occurrences) {
      Action action = occurrence.action();
      if (action instanceof Action.Write write) {
        if (write.place() instanceof HeapLocation.Field field) {
          fields.add(field.symbol());
        } else if (isNamedByContract(occurrence, write, call)) {
          modified.add(write.root());
        } else if (write.place() instanceof HeapLocation.Elements array) {
          elements.add(array.domain());
        } else {
          libraryState = true;
        }
      } else if (action instanceof Action.Observe observe) {
        runsUserCode |=
            observe.what() == Action.Observation.INVARIANT
                && !(site.getLeaf() instanceof NewClassTree && observe.root() == Origin.RECEIVER);
      } else if (action.effect().filter(CallSteps::mayWrite).isPresent()) {
        return Footprint.EVERYTHING;
      }
    }
    return new Footprint(
        false, fields, elements, libraryState, List.copyOf(modified), runsUserCode);
  }

  /** Whether a write is to an operand itself, as the callee's stub or ghost contract says. */
  private static boolean isNamedByContract(
      Occurrence occurrence, Action.Write write, CallSite call) {
    return occurrence.source() == null
        && write.root() != Origin.ELSEWHERE
        && !(call.isSpread() && write.root() == call.callee().getParameters().size() - 1);
  }

  private CallSite invocation(
      TreePath site, ExecutableElement callee, List<? extends ExpressionTree> arguments) {
    if (site.getLeaf() instanceof MethodInvocationTree || site.getLeaf() instanceof NewClassTree) {
      CallSite written = CallSite.written(site, AllocationScope.OUTSIDE, inference.program);
      if (written.callee().equals(callee)) {
        return written;
      }
    }
    Operand receiver = Operand.unknown(Nodes.owner(callee).asType());
    return arguments.size() == callee.getParameters().size()
        ? new CallSite(site, callee, receiver, CallSite.operands(site, arguments), false)
        : CallSite.implicit(site, callee, receiver);
  }

  /** Makes each operand its own root, so that a write says which one it changes. */
  private static CallSite withRoots(CallSite call) {
    List<Operand> arguments = new ArrayList<>();
    for (Operand argument : call.arguments()) {
      arguments.add(argument.from(Origin.of(arguments.size())));
    }
    Operand receiver = call.receiver().from(Origin.of(Origin.RECEIVER));
    return new CallSite(call.site(), call.callee(), receiver, arguments, call.isExact());
  }
}
