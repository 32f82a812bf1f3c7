package dev.assay.core;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a body that only branches and computes into one term, and such a term back into a body. */
public final class Formulas {
  private static final int MOST_STEPS = 2_000;

  private int stepsLeft = MOST_STEPS;

  private Formulas() {}

  /** What a body returns wherever it does not fault; empty if it loops, writes or is too large. */
  public static Optional<Term> of(Definition definition) {
    return Optional.ofNullable(new Formulas().result(definition, Map.of()))
        .filter(term -> definition.parameters().containsAll(Traversal.variables(term)));
  }

  /**
   * The value of {@code result} after straight-line steps, as one term over the state before them.
   * Faults are left out: they give undefined terms. Empty if the steps do more than compute.
   */
  public static Optional<Term> of(Statement steps, Term result) {
    Map<Term, Term> values = new HashMap<>();
    Set<Term> unknown = new HashSet<>();
    if (steps.any(step -> !computes(step, values, unknown))) {
      return Optional.empty();
    }
    return Optional.of(Traversal.substitute(result, values))
        .filter(term -> !Traversal.any(term, unknown::contains));
  }

  /** A body that evaluates only the branches that it takes, so that a recursion in it can end. */
  public static Definition asDefinition(List<Variable> parameters, Term formula, Variable result) {
    return new Definition(parameters, assigning(result, formula), result);
  }

  private static Statement assigning(Variable result, Term value) {
    List<Term> parts = value.arguments();
    if (Terms.is(value, Op.IF)) {
      return new Statement.If(
          parts.get(0), assigning(result, parts.get(1)), assigning(result, parts.get(2)));
    } else if (Terms.is(value, Op.OR) || Terms.is(value, Op.AND)) {
      Op op = ((Operation) value).op();
      Statement decided = new Statement.Assign(result, Terms.of(op == Op.OR));
      Statement rest = assigning(result, Terms.make(op, parts.subList(1, parts.size())));
      return new Statement.If(op == Op.OR ? parts.get(0) : Terms.not(parts.get(0)), decided, rest);
    }
    return new Statement.Assign(result, value);
  }

  /** The rest of a run: the next statement, and what follows it. A label marks a block's end. */
  private record Rest(Object next, @Nullable Rest after) {}

  private @Nullable Term result(Definition definition, Map<Term, Term> arguments) {
    return run(new Rest(definition.body(), null), new HashMap<>(arguments), definition.result());
  }

  private @Nullable Term run(@Nullable Rest start, Map<Term, Term> values, Variable result) {
    Rest rest = start;
    while (rest != null) {
      Object next = rest.next();
      rest = rest.after();
      if (stepsLeft-- < 0) {
        return null;
      } else if (next instanceof Statement.Sequence sequence) {
        for (int i = sequence.children().size() - 1; i >= 0; i--) {
          rest = new Rest(sequence.children().get(i), rest);
        }
      } else if (next instanceof Statement.Block block) {
        rest = new Rest(block.body(), new Rest(block.label(), rest));
      } else if (next instanceof Statement.Jump jump) {
        while (rest != null && !jump.label().equals(rest.next())) {
          rest = rest.after();
        }
      } else if (next instanceof Statement.If branch) {
        Term then = run(new Rest(branch.then(), rest), new HashMap<>(values), result);
        Term otherwise = run(new Rest(branch.otherwise(), rest), new HashMap<>(values), result);
        Term condition = Traversal.substitute(branch.condition(), values);
        return then == null || otherwise == null ? null : choice(condition, then, otherwise);
      } else if (next instanceof Statement step && !advance(step, values)) {
        return null;
      }
    }
    return values.get(result);
  }

  /** Within each branch the condition is decided, which leaves out what only the other computes. */
  private static Term choice(Term condition, Term then, Term otherwise) {
    return Terms.choose(
        condition, given(then, condition, true), given(otherwise, condition, false));
  }

  private static Term given(Term term, Term condition, boolean holds) {
    Map<Term, Term> decided = new HashMap<>();
    decided.put(condition, Terms.of(holds));
    decided.put(Terms.not(condition), Terms.of(!holds));
    return condition instanceof Literal ? term : Traversal.substitute(term, decided);
  }

  private boolean advance(Statement step, Map<Term, Term> values) {
    if (step instanceof Statement.Assign assign) {
      values.put(assign.target(), Traversal.substitute(assign.value(), values));
    } else if (step instanceof Statement.Inline inline) {
      if (inline.isForeign()) {
        // A formula is stored in the class file, which must be the same in every build.
        return false;
      }
      Map<Term, Term> arguments = new HashMap<>();
      for (int i = 0; i < inline.arguments().size(); i++) {
        arguments.put(
            inline.callee().parameters().get(i),
            Traversal.substitute(inline.arguments().get(i), values));
      }
      Term value = result(inline.callee(), arguments);
      return value != null && values.put(inline.target(), value) == null;
    } else if (!(step instanceof Statement.Match || step instanceof Statement.Arm)) {
      return computes(step, values, new HashSet<>());
    }
    return true;
  }

  /** Records what a step binds, and tells whether it changes nothing else. */
  private static boolean computes(Statement step, Map<Term, Term> values, Set<Term> unknown) {
    if (step instanceof Statement.Let let) {
      values.put(let.target(), Traversal.substitute(let.value(), values));
    } else if (step instanceof Statement.Arithmetic arithmetic) {
      Term exact = Traversal.substitute(arithmetic.exact(), values);
      values.put(arithmetic.target(), Terms.convert(exact, arithmetic.target().domain()));
    } else if (step instanceof Statement.Choose choose) {
      unknown.add(choose.target());
    } else {
      return step instanceof Statement.Sequence
          || step instanceof Statement.If
          || step instanceof Statement.Assume
          || step instanceof Statement.Remember
          || step instanceof Statement.RuntimeCheck
          || step instanceof Statement.Check
          || step instanceof Statement.Raise
          || step instanceof Statement.Aside
          || step instanceof Statement.Call
          || step instanceof Statement.Returned
          || step instanceof Statement.Declared
          || step instanceof Statement.Hint
          || step instanceof Statement.Pack
          || step instanceof Statement.Escape;
    }
    return true;
  }
}
