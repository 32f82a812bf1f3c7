package dev.assay.verify.execute;

import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Site;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the statements that go straight on, and hands the others to {@link Control}. */
record Executor(Machine machine) {
  private static final int STEPS_PER_STATEMENT = 50;

  void run(Statement statement) {
    if (machine.state.isDead) {
      return;
    }
    machine.steps.spend(STEPS_PER_STATEMENT);
    if (statement instanceof Statement.Sequence sequence) {
      sequence.children().forEach(this::run);
    } else if (!binding(statement) && !fact(statement) && !heap(statement) && !marker(statement)) {
      machine.control.run(statement);
    }
  }

  private boolean binding(Statement statement) {
    if (statement instanceof Statement.Let let) {
      bind(let.target(), machine.evaluate(let.value()));
    } else if (statement instanceof Statement.Assign assign) {
      Term value = machine.evaluate(assign.value());
      machine.state.assign(assign.target(), value);
    } else if (statement instanceof Statement.Choose choose) {
      bind(choose.target(), machine.symbolic.unknown(choose.target(), choose.origin()));
    } else if (statement instanceof Statement.Allocate allocate) {
      Variable object = machine.symbolic.allocate(allocate.target(), allocate.origin());
      machine.state.assume(Terms.nonNull(object));
      bind(allocate.target(), object);
    } else if (statement instanceof Statement.Arithmetic arithmetic) {
      arithmetic(arithmetic.target(), machine.evaluate(arithmetic.exact()), arithmetic.site());
    } else {
      return false;
    }
    return true;
  }

  void bind(Variable variable, Term value) {
    Term earlier = machine.activation.bound.put(variable, value);
    if (earlier != null && machine.isVerifying()) {
      machine.symbolic.history().rebound(variable, earlier);
    }
    if (!variable.name().isEmpty() && machine.isVerifying()) {
      machine.symbolic.name(value, variable.name());
    }
  }

  /**
   * Records a possible overflow, unless wrapping is plainly meant: it is certain, or a hash step.
   */
  private void arithmetic(Variable target, Term exact, Site site) {
    if (!target.bounds().contains(exact.bounds())
        && !target.bounds().isDisjointFrom(exact.bounds())
        && !isHashStep(exact, target.domain())) {
      machine.state.learn(new Fact.MayWrap(exact, target.domain(), site));
    }
    bind(target, Terms.convert(exact, target.domain()));
  }

  /**
   * Whether this multiplies by an odd constant that leaves at most a byte of the type for the other
   * factor. Scale factors, such as powers of ten, are even.
   */
  private static boolean isHashStep(Term exact, Domain domain) {
    return Terms.is(exact, Op.MULTIPLY)
        && exact.arguments().stream()
            .anyMatch(
                factor ->
                    factor instanceof Literal constant
                        && constant.integer().testBit(0)
                        && constant.integer().bitLength() > domain.max().bitLength() - Byte.SIZE
                        && constant.integer().abs().compareTo(domain.max()) < 0);
  }

  private boolean fact(Statement statement) {
    if (statement instanceof Statement.Assume assume) {
      if (!machine.evaluator.distrustsContracts()) {
        Term condition = machine.evaluate(assume.condition());
        machine.state.assume(condition);
        if (assume.isBound()) {
          machine.execution.ownTests().add(condition);
        }
      }
    } else if (statement instanceof Statement.RuntimeCheck runtimeCheck) {
      // In a predicate, what is read from null is some unknown value, and so it is in a body there.
      if (machine.activation.mode != Machine.Mode.UNFOLDING
          || !isNullCheck(runtimeCheck.condition())) {
        machine.control.throwUnless(machine.evaluate(runtimeCheck.condition()));
      }
    } else if (statement instanceof Statement.Check check) {
      Term goal = machine.evaluate(check.condition());
      if (machine.activation.mode == Machine.Mode.UNFOLDING) {
        machine.control.throwUnless(goal);
      } else {
        machine.check(goal, check.claim());
      }
    } else {
      return false;
    }
    return true;
  }

  private static boolean isNullCheck(Term condition) {
    return Terms.is(condition, Op.NOT)
        && condition.arguments().get(0).arguments().contains(Terms.NULL);
  }

  private boolean heap(Statement statement) {
    if (statement instanceof Statement.Write write) {
      machine.blame(write.site());
      write(write.place().symbol(), machine.evaluate(write.place().arguments()), write.value());
    } else if (statement instanceof Statement.Reset reset) {
      machine.blame(null);
      Symbol field = reset.field().symbol();
      List<Term> arguments = machine.evaluate(reset.field().arguments());
      machine.invariants.beforeReset(field, arguments);
      machine.write(field, arguments, Terms.defaultValue(field.domain()));
    } else if (statement instanceof Statement.Fill fill) {
      fill(machine.evaluate(fill.array()), fill.elements(), fill.values(), fill.rest());
    } else if (statement instanceof Statement.Escape escape) {
      escape(machine.evaluate(escape.object()), escape.audience());
    } else if (statement instanceof Statement.Havoc havoc) {
      machine.blame(havoc.site());
      Frame frame = havoc.frame();
      List<Term> objects = machine.evaluate(frame.objects());
      machine.havoc(new Frame(frame.symbols(), frame.reach(), objects), machine.symbolic.tick());
    } else if (statement instanceof Statement.Construct construct) {
      machine.invariants.construct(machine.evaluate(construct.object()), construct.rules());
    } else if (statement instanceof Statement.ReadAs hint) {
      machine.invariants.readAs(machine.evaluate(hint.measure()), machine.evaluate(hint.reading()));
    } else if (statement instanceof Statement.Unpack unpack) {
      machine.invariants.unpack(machine.evaluate(unpack.object()), unpack.rules());
    } else if (statement instanceof Statement.Pack pack) {
      machine.invariants.pack(pack);
    } else {
      return false;
    }
    return true;
  }

  private void write(Symbol symbol, List<Term> arguments, Term written) {
    Term value = machine.evaluate(written);
    if (value.sort() == Sort.REFERENCE) {
      escape(value, Statement.Audience.ANYONE);
    }
    machine.invariants.beforeWrite(symbol, arguments);
    machine.write(symbol, arguments, value);
    machine.invariants.afterWrite(symbol, arguments);
  }

  private void fill(Term array, Symbol elements, List<Term> written, @Nullable Term rest) {
    List<Term> values = machine.evaluate(written);
    if (elements.domain().sort() == Sort.REFERENCE) {
      values.forEach(value -> escape(value, Statement.Audience.ANYONE));
    }
    machine.state.heap = machine.state.heap.fill(elements, array, values, rest);
  }

  void escape(Term object, Statement.Audience audience) {
    machine.invariants.beforeEscape(object, audience);
    if (audience != Statement.Audience.OWN_CLASS) {
      machine.escape(object);
    }
  }

  private boolean marker(Statement statement) {
    Execution execution = machine.execution;
    if (statement instanceof Statement.Call call) {
      if (machine.isVerifying()) {
        call(call);
      }
    } else if (statement instanceof Statement.Returning returning) {
      Map<Term, Term> result =
          Map.of(returning.routine().result(), machine.evaluate(returning.value()));
      HornClause clause =
          new HornClause(machine.state.path, term -> Traversal.substitute(term, result));
      machine.constrain(machine.system.result(returning.routine()), clause);
    } else if (statement instanceof Statement.Returned returned) {
      returned(returned);
    } else if (statement instanceof Statement.Collect collect) {
      machine.contents.begin(collect.holds(), machine.evaluate(collect.collection()));
    } else if (statement instanceof Statement.Put put) {
      machine.contents.put(put.holds().symbol(), machine.evaluate(put.holds().arguments()));
    } else if (statement instanceof Statement.Remember remember) {
      machine.activation.moments.put(remember.moment(), machine.state.copy());
    } else if (statement instanceof Statement.Match match) {
      machine.activation.matches.put(match.match(), machine.state.path);
    } else if (statement instanceof Statement.Arm arm) {
      PathCondition match = machine.activation.matches.get(arm.match());
      if (match != null && machine.isVerifying()) {
        Term taken = machine.evaluate(arm.condition());
        execution.arms().add(new Execution.Arm(arm, match, machine.state.path, taken));
      }
    } else if (statement instanceof Statement.Hint hint) {
      hint(hint);
    } else if (statement instanceof Statement.Declared declared) {
      if (machine.isVerifying()) {
        Term value = machine.evaluate(declared.variable());
        State state = machine.state;
        execution
            .bindings()
            .add(
                new Execution.Binding(
                    declared.variable(), declared.site(), state.path, value, state.snapshot()));
      }
    } else if (statement instanceof Statement.Hole hole) {
      if (machine.isVerifying()) {
        List<Term> values =
            hole.scope().stream().map(each -> machine.evaluate(each.variable())).toList();
        State state = machine.state;
        execution.holes().add(new Execution.Hole(hole, state.path, values, state.snapshot()));
      }
      machine.state.learn(new Fact.Unfinished());
    } else {
      return false;
    }
    return true;
  }

  private void hint(Statement.Hint hint) {
    List<Statement.Hint> hints = machine.execution.hints();
    if (hint instanceof Statement.MayGive given) {
      hints.add(new Statement.MayGive(machine.evaluate(given.condition()), given.call()));
    } else if (hint instanceof Statement.Computed call) {
      hints.add(
          new Statement.Computed(
              machine.evaluate(call.result()), machine.evaluate(call.operands())));
    } else {
      machine.state.learn(new Fact.Abandoned());
    }
  }

  private void returned(Statement.Returned call) {
    List<Term> actuals = new ArrayList<>(machine.evaluate(call.arguments()));
    actuals.add(machine.evaluate(call.value()));
    List<Variable> formals = new ArrayList<>(call.callee().parameters());
    formals.add(call.callee().result());
    Map<Term, Term> values = new HashMap<>();
    Map<Term, Term> meanings = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      values.put(formals.get(i), actuals.get(i));
      if (!(actuals.get(i) instanceof Literal)) {
        meanings.put(actuals.get(i), formals.get(i));
      }
    }
    HornVariable.Result kappa = machine.system.result(call.callee());
    machine.additions.add(() -> kappa.uses.add(meanings));
    machine.state.learn(new Fact.Inferred(kappa, term -> Traversal.substitute(term, values)));
  }

  private void call(Statement.Call call) {
    List<Term> arguments = machine.evaluate(call.arguments());
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.put(call.callee().parameters().get(i), arguments.get(i));
    }
    machine
        .execution
        .calls()
        .add(
            new Execution.CallSite(
                call, machine.state.clause(values, 0), machine.state.snapshot()));
  }
}
