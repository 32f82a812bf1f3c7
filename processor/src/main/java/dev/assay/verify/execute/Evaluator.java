package dev.assay.verify.execute;

import dev.assay.core.Axiom;
import dev.assay.core.Definition;
import dev.assay.core.Precision;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates a program's terms in the current state, and instantiates their symbols' axioms. */
final class Evaluator {
  /** How deeply axioms are instantiated, and bodies unfolded that branch on unknown values. */
  private static final int DEEPEST_UNFOLDING = 3;

  /** How deeply bodies are unfolded while every branch is decided by constants. */
  private static final int DEEPEST_EVALUATION = 1_000;

  /** How many calls and iterations are evaluated for one method. */
  private static final int MOST_STEPS = 20_000;

  /** How long a chain of final fields is followed whose facts name one another. */
  private static final int MOST_RELATED_FIELDS = 2;

  private static final int STEPS_PER_TERM = 20;

  private final Machine machine;
  private final QuantifiedTerms quantified;
  private final Set<Term> inProgress = new HashSet<>();
  private final Map<Term, Term> constants = new HashMap<>();
  private final Map<Term, Term> contents = new HashMap<>();
  private final Map<Term, Boolean> hasConstantCase = new HashMap<>();
  private int depth;
  private int relatedFields;
  private int stepsLeft = MOST_STEPS;

  /** Set while a method is unfolded that may see an unpacked object, and so break its contract. */
  private boolean distrustsContracts;

  Evaluator(Machine machine) {
    this.machine = machine;
    this.quantified = new QuantifiedTerms(machine);
  }

  boolean distrustsContracts() {
    return distrustsContracts;
  }

  boolean takeStep() {
    return machine.precision == Precision.FULL && stepsLeft-- > 0;
  }

  Term evaluate(Term term) {
    if (term instanceof Variable variable) {
      Term value = machine.activation.bound.get(variable);
      return value != null ? value : machine.state.locals.getOrDefault(variable, variable);
    }
    return term instanceof Literal ? term : Traversal.rewrite(term, this::replacement);
  }

  /** The value of a term that is over the given variables only. */
  Term evaluate(Term term, Map<? extends Term, Term> values) {
    Machine.Activation outer = machine.activation;
    machine.activation = new Machine.Activation(Machine.Mode.UNFOLDING);
    machine.activation.hasBranched = true;
    machine.activation.bound.putAll(values);
    Term value = evaluate(term);
    machine.activation = outer;
    return value;
  }

  private @Nullable Term replacement(Term term) {
    machine.steps.spend(STEPS_PER_TERM);
    if (term instanceof Variable) {
      return evaluate(term);
    } else if (term instanceof Application application) {
      List<Term> arguments = machine.evaluate(application.arguments());
      return machine.contents.defines(application.symbol())
          ? machine.contents.holds(application.symbol(), arguments)
          : read(application.symbol(), arguments);
    } else if (term instanceof Operation test
        && test.op() == Op.SAME
        && test.argument(0).sort() == Sort.REFERENCE) {
      return machine.symbolic.same(evaluate(test.argument(0)), evaluate(test.argument(1)));
    } else if (term instanceof Operation old && old.op() == Op.OLD && old.arguments().size() == 2) {
      return atMoment(old.argument(0), old.argument(1));
    }
    Quantifier all = Quantifier.of(term);
    return all == null ? null : quantified.evaluate(all);
  }

  private Term atMoment(Term term, Term moment) {
    State then = machine.activation.moments.get(moment);
    if (then == null) {
      return machine.symbolic.unknown(new Variable("", Domain.of(term.sort())), null);
    }
    State now = machine.state.copy();
    machine.state.restore(then);
    machine.state.locals = now.locals;
    Term value = evaluate(term);
    machine.state.restore(now);
    return value;
  }

  private Term read(Symbol symbol, List<Term> arguments) {
    Symbol sharp = machine.theory.sharpen(symbol);
    Term value =
        sharp.storage() == Symbol.Storage.VOLATILE
            ? machine.symbolic.unknown(new Variable(symbol.name(), symbol.domain()), null)
            : readThroughChoices(sharp, arguments);
    machine.symbolic.history().read(sharp, arguments, value);
    machine.invariants.onRead(symbol, arguments);
    assumeEstablished(symbol, arguments, value);
    recallEstablished(symbol, arguments);
    Axiom axiom = machine.theory.meaning(symbol);
    if (axiom == null || value instanceof Literal) {
      return value;
    }
    Term constant = constants.get(value);
    if (constant != null) {
      return constant;
    }
    int outerDepth = depth;
    boolean isDecided = !machine.activation.hasBranched && axiom.definition() != null;
    depth += isDecided && !inProgress.isEmpty() ? 0 : 1;
    Term result = value;
    if (depth <= DEEPEST_UNFOLDING
        && inProgress.size() < DEEPEST_EVALUATION
        && inProgress.add(value)) {
      result = instantiate(symbol, axiom, arguments, value);
      inProgress.remove(value);
    }
    depth = outerDepth;
    return result;
  }

  /**
   * A body that is run in place of a call may be a constructor, which has yet to check what it has
   * stored. There the facts are assumed only of a value that this run did not write.
   */
  private void assumeEstablished(Symbol field, List<Term> arguments, Term value) {
    boolean isUnwritten =
        value instanceof Application read
            && read.symbol().key().equals(field.key())
            && read.arguments().equals(arguments);
    if (relatedFields < MOST_RELATED_FIELDS && (isUnwritten || machine.isVerifying())) {
      Axiom established = machine.theory.established(field);
      if (established != null) {
        relatedFields++;
        instantiate(field, established, arguments, value);
        relatedFields--;
      }
    }
  }

  /** What is established of a final field's collection still holds when a local is asked later. */
  private void recallEstablished(Symbol observer, List<Term> arguments) {
    if (relatedFields == 0
        && observer.storage() == Symbol.Storage.MODEL
        && !arguments.isEmpty()
        && arguments.get(0) instanceof Application read
        && read.symbol().storage() == Symbol.Storage.FINAL_FIELD) {
      assumeEstablished(read.symbol(), read.arguments(), read);
    }
  }

  /** The content of a choice between constant strings is a choice between their contents. */
  private Term readThroughChoices(Symbol symbol, List<Term> arguments) {
    if (symbol.equals(Symbol.TEXT)
        && Terms.is(arguments.get(0), Op.IF)
        && mayBeConstant(arguments.get(0))) {
      return Traversal.rewrite(
          arguments.get(0),
          part ->
              part.sort() != Sort.REFERENCE
                  ? part
                  : Terms.is(part, Op.IF) ? null : Terms.text(part),
          contents);
    }
    return machine.state.heap.read(symbol, arguments);
  }

  private boolean mayBeConstant(Term reference) {
    if (!Terms.is(reference, Op.IF)) {
      return reference instanceof Literal;
    }
    Boolean known = hasConstantCase.get(reference);
    if (known == null) {
      known =
          mayBeConstant(reference.arguments().get(1))
              || mayBeConstant(reference.arguments().get(2));
      hasConstantCase.put(reference, known);
    }
    return known;
  }

  private Term instantiate(Symbol symbol, Axiom axiom, List<Term> arguments, Term value) {
    Map<Term, Term> values = new HashMap<>();
    List<Term> fit = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = axiom.parameters().get(i);
      values.put(parameter, arguments.get(i));
      // Arithmetic in a predicate does not wrap, so it can leave a parameter's type.
      if (!parameter.bounds().contains(arguments.get(i).bounds())) {
        fit.add(Terms.fits(arguments.get(i), parameter.domain()));
      }
    }
    values.put(axiom.result(), value);
    Term guard =
        Terms.and(
            Terms.and(fit),
            evaluate(axiom.guard(), values),
            machine.invariants.isInitialised(symbol, arguments));
    if (guard.equals(Terms.FALSE)) {
      return value;
    }
    Definition definition = axiom.definition();
    boolean distrusted = distrustsContracts;
    distrustsContracts |=
        machine.theory.sharpen(symbol).storage() == Symbol.Storage.DERIVED
            && machine.invariants.maySeeUnpacked(arguments)
            && !machine.theory.isJdk(symbol);
    Term result =
        definition != null && takeStep() ? unfold(definition, guard, arguments, value) : value;
    boolean isMethod =
        symbol.notation() == Symbol.Notation.METHOD
            || symbol.notation() == Symbol.Notation.STATIC_METHOD;
    boolean isReliable =
        !distrustsContracts || !isMethod || symbol.storage() != Symbol.Storage.DERIVED;
    distrustsContracts = distrusted;
    if (result instanceof Literal || !isReliable) {
      return result;
    }
    Term facts = evaluate(axiom.facts(), values);
    for (Term fact : Terms.conjuncts(facts)) {
      machine.state.assume(Terms.implies(guard, fact));
    }
    return value;
  }

  /** Learns that the value is the body's result, and returns that result if it is a constant. */
  private Term unfold(Definition definition, Term guard, List<Term> arguments, Term value) {
    State before = machine.state.copy();
    machine.state.assume(guard);
    Control.Outcome outcome = machine.control.unfold(definition, arguments);
    Term result = outcome.result();
    if (guard.equals(Terms.TRUE)
        && outcome.failures().isEmpty()
        && result instanceof Literal
        && !machine.state.isDead) {
      machine.state = before;
      constants.put(value, result);
      return result;
    }
    machine.state.assume(Terms.same(value, result));
    List<State> ends = new ArrayList<>(outcome.failures());
    ends.add(machine.state);
    ends.forEach(end -> end.restore(before));
    State outside = before.copy();
    outside.assume(Terms.not(guard));
    State inside = machine.join(ends);
    machine.state = inside.isDead ? before : inside.merge(guard, outside);
    return value;
  }
}
