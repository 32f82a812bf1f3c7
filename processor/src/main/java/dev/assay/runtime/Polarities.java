package dev.assay.runtime;

import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where the parts of a condition stand. Only "true" lets a call through, so where a part only helps
 * by being true, it need not be told whether it is false or undefined.
 */
final class Polarities {
  private final Set<Term> positive = new HashSet<>();
  private final Set<Term> negative = new HashSet<>();

  Polarities(Term condition) {
    mark(condition, true);
  }

  /** Whether the condition can gain from a part only when that has this value. */
  boolean onlyWants(Term part, boolean value) {
    return positive.contains(part) == value && negative.contains(part) != value;
  }

  private void mark(Term term, boolean isPositive) {
    if (!(isPositive ? positive : negative).add(term)) {
      return;
    }
    List<Term> parts = term.arguments();
    for (int i = 0; i < parts.size(); i++) {
      boolean isBody = Terms.is(term, Op.FORALL) && i == parts.size() - 1;
      boolean keeps = isBody || Terms.is(term, Op.AND) || Terms.is(term, Op.OR);
      if (!Terms.is(term, Op.NOT)) {
        mark(parts.get(i), isPositive);
      }
      if (!keeps) {
        mark(parts.get(i), !isPositive);
      }
    }
  }
}
