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

/** Finds, among conditions that bound the same sum under the same excuses, the tightest. */
final class Subsumption {
  /** The condition {@code otherCases || sum + constant <= 0}, in two parts. */
  private record Bound(List<Object> family, BigInteger constant) {}

  private final Map<Term, Bound> bounds = new HashMap<>();

  /** Some of the conditions, in their order, which together imply all of them. */
  List<Term> strongest(List<Term> conditions) {
    Map<List<Object>, Term> best = new LinkedHashMap<>();
    for (Term condition : conditions) {
      best.merge(
          bound(condition).family(),
          condition,
          (earlier, later) ->
              bound(later).constant().compareTo(bound(earlier).constant()) > 0 ? later : earlier);
    }
    return List.copyOf(best.values());
  }

  private Bound bound(Term condition) {
    return bounds.computeIfAbsent(condition, Subsumption::read);
  }

  private static Bound read(Term condition) {
    List<Term> otherCases =
        new ArrayList<>(Terms.is(condition, Op.OR) ? condition.arguments() : List.of(condition));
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
    return new Bound(List.of(condition), BigInteger.ZERO);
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
