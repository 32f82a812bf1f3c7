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
import dev.assay.summary.model.Step;
import dev.assay.summary.model.Summary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;

/** Computes what one call may write, for lowering. None of the caller's objects counts as fresh. */
record Footprints(EffectInference inference, CallbackActions callbacks, Observers observers) {
  Footprint of(TreePath site, ExecutableElement callee, List<? extends ExpressionTree> arguments) {
    CallSite call = withRoots(invocation(inference, site, callee, arguments));
    Set<Integer> modified = new TreeSet<>();
    List<Action> others = new ArrayList<>();
    Collection<Occurrence> listed =
        inference.summaries.occurrences(inference.declared.listedThrows(call));
    for (Occurrence occurrence :
        inference.summaries.occurrences(
            inference.calls.withoutFailureMessage(call, AllocationScope.OUTSIDE))) {
      Action action = occurrence.action();
      if (action instanceof Action.Write write && isNamedByContract(occurrence, write, call)) {
        modified.add(write.root());
      } else if (!listed.contains(occurrence)
          && !(site.getLeaf() instanceof NewClassTree
              && action instanceof Action.Observe observe
              && observe.root() == Origin.RECEIVER)) {
        others.add(action);
      }
    }
    return of(others, List.copyOf(modified), site);
  }

  /** What a call may also write, as it words its exception. */
  Footprint ofFailure(
      TreePath site, ExecutableElement callee, List<? extends ExpressionTree> arguments) {
    CallSite call = withRoots(invocation(inference, site, callee, arguments));
    return of(new PrintSteps(inference).onFailure(call, AllocationScope.OUTSIDE), site);
  }

  /** What some steps outside any call may write. */
  Footprint of(List<Step> steps, TreePath site) {
    return of(
        inference.summaries.occurrences(steps).stream().map(Occurrence::action).toList(),
        List.of(),
        site);
  }

  private Footprint of(List<Action> own, List<Integer> modified, TreePath site) {
    Set<Action> calledBack = callbacks.of(own, site);
    List<Action> all = new ArrayList<>(own);
    all.addAll(calledBack);
    boolean mayThrow = false;
    for (Action action : all) {
      mayThrow |= action instanceof Action.Throw;
    }
    for (Action action : own) {
      if (action.isAccess()) {
        calledBack.add(action);
      }
    }
    Summary shown = Summary.of(calledBack);
    Set<Symbol> fields = new LinkedHashSet<>();
    Set<Domain> elements = EnumSet.noneOf(Domain.class);
    boolean libraryState = false;
    boolean runsUserCode = false;
    for (Action action : all) {
      if (action instanceof Action.Write write) {
        if (write.place() instanceof HeapLocation.Field field) {
          fields.add(field.symbol());
        } else if (write.place() instanceof HeapLocation.Elements array) {
          elements.add(array.domain());
        } else {
          libraryState = true;
        }
      } else if (action instanceof Action.Observe observe) {
        runsUserCode |= observe.what() == Action.Observation.INVARIANT;
      } else if (action.effect().filter(CallSteps::mayWrite).isPresent()) {
        return new Footprint(
            true, Set.of(), Set.of(), true, List.of(), true, Set.of(), shown, mayThrow, Set.of());
      }
    }
    return new Footprint(
        false,
        fields,
        elements,
        libraryState,
        modified,
        runsUserCode,
        observersOfWrites(own, calledBack),
        shown,
        mayThrow,
        GetterAssumption.among(all));
  }

  /** Of what is called back, only the writes to fields that an observer is seen to read count. */
  private Set<String> observersOfWrites(List<Action> own, Set<Action> calledBack) {
    AnalysedProgram program = inference.program;
    Set<String> found = new HashSet<>();
    for (Symbol field : writtenFields(own)) {
      found.addAll(observers.of(field));
      program
          .contracts()
          .vocabulary()
          .element(field)
          .ifPresent(each -> found.addAll(program.types().libraryAncestors(Nodes.owner(each))));
    }
    for (Symbol field : writtenFields(calledBack)) {
      found.addAll(observers.of(field));
    }
    return found;
  }

  private static List<Symbol> writtenFields(Collection<Action> actions) {
    List<Symbol> fields = new ArrayList<>();
    for (Action action : actions) {
      if (action instanceof Action.Write write
          && write.place() instanceof HeapLocation.Field field) {
        fields.add(field.symbol());
      }
    }
    return fields;
  }

  /** Whether a write is to an operand itself, as the callee's stub or ghost contract says. */
  private static boolean isNamedByContract(
      Occurrence occurrence, Action.Write write, CallSite call) {
    return !(write.place() instanceof HeapLocation.Field)
        && occurrence.source() == null
        && write.root() != Origin.ELSEWHERE
        && !(call.isSpread() && write.root() == call.callee().getParameters().size() - 1);
  }

  /** The call that is written at a site or, if that is of another method, implied there. */
  static CallSite invocation(
      EffectInference inference,
      TreePath site,
      ExecutableElement callee,
      List<? extends ExpressionTree> arguments) {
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
