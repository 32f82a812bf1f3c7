package dev.assay.verify.execute;

import dev.assay.core.Statement;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Cuts a loop at its head: checks the invariants, havocs the targets, assumes the invariants and
 * the head's Horn variable, runs the body once, and checks the invariants again.
 */
record LoopCut(Machine machine, Statement.Loop loop) {
  void run() {
    if (machine.activation.mode == Machine.Mode.UNFOLDING) {
      iterateOnConstants();
    }
    loop.invariants().forEach(machine::run);
    if (machine.state.isDead) {
      return;
    }
    LoopTargets targets = new LoopTargets(machine, loop.body());
    targets.hoistEscapesAndUnpacks();
    State entry = machine.state.copy();
    int age = machine.symbolic.tick();
    HornVariable.LoopHead head =
        new HornVariable.LoopHead(loop, machine.symbolic, age, machine.isVerifying());
    Map<Variable, Variable> atHead = new LinkedHashMap<>();
    for (Variable variable : targets.assigned()) {
      Variable unknown = machine.symbolic.unknown(variable, age);
      atHead.put(variable, unknown);
      head.variables.add(unknown);
      machine.state.assign(variable, unknown);
    }
    machine.noteChange(age, loop);
    targets.havoc(age);
    head.clauses.add(clause(entry, atHead, age));
    machine.state.learn(new Fact.Inferred(head, UnaryOperator.identity()));
    machine.execution.loops().add(head);
    loop.invariants().forEach(each -> machine.run(new Statement.Assume(each.condition())));
    head.measure.addAll(machine.evaluate(loop.measure()));

    List<Term> conditions = machine.execution.conditions();
    int firstCondition = conditions.size();
    int firstObligation = machine.execution.obligations().size();
    int firstStore = machine.stores.size();
    head.startsIn(machine.state);
    machine.run(loop.body());
    head.stores.addAll(machine.stores.subList(firstStore, machine.stores.size()));
    head.conditions.addAll(conditions.subList(firstCondition, conditions.size()));
    loop.invariants().forEach(machine::run);
    targets.packAtBackEdge(entry, loop.site());
    if (!machine.state.isDead) {
      head.clauses.add(clause(machine.state, atHead, age));
    }
    notePaths(head, firstObligation);
    machine.state.isDead = true;
  }

  private void notePaths(HornVariable.LoopHead head, int firstObligation) {
    List<Obligation> obligations = machine.execution.obligations();
    obligations
        .subList(firstObligation, obligations.size())
        .forEach(each -> head.pathsInBody.add(each.path()));
    head.backEdges().forEach(back -> head.pathsInBody.add(back.path()));
    List<HornVariable.LoopHead> loops = machine.execution.loops();
    for (HornVariable.LoopHead inner : loops.subList(loops.lastIndexOf(head) + 1, loops.size())) {
      inner.clauses.forEach(each -> head.pathsInBody.add(each.path()));
    }
  }

  private void iterateOnConstants() {
    while (!machine.state.isDead
        && !machine.activation.hasBranched
        && machine.evaluator.takeStep()) {
      machine.run(loop.body());
    }
  }

  private static HornClause clause(State state, Map<Variable, Variable> atHead, int age) {
    Map<Term, Term> values = new HashMap<>();
    atHead.forEach(
        (variable, unknown) -> values.put(unknown, state.locals.getOrDefault(variable, unknown)));
    return state.clause(values, age);
  }
}
