package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.smt.Backend;
import dev.assay.solve.theory.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Answers each question with the cheapest method that can. */
final class Ladder implements Solver {
  private final Backend backend;
  private final long timeoutMillis;

  Ladder(Backend backend, long timeoutMillis) {
    this.backend = backend;
    this.timeoutMillis = timeoutMillis;
  }

  private Function<List<Term>, Outcome> search(List<Term> facts, Term goal) {
    ExactSearch exact = new ExactSearch(backend, new Budget(timeoutMillis, 200));
    return more -> {
      List<Term> all = new ArrayList<>(facts);
      all.add(Terms.not(goal));
      all.addAll(more);
      Model plain = new Model(term -> null);
      return all.contains(Terms.FALSE) || facts.contains(goal)
          ? Outcome.IMPOSSIBLE
          : all.stream().allMatch(plain::satisfies)
              ? new Outcome.Satisfied(plain)
              : exact.satisfy(all);
    };
  }

  @Override
  public Verdict decide(List<Term> facts, Term goal) {
    Outcome outcome = search(facts, goal).apply(List.of());
    return outcome instanceof Outcome.Satisfied
        ? Verdict.REFUTED
        : outcome == Outcome.IMPOSSIBLE ? Verdict.PROVED : Verdict.UNDECIDED;
  }

  @Override
  public BitSet implied(List<Term> facts, List<Term> goals) {
    BitSet implied = new BitSet();
    List<Model> models = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Term goal = goals.get(i);
      if (models.stream().allMatch(model -> model.satisfies(goal))) {
        Outcome outcome = search(facts, goal).apply(List.of());
        implied.set(i, outcome == Outcome.IMPOSSIBLE);
        if (outcome instanceof Outcome.Satisfied found) {
          models.add(found.model());
        }
      }
    }
    return implied;
  }

  @Override
  public Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
    Function<List<Term>, Outcome> search = search(facts, goal);
    if (!(search.apply(List.of()) instanceof Outcome.Satisfied first)) {
      return Optional.empty();
    }
    Model model = new Minimiser(search, first.model()).minimise(shown);
    Map<Term, Literal> values = new LinkedHashMap<>();
    for (List<Term> terms : List.of(shown, probes)) {
      for (Term term : terms) {
        model.literalOf(term).ifPresent(value -> values.put(term, value));
      }
    }
    return Optional.of(values);
  }

  @Override
  public void close() {}
}
