package dev.assay.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.verify.infer.Inequality;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One run that fails a goal. In it each choice has gone one way, so that facts are linear. */
final class Counterexample {
  private static final int SLICE_DEPTH = 4;
  private static final int MOST_FACTS = 120;

  private final List<Term> facts;
  private final Map<Term, Literal> values;

  private Counterexample(List<Term> facts, Map<Term, Literal> values) {
    this.facts = facts;
    this.values = values;
  }

  static Optional<Counterexample> find(Solver solver, List<Term> facts, Term goal) {
    List<Term> slice = bearingOn(goal, facts);
    List<Term> roots = new ArrayList<>(slice);
    roots.add(goal);
    List<Term> probes = new ArrayList<>();
    for (Term term : Traversal.subterms(roots)) {
      if (term.sort() == Sort.BOOLEAN) {
        probes.add(term);
      }
      if (isEquation(term)) {
        probes.add(firstIsLess(term));
      }
      probes.addAll(limits(term));
    }
    return solver
        .counterexample(facts, goal, List.of(), probes)
        .map(values -> new Counterexample(slice, values));
  }

  /** The facts that share unknowns with the goal, the nearest and latest first. */
  private static List<Term> bearingOn(Term goal, List<Term> facts) {
    Set<Term> slice = new LinkedHashSet<>();
    Set<Term> unknowns = unknownsIn(goal);
    List<Set<Term>> inFacts = facts.stream().map(Counterexample::unknownsIn).toList();
    for (int depth = 0; depth < SLICE_DEPTH; depth++) {
      Set<Term> reached = Set.copyOf(unknowns);
      for (int i = facts.size() - 1; i >= 0 && slice.size() < MOST_FACTS; i--) {
        if (!Collections.disjoint(reached, inFacts.get(i)) && slice.add(facts.get(i))) {
          unknowns.addAll(inFacts.get(i));
        }
      }
    }
    return List.copyOf(slice);
  }

  private static Set<Term> unknownsIn(Term term) {
    Set<Term> unknowns = new HashSet<>(Traversal.subterms(term));
    unknowns.removeIf(
        each ->
            each.sort() == Sort.REFERENCE
                || !(each instanceof Variable || each instanceof Application));
    return unknowns;
  }

  private static boolean isEquation(Term term) {
    return Terms.is(term, Op.SAME) && term.arguments().get(0).sort() == Sort.INTEGER;
  }

  private static Term firstIsLess(Term equation) {
    return Terms.less(equation.arguments().get(0), equation.arguments().get(1));
  }

  /** For arithmetic that may wrap, the two conditions under which it does not. */
  private static List<Term> limits(Term term) {
    if (!Terms.is(term, Op.TO_INT) && !Terms.is(term, Op.TO_LONG)) {
      return List.of();
    }
    Domain domain = Terms.is(term, Op.TO_INT) ? Domain.INT : Domain.LONG;
    Term exact = term.arguments().get(0);
    return List.of(
        Terms.atMost(Terms.of(domain.min()), exact), Terms.atMost(exact, Terms.of(domain.max())));
  }

  private boolean holds(Term condition) {
    return condition.equals(Terms.TRUE) || Terms.TRUE.equals(values.get(condition));
  }

  private boolean fails(Term condition) {
    return Terms.FALSE.equals(values.get(condition));
  }

  /** The limits that this run's arithmetic breaks, those in the goal first. */
  List<Term> brokenLimits(Term goal) {
    Set<Term> terms = new LinkedHashSet<>(Traversal.subterms(goal));
    facts.forEach(fact -> terms.addAll(Traversal.subterms(fact)));
    return terms.stream().flatMap(term -> limits(term).stream()).filter(this::fails).toList();
  }

  boolean wrapsIn(Term term) {
    return Traversal.subterms(term).stream()
        .flatMap(part -> limits(part).stream())
        .anyMatch(this::fails);
  }

  /** The term with each choice made. The conditions of those choices are added to {@code taken}. */
  Term resolve(Term term, Collection<Term> taken) {
    return Traversal.rewrite(
        term,
        part -> {
          if (!Terms.is(part, Op.IF) || !values.containsKey(part.arguments().get(0))) {
            return null;
          }
          Term condition = part.arguments().get(0);
          taken.add(holds(condition) ? condition : Terms.not(condition));
          return resolve(part.arguments().get(holds(condition) ? 1 : 2), taken);
        });
  }

  /** Inequalities that are false in this run, and would each help to make a condition true. */
  List<Inequality> wantedFor(Term condition, Collection<Term> taken) {
    Set<Inequality> found = new LinkedHashSet<>();
    collect(condition, false, found, taken);
    return found.stream().map(each -> each.times(BigInteger.ONE.negate()).plus(1)).toList();
  }

  /** The inequalities that hold in this run, by the facts and by the choices in a goal. */
  List<Inequality> premises(Term goal, Set<Term> ignored) {
    Set<Inequality> found = new LinkedHashSet<>();
    Set<Term> taken = new LinkedHashSet<>();
    resolve(goal, taken);
    facts.stream()
        .filter(fact -> !ignored.contains(fact))
        .forEach(fact -> collect(fact, true, found, taken));
    for (Term choice : List.copyOf(taken)) {
      boolean isNegated = !holds(choice);
      collect(isNegated ? Terms.not(choice) : choice, !isNegated, found, new HashSet<>());
    }
    // The limits of a type are true, but no reason for anything.
    return found.stream().filter(each -> each.constant().bitLength() < Integer.SIZE - 2).toList();
  }

  /** Gathers what gives a condition the value that it has. */
  private void collect(Term term, boolean value, Set<Inequality> found, Collection<Term> taken) {
    if (Terms.is(term, Op.NOT)) {
      collect(term.arguments().get(0), !value, found, taken);
    } else if (Terms.is(term, Op.AND) || Terms.is(term, Op.OR)) {
      term.arguments().stream()
          .filter(part -> value ? holds(part) : fails(part))
          .limit(Terms.is(term, Op.AND) == value ? Long.MAX_VALUE : 1)
          .forEach(part -> collect(part, value, found, taken));
    } else if (Terms.is(term, Op.IF)) {
      collect(term.arguments().get(holds(term.arguments().get(0)) ? 1 : 2), value, found, taken);
    } else if (isEquation(term) && !value) {
      int lesser = holds(firstIsLess(term)) ? 0 : 1;
      Term order = Terms.less(term.arguments().get(lesser), term.arguments().get(1 - lesser));
      found.addAll(Inequality.within(resolve(order, taken)));
    } else if (isEquation(term) || Terms.is(term, Op.LESS) || Terms.is(term, Op.AT_MOST)) {
      Term resolved = resolve(term, taken);
      found.addAll(Inequality.within(value ? resolved : Terms.not(resolved)));
    }
  }
}
