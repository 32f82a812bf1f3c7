package dev.assay.solve;

import dev.assay.logic.Decimals;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers questions about decimals with a solver that has only integers. */
record DecimalSolver(Solver inner) implements Solver {
  /** The numbers of decimal places at which a counterexample is sought, the plainest first. */
  private static final List<Integer> PLACES = List.of(0, 2, 6, 24);

  private static final int PLACES_TO_REFUTE = 6;

  private static boolean hasDecimals(List<Term> terms) {
    for (Term term : terms) {
      if (Decimals.occurIn(term)) {
        return true;
      }
    }
    return false;
  }

  /** An unknown denominator makes products, so the two cheap ways to an answer come first. */
  @Override
  public Verdict decide(List<Term> facts, Term goal) {
    if (!Decimals.occurIn(goal) && !hasDecimals(facts)) {
      return inner.decide(facts, goal);
    }
    ScaledDecimals any = ScaledDecimals.anyPlaces();
    if (inner.follows(any.facts(facts), any.term(goal))) {
      return Verdict.PROVED;
    }
    ScaledDecimals fixed = ScaledDecimals.withPlaces(PLACES_TO_REFUTE);
    return inner.decide(fixed.facts(facts), fixed.term(goal)) == Verdict.REFUTED
        ? Verdict.REFUTED
        : inner.decide(any.facts(facts), any.term(goal));
  }

  @Override
  public BitSet implied(List<Term> facts, List<Term> goals) {
    if (!hasDecimals(goals) && !hasDecimals(facts)) {
      return inner.implied(facts, goals);
    }
    ScaledDecimals any = ScaledDecimals.anyPlaces();
    return inner.implied(any.facts(facts), any.terms(goals));
  }

  @Override
  public Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
    List<Term> wanted = Stream.concat(shown.stream(), probes.stream()).toList();
    if (!Decimals.occurIn(goal) && !hasDecimals(facts) && !hasDecimals(wanted)) {
      return inner.counterexample(facts, goal, shown, probes);
    }
    for (int places : PLACES) {
      ScaledDecimals fixed = ScaledDecimals.withPlaces(places);
      Optional<Map<Term, Literal>> found =
          inner.counterexample(
              fixed.facts(facts), fixed.term(goal), fixed.terms(shown), fixed.terms(probes));
      if (found.isPresent()) {
        Map<Term, Literal> values = new LinkedHashMap<>();
        for (Term term : wanted) {
          Literal value = found.get().get(fixed.term(term));
          if (value != null) {
            values.put(term, fixed.original(term, value));
          }
        }
        return Optional.of(values);
      }
    }
    return Optional.empty();
  }
}
