package dev.assay.verify.execute;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Quantifier;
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

/**
 * Evaluates a {@code forall}. Its body is evaluated once, at an unknown index, so each read in it
 * shows the writes behind it. What axioms say on the way is true at every index.
 */
final class QuantifiedTerms {
  private static final Interval SHORT_RANGES = Interval.of(0, 256);

  private final Machine machine;

  /** By name and depth of nesting, so that a claim which is evaluated twice gives one term. */
  private final Map<List<Object>, Variable> indices = new HashMap<>();

  private int depth;

  QuantifiedTerms(Machine machine) {
    this.machine = machine;
  }

  Term evaluate(Quantifier all) {
    Term from = machine.evaluate(all.from());
    Term to = machine.evaluate(all.to());
    Term constant = onConstants(all, from, to);
    if (constant != null) {
      return constant;
    }
    String name = all.index().name().isEmpty() ? "i" : all.index().name();
    Variable index =
        indices.computeIfAbsent(List.of(name, depth), unused -> Quantifier.newIndex(name));
    State before = machine.state.copy();
    int start = machine.symbolic.tick();
    Term body = at(all, index);
    List<Fact> learnt =
        machine.state.path.latest(machine.state.path.length() - before.path.length());
    machine.state = before;

    Map<Term, Term> done = new HashMap<>();
    for (Term fact : terms(learnt, start)) {
      Term general = Traversal.rewrite(fact, part -> perIndex(part, index, start), done);
      before.assume(
          Traversal.variables(general).contains(index)
              ? Quantifier.forall(index, from, to, general)
              : general);
    }
    return Quantifier.forall(
        index, from, to, Traversal.rewrite(body, part -> perIndex(part, index, start), done));
  }

  private Term at(Quantifier all, Term index) {
    depth++;
    Term body = machine.evaluate(all.at(index));
    depth--;
    return body;
  }

  /** The truth of a short constant range, if the body is a constant at each index that counts. */
  private @Nullable Term onConstants(Quantifier all, Term from, Term to) {
    if (!(from instanceof Literal)
        || !(Terms.subtract(to, from) instanceof Literal size)
        || !SHORT_RANGES.contains(size.integer())
        || Quantifier.occursIn(all.body())) {
      return null;
    }
    State before = machine.state.copy();
    Term holds = Terms.TRUE;
    for (int i = 0; i < size.integer().intValue() && holds.equals(Terms.TRUE); i++) {
      holds = at(all, Terms.add(from, Terms.of(i)));
    }
    machine.state = before;
    // A claim that fails stays quantified, so that its counterexample names the index.
    return holds.equals(Terms.TRUE) ? holds : null;
  }

  /** An unknown that was made for one index may be different at each. */
  private @Nullable Term perIndex(Term part, Variable index, int start) {
    int age = machine.symbolic.age(part);
    if (age < start) {
      return part;
    } else if (part instanceof Variable unknown) {
      return Terms.apply(witness(unknown.domain()).atVersion(machine.symbolic.tick()), index);
    } else if (part instanceof Application read
        && isWitness(read)
        && read.symbol().version() > start) {
      List<Term> arguments = new ArrayList<>(read.arguments());
      arguments.add(index);
      return Terms.apply(read.symbol(), arguments);
    }
    return null;
  }

  private static Symbol witness(Domain domain) {
    return Symbol.of(
        "(witness)", "", domain, Symbol.Notation.STATIC_METHOD, Symbol.Storage.VOLATILE);
  }

  private static boolean isWitness(Application read) {
    return read.symbol().key().equals(witness(read.symbol().domain()).key());
  }

  /** The plain facts, less those about a heap that was made for one index. */
  private List<Term> terms(List<Fact> facts, int start) {
    List<Term> terms = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Known known) {
        terms.add(known.condition());
      } else if (fact instanceof Fact.Either either) {
        terms.add(Terms.implies(either.condition(), Terms.and(terms(either.first(), start))));
        terms.add(Terms.or(either.condition(), Terms.and(terms(either.second(), start))));
      }
    }
    terms.removeIf(
        term ->
            Traversal.any(
                term,
                part ->
                    part instanceof Application read
                        && read.symbol().version() > start
                        && !isWitness(read)));
    return terms;
  }
}
