package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Adds each question, and the time it takes, to totals that solvers share. */
record CountingSolver(Solver inner, LongAdder questions, LongAdder nanos) implements Solver {
  private <T> T counted(long start, T answer) {
    questions.increment();
    nanos.add(System.nanoTime() - start);
    return answer;
  }

  @Override
  public Verdict decide(List<Term> facts, Term goal) {
    return counted(System.nanoTime(), inner.decide(facts, goal));
  }

  @Override
  public BitSet implied(List<Term> facts, List<Term> goals) {
    return counted(System.nanoTime(), inner.implied(facts, goals));
  }

  @Override
  public Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes) {
    return counted(System.nanoTime(), inner.counterexample(facts, goal, shown, probes));
  }
}
