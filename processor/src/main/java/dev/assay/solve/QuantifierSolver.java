package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.solve.quantifier.ElementRelevance;
import dev.assay.solve.quantifier.GroundQuestion;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Answers questions about all elements with a solver that has no quantifiers. A goal is refuted if
 * the instances do not prove it, so one that needs induction is refuted although it is true.
 *
 * @param sparesInstances whether to make none for goals that are not about elements
 */
record QuantifierSolver(Solver inner, Steps steps, boolean sparesInstances) implements Solver {
  private static final int ROUNDS_TO_DECIDE = 3;
  private static final int ROUNDS_TO_INFER = 2;

  private static boolean hasQuantifiers(List<Term> terms) {
    for (Term term : terms) {
      if (Quantifier.occursIn(term)) {
        return true;
      }
    }
    return false;
  }

  /** Most proofs need no instance or only the first round's, so those are tried first. */
  @Override
  public Verdict decide(List<Term> facts, Term goal) {
    if (!Quantifier.occursIn(goal) && !hasQuantifiers(facts)) {
      return inner.decide(facts, goal);
    } else if (facts.contains(goal)) {
      return Verdict.PROVED;
    }
    GroundQuestion question = new GroundQuestion(facts, List.of(goal), steps);
    int rounds = rounds(ROUNDS_TO_DECIDE, facts, List.of(goal));
    for (int round = 0; round < rounds; round++) {
      List<Term> fewer = question.facts();
      if (instantiate(question, round, goal) && inner.follows(fewer, question.goals().get(0))) {
        return Verdict.PROVED;
      }
    }
    return inner.decide(question.facts(), question.goals().get(0));
  }

  private int rounds(int most, List<Term> facts, List<Term> goals) {
    return sparesInstances && !ElementRelevance.concernsElements(goals, facts) ? 0 : most;
  }

  /** The ends of a range are witnesses that a goal may need without mentioning them. */
  private static boolean instantiate(GroundQuestion question, int round, Term goal) {
    return question.instantiate(round == 1 && Quantifier.occursIn(goal));
  }

  @Override
  public BitSet implied(List<Term> facts, List<Term> goals) {
    if (!hasQuantifiers(goals) && !hasQuantifiers(facts)) {
      return inner.implied(facts, goals);
    }
    GroundQuestion question = new GroundQuestion(facts, goals, steps);
    int rounds = rounds(ROUNDS_TO_INFER, facts, goals);
    for (int round = 0; round < rounds; round++) {
      question.instantiate(/* atEnds= */ false);
    }
    return inner.implied(question.facts(), question.goals());
  }

  /** A term that mentions an index of the goal gets its value at the index where the goal fails. */
  @Override
  public Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
    List<Term> wanted = Stream.concat(shown.stream(), probes.stream()).toList();
    if (!Quantifier.occursIn(goal) && !hasQuantifiers(facts) && !hasQuantifiers(wanted)) {
      return inner.counterexample(facts, goal, shown, probes);
    }
    GroundQuestion question = new GroundQuestion(facts, List.of(goal), steps);
    int rounds = rounds(ROUNDS_TO_DECIDE, facts, List.of(goal));
    for (int round = 0; round < rounds; round++) {
      instantiate(question, round, goal);
    }
    Set<Term> bound = new HashSet<>();
    Stream.concat(facts.stream(), Stream.of(goal))
        .flatMap(each -> Quantifier.within(each).stream())
        .forEach(each -> bound.add(each.index()));
    Map<Term, Term> restated = new LinkedHashMap<>();
    for (Term term : wanted) {
      Term ground = Traversal.substitute(term, question.goalIndices());
      if (!Quantifier.occursIn(ground) && !Traversal.any(ground, bound::contains)) {
        restated.put(term, ground);
      }
    }
    return inner
        .counterexample(
            question.facts(),
            question.goals().get(0),
            shown.stream().filter(restated::containsKey).map(restated::get).toList(),
            probes.stream().filter(restated::containsKey).map(restated::get).toList())
        .map(found -> original(restated, found));
  }

  private static Map<Term, Literal> original(Map<Term, Term> restated, Map<Term, Literal> found) {
    Map<Term, Literal> values = new LinkedHashMap<>();
    restated.forEach(
        (term, ground) -> {
          Literal value = found.get(ground);
          if (value != null) {
            values.put(term, value);
          }
        });
    return values;
  }
}
