package dev.assay.verify.execute;

import dev.assay.core.ClassRules;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Theory;
import dev.assay.logic.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The obligations and Horn clauses of programs that are verified together: the bodies of one
 * top-level class. Running a program adds to it.
 */
public final class HornSystem {
  private final List<Execution> executions = new ArrayList<>();
  private final Map<Routine, HornVariable.Entry> entries = new HashMap<>();
  private final Map<String, HornVariable.Fields> fields = new LinkedHashMap<>();
  private final Map<Routine, HornVariable.Result> results = new HashMap<>();
  private boolean isWhole = true;
  final @Nullable ConstructionLog log;

  public HornSystem() {
    this(null);
  }

  /** A system whose runs also write to a log. */
  public HornSystem(@Nullable ConstructionLog log) {
    this.log = log;
  }

  /**
   * Adds a program to the system.
   *
   * @throws Steps.Exhausted if it takes too many steps; nothing is added then
   */
  public Execution run(Program program, Theory theory, Steps steps) {
    Execution execution = new Execution(program);
    Machine machine = new Machine(this, theory, execution, steps);
    if (program.hasKnownCallers()) {
      machine.state.learn(new Fact.Inferred(entry(program.routine()), UnaryOperator.identity()));
    }
    machine.run(program.body());
    machine.symbolic.finish();
    machine.additions.forEach(Runnable::run);
    for (Execution.CallSite site : execution.calls()) {
      entry(site.call().callee()).clauses.add(site.clause());
    }
    executions.add(execution);
    return execution;
  }

  /** A system of one execution, in which nothing is inferred of callers and fields. */
  public static HornSystem of(Execution execution) {
    HornSystem alone = new HornSystem();
    alone.executions.add(execution);
    alone.leaveOut();
    return alone;
  }

  /** Says that a body of the class was not run, so that its calls and writes are unknown. */
  public void leaveOut() {
    isWhole = false;
  }

  /** Whether the Horn variables of entries and fields have all their clauses. */
  public boolean isWhole() {
    return isWhole;
  }

  public List<Execution> executions() {
    return executions;
  }

  private HornVariable.Entry entry(Routine routine) {
    return entries.computeIfAbsent(routine, HornVariable.Entry::new);
  }

  public HornVariable.Result result(Routine routine) {
    return results.computeIfAbsent(routine, HornVariable.Result::new);
  }

  HornVariable.Fields fields(ClassRules rules) {
    return fields.computeIfAbsent(rules.name(), name -> new HornVariable.Fields(rules));
  }
}
