package dev.assay.verify.infer;

import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Drops each bound on a sum that a tighter bound on the same sum implies. */
public final class Subsumption {
  /** {@code otherCases || sum + constant <= 0}. Bounds of a family differ only in the constant. */
  private record Bound(Object family, BigInteger constant) {}

  private final Map<Term, Bound> bounds = new HashMap<>();

  /** Some of the conditions, in their order, which together imply all of them. */
  List<Term> strongest(List<Term> conditions) {
    return strongest(conditions, each -> bounds.computeIfAbsent(each, Subsumption::read));
  }

  private static List<Term> strongest(List<Term> conditions, Function<Term, Bound> reading) {
    Map<Object, Term> best = new LinkedHashMap<>();
    for (Term condition : conditions) {
      Bound bound = reading.apply(condition);
      best.merge(
          bound.family(),
          condition,
          (earlier, later) ->
              bound.constant().compareTo(reading.apply(earlier).constant()) > 0 ? later : earlier);
    }
    return List.copyOf(best.values());
  }

  /**
   * The strongest of the conditions if nothing wraps. That is enough for a message, but no proof.
   */
  public static List<Term> forDisplay(List<Term> conditions) {
    return strongest(conditions, Subsumption::guess);
  }

  private static Bound guess(Term condition) {
    boolean isOrdering = Terms.is(condition, Op.LESS) || Terms.is(condition, Op.AT_MOST);
    List<Inequality> sums = isOrdering ? List.copyOf(Inequality.within(condition)) : List.of();
    return sums.size() == 1
        ? new Bound(sums.get(0).coefficients(), sums.get(0).constant())
        : new Bound(condition, BigInteger.ZERO);
  }

  private static Bound read(Term condition) {
    List<Term> otherCases = new ArrayList<>(Terms.disjuncts(condition));
    for (Term each : otherCases) {
      boolean isStrict = Terms.is(each, Op.LESS);
      if ((isStrict || Terms.is(each, Op.AT_MOST))
          && each.arguments().get(0).sort() == Sort.INTEGER) {
        Inequality gap = exactly(each.arguments().get(0)).minus(exactly(each.arguments().get(1)));
        otherCases.remove(each);
        return new Bound(
            List.of(gap.coefficients(), otherCases), gap.plus(isStrict ? 1 : 0).constant());
      }
    }
    return new Bound(condition, BigInteger.ZERO);
  }

  /** Unlike a candidate's reading, this sees through nothing that may wrap. */
  private static Inequality exactly(Term term) {
    if (Terms.is(term, Op.ADD) || Terms.is(term, Op.SUBTRACT)) {
      Inequality left = exactly(term.arguments().get(0));
      Inequality right = exactly(term.arguments().get(1));
      return Terms.is(term, Op.ADD) ? left.plus(right) : left.minus(right);
    }
    return Inequality.atom(term);
  }
}
