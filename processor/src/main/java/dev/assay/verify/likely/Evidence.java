package dev.assay.verify.likely;

import dev.assay.core.Statement;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.likely.Witness.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A place in a body: what holds there, and what the text shows to be possible of some values.
 *
 * @param ways the branches and first rounds, one of which may be needed beside a witness
 */
record Evidence(List<Term> facts, List<Witness> witnesses, List<Witness> ways, Iterations loops) {
  private static final int MOST_TESTS = 24;

  /**
   * Gathers the witnesses that bear on a term.
   *
   * @param isEnd tells the statement at which the path ends
   */
  static Evidence of(
      Execution execution,
      PathCondition path,
      Predicate<Statement> isEnd,
      List<Term> facts,
      Term subject) {
    Set<Term> onPath = Traversal.subterms(facts);
    onPath.addAll(Traversal.subterms(subject));
    Iterations loops = Iterations.of(path, execution.symbolic(), onPath, isEnd);
    Dependence dependence = new Dependence(subject, facts);
    Branches branches = new Branches(new HashSet<>(execution.conditions()));

    List<Term> conditions = new ArrayList<>(execution.bounds());
    conditions.addAll(execution.conditions());
    Set<Term> atoms = new LinkedHashSet<>();
    for (Term atom : Boundaries.atoms(conditions)) {
      if (onPath.contains(atom) || onPath.contains(Terms.not(atom))) {
        atoms.add(atom);
        atoms.addAll(Boundaries.comparedBy(atom, facts));
      }
    }
    List<Term> tests = new ArrayList<>(atoms.stream().filter(dependence::includes).toList());
    Collections.reverse(tests);
    tests = new ArrayList<>(tests.subList(0, Math.min(tests.size(), MOST_TESTS)));
    List<Term> values = new ArrayList<>(List.of(subject));
    tests.stream().filter(test -> Dependence.areLinked(test, subject)).forEach(values::add);
    tests.addAll(Boundaries.atoms(branches.conditionsIn(List.of(subject))));

    Set<Witness> witnesses = new LinkedHashSet<>();
    for (Execution.Outcome outcome : execution.outcomes()) {
      if (dependence.includes(outcome.condition())) {
        witnesses.add(new Witness(Source.RESULT, outcome.condition(), Terms.TRUE, outcome.call()));
      }
    }
    witnesses.addAll(Extremes.in(subject, loops));
    tests.forEach(test -> witnesses.addAll(Boundaries.of(test)));
    witnesses.removeIf(each -> each.condition() instanceof Literal);

    List<Witness> ways = new ArrayList<>();
    loops.firstRounds().forEach(first -> ways.add(new Witness(Source.FIRST_ITERATION, first)));
    branches.waysThrough(values).forEach(way -> ways.add(new Witness(Source.BRANCH, way)));
    ways.removeIf(each -> each.condition() instanceof Literal);
    return new Evidence(facts, List.copyOf(witnesses), ways, loops);
  }

  Evidence map(UnaryOperator<Term> change) {
    return new Evidence(
        facts.stream().map(change).toList(),
        witnesses.stream().map(each -> each.map(change)).toList(),
        ways.stream().map(each -> each.map(change)).toList(),
        loops.map(change));
  }
}
