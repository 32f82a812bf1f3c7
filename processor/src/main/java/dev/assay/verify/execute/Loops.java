package dev.assay.verify.execute;

import dev.assay.core.Statement;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Runs one loop: its body once, from a head that stands for every iteration. */
final class Loops {
  private final Machine machine;
  private final Statement.Loop loop;

  Loops(Machine machine, Statement.Loop loop) {
    this.machine = machine;
    this.loop = loop;
  }

  void run() {
    if (machine.activation.mode == Machine.Mode.UNFOLDING) {
      iterateOnConstants();
    }
    loop.invariants().forEach(machine::run);
    if (machine.state.isDead) {
      return;
    }
    LoopChanges changes = new LoopChanges(machine, loop.body());
    changes.anticipate();
    State entry = machine.state.copy();
    int age = machine.universe.tick();
    Hypothesis.LoopHead head =
        new Hypothesis.LoopHead(loop, machine.universe, age, machine.isVerifying());
    Map<Variable, Variable> atHead = new LinkedHashMap<>();
    for (Variable variable : changes.assigned()) {
      Variable unknown = machine.universe.unknown(variable, age);
      atHead.put(variable, unknown);
      head.variables.add(unknown);
      machine.state.assign(variable, unknown);
    }
    changes.forget(age);
    head.edges.add(edge(entry, atHead, age));
    machine.state.learn(new Fact.Inferred(head, UnaryOperator.identity()));
    machine.execution.loops().add(head);
    loop.invariants().forEach(each -> machine.run(new Statement.Assume(each.condition())));
    head.measure.addAll(machine.evaluate(loop.measure()));

    List<Term> conditions = machine.execution.conditions();
    int firstCondition = conditions.size();
    machine.run(loop.body());
    head.conditions.addAll(conditions.subList(firstCondition, conditions.size()));
    loop.invariants().forEach(machine::run);
    changes.checkAnticipated(entry, loop.site());
    if (!machine.state.isDead) {
      head.edges.add(edge(machine.state, atHead, age));
    }
    machine.state.isDead = true;
  }

  private void iterateOnConstants() {
    while (!machine.state.isDead
        && !machine.activation.hasBranched
        && machine.evaluator.takeStep()) {
      machine.run(loop.body());
    }
  }

  private static Edge edge(State state, Map<Variable, Variable> atHead, int age) {
    Map<Term, Term> values = new HashMap<>();
    atHead.forEach(
        (variable, unknown) -> values.put(unknown, state.locals.getOrDefault(variable, unknown)));
    return state.edge(values, age);
  }
}
