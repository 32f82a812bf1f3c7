package dev.assay.solve.quantifier;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/** An index as a sum, so that two ways to write it give one instance. */
record IndexSum(Map<Term, Integer> counts, BigInteger constant) {
  private static final int DEEPEST = 8;

  static IndexSum of(Term index) {
    return of(index, DEEPEST);
  }

  private static IndexSum of(Term term, int depth) {
    if (term instanceof Literal number) {
      return new IndexSum(Map.of(), number.integer());
    } else if (depth > 0 && (Terms.is(term, Op.ADD) || Terms.is(term, Op.SUBTRACT))) {
      return of(term.arguments().get(0), depth - 1)
          .plus(of(term.arguments().get(1), depth - 1), Terms.is(term, Op.ADD) ? 1 : -1);
    }
    return new IndexSum(Map.of(term, 1), BigInteger.ZERO);
  }

  private IndexSum plus(IndexSum other, int sign) {
    Map<Term, Integer> sum = new LinkedHashMap<>(counts);
    other.counts.forEach((atom, count) -> sum.merge(atom, sign * count, Integer::sum));
    sum.values().removeIf(count -> count == 0);
    return new IndexSum(sum, constant.add(other.constant.multiply(BigInteger.valueOf(sign))));
  }

  /** Whether this is the variable, or its negation, plus something that does not depend on it. */
  boolean isShiftOf(Variable variable) {
    return Math.abs(counts.getOrDefault(variable, 0)) == 1
        && counts.keySet().stream()
            .allMatch(atom -> atom.equals(variable) || !Traversal.mentions(atom, variable));
  }

  /** The value of the variable at which this shift of it equals the target. */
  IndexSum solve(Variable variable, IndexSum target) {
    int sign = counts.getOrDefault(variable, 1);
    return of(variable).plus(target.plus(this, -1), sign);
  }

  Term term() {
    Term sum = null;
    for (Map.Entry<Term, Integer> part : counts.entrySet()) {
      Term scaled = Terms.make(Op.MULTIPLY, Terms.of(part.getValue()), part.getKey());
      sum = sum == null ? scaled : Terms.add(sum, scaled);
    }
    return sum == null ? Terms.of(constant) : Terms.add(sum, Terms.of(constant));
  }
}
