package dev.assay.solve.builtin;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Ordinals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Mends a model by trial: gives an unknown of a false formula another likely value, and keeps the
 * change if no more formulas are false. Hashes and floats defeat reasoning, but seldom this.
 */
public final class LocalSearch {
  /** The number of terms that all trials together may evaluate. */
  private static final int EFFORT = 40_000;

  private static final int MOST_TRIALS = 600;
  private static final double[] EDGES = {
    0,
    0.5,
    1,
    2,
    3,
    100,
    0x1p24,
    0x1p31,
    0x1p53,
    0x1p63,
    Double.MIN_VALUE,
    Float.MAX_VALUE,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  /** The seed is fixed, so that a question always gets the same answer. */
  private final Random random = new Random(0);

  private final List<Term> formulas;
  private final Map<Term, List<Term>> numbers = new HashMap<>();
  private final Map<Term, List<Term>> unknowns = new HashMap<>();

  private LocalSearch(List<Term> formulas) {
    this.formulas = formulas;
  }

  public static Optional<Model> mend(List<Term> formulas, Model rough) {
    return new LocalSearch(formulas).from(rough);
  }

  private Optional<Model> from(Model rough) {
    Model best = rough;
    Map<Term, Object> changes = Map.of();
    List<Term> broken = brokenIn(best);
    int trials = Math.min(MOST_TRIALS, EFFORT / (1 + Traversal.subterms(formulas).size()));
    for (int trial = 0; trial < trials && !broken.isEmpty(); trial++) {
      Term formula = pick(broken);
      List<Term> movable =
          unknowns.computeIfAbsent(
              formula,
              key -> Traversal.subterms(key).stream().filter(LocalSearch::isMovable).toList());
      Map<Term, Object> tried = new HashMap<>(changes);
      for (int moves = 1 + random.nextInt(2); moves > 0 && !movable.isEmpty(); moves--) {
        Term unknown = pick(movable);
        tried.put(unknown, likelyValue(unknown, formula, best));
      }
      Model model =
          new Model(term -> tried.containsKey(term) ? tried.get(term) : rough.valueOf(term));
      List<Term> stillBroken = brokenIn(model);
      if (stillBroken.size() <= broken.size()) {
        best = model;
        changes = tried;
        broken = stillBroken;
      }
    }
    return broken.isEmpty() ? Optional.of(best) : Optional.empty();
  }

  private List<Term> brokenIn(Model model) {
    List<Term> broken = new ArrayList<>(formulas);
    broken.removeIf(model::satisfies);
    return broken;
  }

  private static boolean isNumber(Term term) {
    return term.sort() == Sort.INTEGER || term.sort().isFloating();
  }

  private static boolean isMovable(Term term) {
    return (term instanceof Variable || term instanceof Application)
        && (isNumber(term) || term.sort() == Sort.BOOLEAN);
  }

  /** An edge, or the value of a number in the same formula, or a neighbour of one of those. */
  private Object likelyValue(Term unknown, Term formula, Model model) {
    if (unknown.sort() == Sort.BOOLEAN) {
      return !model.satisfies(unknown);
    }
    Term nearby =
        pick(
            numbers.computeIfAbsent(
                formula,
                key -> Traversal.subterms(key).stream().filter(LocalSearch::isNumber).toList()));
    Term start =
        switch (random.nextInt(4)) {
          case 0 ->
              Terms.ofDouble(EDGES[random.nextInt(EDGES.length)] * (random.nextBoolean() ? 1 : -1));
          case 1 -> Terms.of(random.nextLong() >> random.nextInt(Long.SIZE));
          default -> model.literalOf(nearby).orElse(Terms.ZERO);
        };
    Domain domain = unknown.sort() == Sort.INTEGER ? Domain.LONG : Domain.of(unknown.sort());
    BigInteger ordinal = Ordinals.of((Literal) Terms.convert(start, domain));
    ordinal = ordinal.add(BigInteger.valueOf(random.nextBoolean() ? 0 : random.nextInt(5) - 2));
    return Ordinals.number(unknown.sort(), unknown.bounds().clamp(ordinal)).value();
  }

  private Term pick(List<Term> terms) {
    return terms.get(random.nextInt(terms.size()));
  }
}
