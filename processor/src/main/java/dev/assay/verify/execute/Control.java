package dev.assay.verify.execute;

import dev.assay.core.Definition;
import dev.assay.core.Frame;
import dev.assay.core.Precision;
import dev.assay.core.Statement;
import dev.assay.core.Statement.Likelihood;
import dev.assay.finding.Site;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Runs the statements that branch, jump, throw or run another body. */
final class Control {
  /** Stands for the cause of an exit when a test of the JVM's fails. */
  private static final Statement FAULT = new Statement.RuntimeCheck(Terms.FALSE);

  /** How often a statement may be run because it is in finalizers. */
  private static final int MOST_COPIES = 36;

  private final Machine machine;
  private final List<Exit> exits = new ArrayList<>();
  private int handlers;
  private int copies = 1;

  /** A run on its way out of the statements around a jump or an exception. */
  private record Exit(Statement cause, State state) {
    boolean isException() {
      return !(cause instanceof Statement.Jump);
    }

    boolean isLatent() {
      return cause instanceof Statement.Raise raise && !raise.likelihood().isReal();
    }

    /** Whether it counts against a total body. A call's exception does not: its callee is total. */
    boolean isSure() {
      return !(cause instanceof Statement.Raise raise) || raise.likelihood() == Likelihood.CERTAIN;
    }

    boolean isFault() {
      return cause == FAULT
          || (cause instanceof Statement.Raise raise
              && (raise.likelihood() == Likelihood.FAULT
                  || raise.likelihood() == Likelihood.UNCHECKED));
    }

    /** Exits of one kind go on to the same place, so they can be merged. */
    Object kind() {
      return cause instanceof Statement.Raise raise ? raise.likelihood() : cause;
    }
  }

  /** The ends of a body that was run in place of a call. */
  record Outcome(Term result, List<State> failures) {}

  Control(Machine machine) {
    this.machine = machine;
  }

  void run(Statement statement) {
    if (statement instanceof Statement.If branch) {
      branch(branch);
    } else if (statement instanceof Statement.Block block) {
      block(block);
    } else if (statement instanceof Statement.Jump) {
      leave(statement, machine.state.copy());
      machine.state.isDead = true;
    } else if (statement instanceof Statement.Raise raise) {
      if (handlers > 0 || !machine.state.unpacked.isEmpty()) {
        leave(raise, machine.state.copy());
      }
      machine.state.isDead = raise.likelihood() == Likelihood.CERTAIN;
    } else if (statement instanceof Statement.Loop loop) {
      new LoopCut(machine, loop).run();
    } else if (statement instanceof Statement.Catch tryCatch) {
      tryCatch(tryCatch);
    } else if (statement instanceof Statement.Finally tryFinally) {
      tryFinally(tryFinally);
    } else if (statement instanceof Statement.Inline inline) {
      inline(inline);
    } else if (statement instanceof Statement.Aside aside) {
      isolated(() -> machine.run(aside.body()));
    } else {
      Statement.Deferred deferred = (Statement.Deferred) statement;
      isolated(() -> deferred(deferred));
    }
  }

  void throwUnless(Term condition) {
    if (handlers > 0 && !condition.equals(Terms.TRUE)) {
      State failing = machine.state.copy();
      failing.assume(Terms.not(condition));
      leave(FAULT, failing);
    }
    machine.state.assume(condition);
  }

  private void leave(Statement cause, State state) {
    if (state.isDead) {
      return;
    }
    if (cause instanceof Statement.Jump || handlers > 0) {
      exits.add(new Exit(cause, state));
    } else if (cause instanceof Statement.Raise raise && raise.likelihood().isReal()) {
      State current = machine.state;
      machine.state = state;
      machine.invariants.beforeThrow(raise);
      machine.state = current;
    }
  }

  private void branch(Statement.If branch) {
    Term condition = machine.evaluate(branch.condition());
    if (condition instanceof Literal) {
      machine.run(condition.equals(Terms.TRUE) ? branch.then() : branch.otherwise());
      return;
    }
    machine.activation.hasBranched = true;
    machine.execution.conditions().add(condition);
    if (machine.isVerifying()) {
      machine.execution.ownTests().add(condition);
    }
    State otherwise = machine.state.copy();
    machine.state.assume(condition);
    machine.run(branch.then());
    State then = machine.state;
    machine.state = otherwise;
    otherwise.assume(Terms.not(condition));
    machine.run(branch.otherwise());
    if (then.isDead != machine.state.isDead
        && !(then.isDead ? branch.then() : branch.otherwise())
            .any(Statement.Jump.class::isInstance)) {
      machine.execution.validations().add(then.isDead ? Terms.not(condition) : condition);
    }
    machine.state = then.merge(condition, machine.state);
  }

  private void block(Statement.Block block) {
    int mark = exits.size();
    machine.run(block.body());
    State end = machine.state;
    List<State> arrivals = new ArrayList<>();
    for (Exit exit :
        take(mark, e -> e.cause() instanceof Statement.Jump j && j.label() == block.label())) {
      machine.state = exit.state();
      machine.run(((Statement.Jump) exit.cause()).onArrival());
      arrivals.add(machine.state);
    }
    arrivals.add(end);
    machine.state = machine.join(arrivals);
  }

  private void tryCatch(Statement.Catch tryCatch) {
    List<Exit> thrown = take(runWatched(tryCatch.body()), Exit::isException);
    State end = machine.state;
    for (Exit exit : thrown) {
      leave(
          tryCatch.catchesAll() && !exit.isLatent() && exit.cause() instanceof Statement.Raise raise
              ? new Statement.Raise(Likelihood.LATENT, raise.site())
              : exit.cause(),
          exit.state().copy());
    }
    List<State> caught =
        thrown.stream()
            .filter(exit -> tryCatch.catchesFaults() || !exit.isFault())
            .map(Exit::state)
            .toList();
    if (caught.isEmpty()) {
      return;
    }
    machine.activation.hasBranched = true;
    machine.state = machine.join(caught);
    machine.run(tryCatch.handler());
    machine.state = machine.join(List.of(end, machine.state));
  }

  private void tryFinally(Statement.Finally tryFinally) {
    Map<Object, List<Exit>> byKind = new LinkedHashMap<>();
    for (Exit exit : take(runWatched(tryFinally.body()), exit -> true)) {
      byKind.computeIfAbsent(exit.kind(), kind -> new ArrayList<>()).add(exit);
    }
    int ways = byKind.size() + 1;
    if (ways > 1 && (machine.precision == Precision.COARSE || copies * ways > MOST_COPIES)) {
      finalizeOnce(tryFinally.finalizer(), List.copyOf(byKind.values()));
      return;
    }
    State end = machine.state;
    copies *= ways;
    for (List<Exit> alike : byKind.values()) {
      machine.state = join(alike);
      machine.run(tryFinally.finalizer());
      leave(alike.get(0).cause(), machine.state);
    }
    machine.state = end;
    machine.run(tryFinally.finalizer());
    copies /= ways;
  }

  /** Runs a finalizer for all ways into it together. An unknown number tells them apart again. */
  private void finalizeOnce(Statement finalizer, List<List<Exit>> ways) {
    Variable way = machine.symbolic.unknown(new Variable("", Domain.INT), null);
    boolean canEnd = !machine.state.isDead;
    machine.state.assume(Terms.same(way, Terms.of(ways.size())));
    for (int i = ways.size() - 1; i >= 0; i--) {
      Term isTaken = Terms.same(way, Terms.of(i));
      State entry = join(ways.get(i));
      entry.assume(isTaken);
      machine.state = entry.merge(isTaken, machine.state);
    }
    machine.activation.hasBranched = true;
    machine.run(finalizer);
    for (int i = 0; i < ways.size(); i++) {
      State leaving = machine.state.copy();
      leaving.assume(Terms.same(way, Terms.of(i)));
      leave(ways.get(i).get(0).cause(), leaving);
    }
    machine.state.assume(canEnd ? Terms.same(way, Terms.of(ways.size())) : Terms.FALSE);
  }

  private State join(List<Exit> alike) {
    return machine.join(alike.stream().map(Exit::state).toList());
  }

  /** Runs a body while keeping its exceptions, and tells where its exits start. */
  private int runWatched(Statement body) {
    int mark = exits.size();
    handlers++;
    machine.run(body);
    handlers--;
    return mark;
  }

  private List<Exit> take(int mark, Predicate<Exit> wanted) {
    List<Exit> recent = exits.subList(mark, exits.size());
    List<Exit> taken = recent.stream().filter(wanted).toList();
    recent.removeIf(wanted);
    return taken;
  }

  private void inline(Statement.Inline inline) {
    Machine.Mode mode = machine.isVerifying() ? Machine.Mode.INLINING : machine.activation.mode;
    List<Term> arguments = machine.evaluate(inline.arguments());
    Site call = machine.isVerifying() && !machine.state.unpacked.isEmpty() ? inline.site() : null;
    int mark = exits.size();
    handlers += call == null ? 0 : 1;
    machine.blame(inline.site());
    Term result = enter(inline.callee(), arguments, mode);
    machine.executor.bind(inline.target(), result);
    if (call != null) {
      // Nothing is checked inside a helper, so its exceptions are thrown again at the call.
      handlers--;
      for (Exit exit : take(mark, Exit::isException)) {
        leave(
            exit.cause() instanceof Statement.Raise raise
                ? new Statement.Raise(raise.likelihood(), call)
                : exit.cause(),
            exit.state());
      }
    }
  }

  /** Runs a total body. The runs that fault are set apart, for they define no value. */
  Outcome unfold(Definition definition, List<Term> arguments) {
    int mark = exits.size();
    handlers++;
    Term result = enter(definition, arguments, Machine.Mode.UNFOLDING);
    handlers--;
    List<Exit> failures = take(mark, exit -> true);
    return new Outcome(result, failures.stream().filter(Exit::isSure).map(Exit::state).toList());
  }

  private Term enter(Definition callee, List<Term> arguments, Machine.Mode mode) {
    Machine.Activation caller = machine.activation;
    Map<Variable, Term> locals = machine.state.locals;
    int mark = exits.size();
    machine.activation = new Machine.Activation(mode);
    for (int i = 0; i < arguments.size(); i++) {
      machine.activation.bound.put(callee.parameters().get(i), arguments.get(i));
    }
    machine.state.locals = Map.of();
    machine.activation.moments.put(Statement.Remember.ENTRY, machine.state.copy());
    machine.invariants.inCallee(() -> machine.run(callee.body()));
    Term result = machine.state.locals.get(callee.result());
    machine.state.locals = locals;
    exits.subList(mark, exits.size()).forEach(exit -> exit.state().locals = locals);
    machine.activation = caller;
    return result != null ? result : machine.symbolic.unknown(callee.result(), null);
  }

  private void isolated(Runnable checks) {
    if (!machine.isVerifying()) {
      return;
    }
    State before = machine.state.copy();
    int outerHandlers = handlers;
    int mark = exits.size();
    handlers = 0;
    checks.run();
    exits.subList(mark, exits.size()).clear();
    handlers = outerHandlers;
    machine.state = before;
  }

  private void deferred(Statement.Deferred deferred) {
    State state = machine.state;
    Predicate<Symbol> forgotten = deferred.isAtOnce() ? unsettled(state) : Frame::isMutable;
    int version = machine.symbolic.tick();
    machine
        .symbolic
        .history()
        .changed(version, new ExecutionHistory.HeapChange(state.snapshot(), null, null));
    state.heap =
        state.heap.havocExcept(
            object -> false,
            symbol -> forgotten.test(symbol) || deferred.unfinished().contains(symbol),
            version);
    machine.invariants.withAllPacked(() -> machine.run(deferred.body()));
  }

  /** The state that could contradict the invariants which deferred code assumes. */
  private static Predicate<Symbol> unsettled(State state) {
    if (state.unpacked.isEmpty()) {
      return symbol -> false;
    }
    return state.unpacked.stream().allMatch(State.Unpacked::isNew)
        ? symbol ->
            Frame.isMutable(symbol)
                && symbol.storage() != Symbol.Storage.MODEL
                && symbol.storage() != Symbol.Storage.ELEMENT
        : Frame::isMutable;
  }
}
