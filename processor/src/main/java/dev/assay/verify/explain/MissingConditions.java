package dev.assay.verify.explain;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.Overflows;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.BoundElimination;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Searches for conditions, in the names that some contract may use, that prove a few obligations.
 * It guesses as if nothing wrapped, and then proves the guess in Java's own arithmetic.
 */
final class MissingConditions {
  private static final int MOST_GUESSES = 8;
  private static final int MOST_OVERFLOWS = 6;
  private static final int MOST_TESTS = 24;
  private static final int LARGEST_CONDITION = 12;

  private final Solver solver;
  private final Houdini houdini;
  private final Houdini hopeful;
  private final Execution execution;
  private final List<Obligation> obligations;
  private final Map<Obligation, BoundElimination> eliminations = new HashMap<>();
  private final Map<Obligation, List<Term>> hoped = new HashMap<>();
  private final Map<List<List<Term>>, Boolean> answers = new HashMap<>();
  private final Map<Set<Term>, Boolean> verdicts = new HashMap<>();

  MissingConditions(
      Solver solver, Houdini houdini, Execution execution, List<Obligation> obligations) {
    this.solver = solver;
    this.houdini = houdini;
    this.hopeful = houdini.hopingNothingWraps();
    this.execution = execution;
    this.obligations = obligations;
  }

  /** Source forms, none of which can be left out. */
  Optional<List<Term>> in(PlaceNames names) {
    List<Term> chosen = new ArrayList<>();
    for (Obligation obligation : obligations) {
      List<Term> facts = hopedFacts(obligation);
      for (Term part : Terms.conjuncts(Inputs.withoutNullCases(obligation.goal()))) {
        Term goal = Terms.or(part, obligation.goal());
        List<Term> supposed = meanings(chosen, names);
        if (!follows(facts, supposed, goal)) {
          List<Term> guesses = guesses(part, obligation, names).toList();
          Optional<Term> enough =
              enoughFor(goal, facts, supposed, meanings(guesses, names)).stream()
                  .mapToObj(guesses::get)
                  .filter(guess -> isPossible(meanings(with(chosen, guess), names)))
                  .findFirst();
          if (enough.isEmpty()) {
            return Optional.empty();
          }
          chosen.addAll(Terms.conjuncts(enough.get()));
        }
      }
    }
    if (!prove(meanings(chosen, names))) {
      for (Term extra : againstWrapping(names)) {
        if (!chosen.contains(extra) && isPossible(meanings(with(chosen, extra), names))) {
          chosen.add(extra);
        }
      }
      if (!prove(meanings(chosen, names))) {
        return Optional.empty();
      }
    }
    for (int i = chosen.size() - 1; i >= 0; i--) {
      Term left = chosen.remove(i);
      if (!prove(meanings(chosen, names))) {
        chosen.add(i, left);
      }
    }
    return Optional.of(chosen).filter(all -> !all.isEmpty() && isPossible(meanings(all, names)));
  }

  private static List<Term> with(List<Term> forms, Term another) {
    return Stream.concat(forms.stream(), Stream.of(another)).toList();
  }

  static List<Term> meanings(List<Term> forms, PlaceNames names) {
    return forms.stream().map(names::meaning).toList();
  }

  /** The goal itself comes first if it is a plain one, and last if it computes much. */
  private Stream<Term> guesses(Term part, Obligation obligation, PlaceNames names) {
    BoundElimination elimination =
        eliminations.computeIfAbsent(
            obligation, unused -> new BoundElimination(hopedFacts(obligation)));
    Term unmerged = Traversal.rewrite(part, each -> Terms.isNullTest(each) ? Terms.FALSE : null);
    List<Term> guesses =
        new ArrayList<>(
            elimination.conditionsFor(
                unmerged, atom -> isRead(atom) && names.sourceForm(atom).isPresent()));
    boolean isOrdering = Terms.is(unmerged, Op.LESS) || Terms.is(unmerged, Op.AT_MOST);
    guesses.add(isOrdering ? Math.min(guesses.size(), MOST_GUESSES - 1) : 0, unmerged);
    return guesses.stream()
        .flatMap(guess -> names.sourceForm(guess).stream())
        .filter(form -> isWorthAsking(form, names))
        .distinct()
        .limit(MOST_GUESSES);
  }

  private static boolean isRead(Term atom) {
    return atom instanceof Variable
        || atom instanceof Application
        || Terms.is(atom, Op.TEXT_LENGTH);
  }

  /** A condition on constants or static state alone asks nothing that a caller can see to. */
  private static boolean isWorthAsking(Term form, PlaceNames names) {
    return !(form instanceof Literal)
        && Traversal.subterms(form).size() <= LARGEST_CONDITION
        && names.isAboutItsSubject(form);
  }

  /** That the numbers are not negative, and then that the operations on the way fit. */
  private List<Term> againstWrapping(PlaceNames names) {
    Set<Term> signs = new LinkedHashSet<>();
    Set<Term> limits = new LinkedHashSet<>();
    for (Obligation obligation : obligations) {
      List<Overflows.Overflow> overflows =
          Overflows.before(obligation.path()).stream()
              .filter(each -> each.path() == obligation.path())
              .toList();
      for (Overflows.Overflow each :
          overflows.subList(Math.max(0, overflows.size() - MOST_OVERFLOWS), overflows.size())) {
        Term exact = each.operation().exact();
        for (Term input : Inputs.of(List.of(exact))) {
          if (input.sort() == Sort.INTEGER) {
            names.sourceForm(Terms.atMost(Terms.ZERO, input)).ifPresent(signs::add);
          }
        }
        for (Term fits : Terms.conjuncts(Terms.fits(exact, each.operation().domain()))) {
          names.sourceForm(fits).ifPresent(limits::add);
        }
      }
    }
    signs.addAll(limits);
    return signs.stream().filter(form -> isWorthAsking(form, names)).toList();
  }

  private List<Term> hopedFacts(Obligation obligation) {
    return hoped.computeIfAbsent(obligation, unused -> hopeful.facts(obligation.path()));
  }

  /** The guesses that give a goal are those that no failure meets, so one question finds all. */
  private BitSet enoughFor(Term goal, List<Term> facts, List<Term> conditions, List<Term> guesses) {
    List<Term> failure = new ArrayList<>(facts);
    failure.addAll(conditions);
    failure.add(Terms.not(goal));
    return solver.implied(failure, guesses.stream().map(Terms::not).toList());
  }

  boolean follows(List<Term> facts, List<Term> conditions, Term goal) {
    List<Term> all = new ArrayList<>(facts);
    all.addAll(conditions);
    return answers.computeIfAbsent(
        List.of(all, List.of(goal)), unused -> solver.follows(all, goal));
  }

  /** Whether the obligations hold in a method that may assume the conditions. */
  boolean prove(List<Term> conditions) {
    return verdicts.computeIfAbsent(
        Set.copyOf(conditions),
        unused -> {
          Houdini guarded = houdini.assuming(conditions, execution, false);
          if (holdIn(guarded)) {
            return true;
          }
          return houdini.hasHopesFor(execution)
              && holdIn(houdini.assuming(conditions, execution, true));
        });
  }

  private boolean holdIn(Houdini solution) {
    return obligations.stream()
        .allMatch(each -> follows(solution.facts(each.path()), List.of(), each.goal()));
  }

  /** Whether the place is still reached, and each test of the method can still go both ways. */
  boolean isPossible(List<Term> conditions) {
    Set<Term> inputs = Inputs.of(conditions);
    List<Term> outcomes =
        Inputs.factsOn(inputs, execution.conditions()).stream()
            .filter(test -> inputs.containsAll(Inputs.of(List.of(test))))
            .limit(MOST_TESTS)
            .flatMap(test -> Stream.of(test, Terms.not(test)))
            .toList();
    List<Term> reached = houdini.facts(obligations.get(0).path());
    reached.addAll(conditions);
    return solver.decide(reached, Terms.FALSE) == Verdict.REFUTED
        && solver.implied(conditions, outcomes).isEmpty();
  }
}
