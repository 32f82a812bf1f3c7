package dev.assay.solve.builtin;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Ordinals;
import dev.assay.solve.builtin.theory.Satisfiability;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Moves a model's terms toward zero, one after another. */
public final class Minimiser {
  /** Most values end up small or at an edge, so these distances from either end are tried first. */
  private static final int[] FIRST_TRIES = {0, 1, 3, 15};

  /** After this many undecided steps, the model stays as it is. */
  private static final int MOST_FAILURES = 3;

  private final Function<List<Term>, Satisfiability> search;
  private final List<Term> fixed = new ArrayList<>();
  private Model best;
  private int failures;

  /**
   * Starts from a model.
   *
   * @param search finds another model in which some further formulas hold
   */
  public Minimiser(Function<List<Term>, Satisfiability> search, Model start) {
    this.search = search;
    this.best = start;
  }

  public Model minimise(List<Term> terms) {
    // A refinement says nothing of a null's length or fields, so their values would mislead.
    for (Term part : Traversal.subterms(terms)) {
      if (part instanceof Application
          && !part.arguments().isEmpty()
          && part.arguments().get(0).sort() == Sort.REFERENCE) {
        prefer(Terms.nonNull(part.arguments().get(0)));
      }
    }
    for (Term term : terms) {
      if (term instanceof Literal) {
        continue;
      }
      switch (term.sort()) {
        case BOOLEAN -> prefer(Terms.not(term));
        case INTEGER, FLOAT, DOUBLE -> number(term);
        case TEXT -> number(Terms.make(Op.TEXT_LENGTH, term));
        case REFERENCE -> prefer(Terms.nonNull(term));
        case DECIMAL ->
            throw new IllegalArgumentException("a decimal was not restated as an integer");
      }
    }
    return best;
  }

  private void prefer(Term formula) {
    if (achieves(formula)) {
      fixed.add(formula);
    }
  }

  private boolean achieves(Term formula) {
    if (best.satisfies(formula)) {
      return true;
    }
    List<Term> wanted = new ArrayList<>(fixed);
    wanted.add(formula);
    Satisfiability outcome =
        failures < MOST_FAILURES ? search.apply(wanted) : Satisfiability.UNKNOWN;
    failures += outcome == Satisfiability.UNKNOWN ? 1 : 0;
    if (outcome instanceof Satisfiability.Satisfied found) {
      best = found.model();
      return true;
    }
    return false;
  }

  private void number(Term term) {
    // No rank below `least` is possible.
    BigInteger least = BigInteger.ZERO;
    for (int step = 0; least.compareTo(rank(term)) < 0; step++) {
      BigInteger most = rank(term).subtract(BigInteger.ONE);
      BigInteger tried = least.add(most).shiftRight(1);
      if (step < 2 * FIRST_TRIES.length) {
        BigInteger distance = BigInteger.valueOf(FIRST_TRIES[step / 2]);
        tried = (step % 2 == 0 ? distance : most.subtract(distance)).max(least).min(most);
      } else if (most.bitLength() > least.bitLength() + 1) {
        tried = BigInteger.ONE.shiftLeft((most.bitLength() + least.bitLength()) / 2);
      }
      Literal limit = Ordinals.number(term.sort(), tried);
      if (!achieves(
          Terms.and(Terms.atMost(Terms.make(Op.NEGATE, limit), term), Terms.atMost(term, limit)))) {
        least = tried.add(BigInteger.ONE);
      }
    }
    achieves(Terms.same(term, Ordinals.number(term.sort(), rank(term))));
    best.literalOf(term).ifPresent(value -> fixed.add(Terms.same(term, value)));
  }

  /** How many magnitudes lie below that of the term's value. NaN comes after infinity. */
  private BigInteger rank(Term term) {
    BigInteger ordinal = best.literalOf(term).map(Ordinals::of).orElse(BigInteger.ZERO);
    return term.sort().isFloating() && ordinal.signum() < 0 ? ordinal.not() : ordinal.abs();
  }
}
