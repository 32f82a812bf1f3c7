package dev.assay.verify.infer;

import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The candidate that a method is called only with certain combinations of constants. */
final class ConstantArguments {
  private static final int MOST_COMBINATIONS = 8;

  private ConstantArguments() {}

  /** It speaks of the parameters for which every call passes a constant, and is true if none. */
  static Term of(HornVariable.Entry entry) {
    List<Variable> constant =
        entry.routine().parameters().stream()
            .filter(each -> !each.sort().isFloating())
            .filter(
                each ->
                    entry.clauses().stream()
                        .allMatch(clause -> clause.instance().apply(each) instanceof Literal))
            .toList();
    Set<Term> combinations = new LinkedHashSet<>();
    for (HornClause call : entry.clauses()) {
      combinations.add(
          Terms.and(constant.stream().map(each -> is(each, call.instance().apply(each))).toList()));
    }
    return combinations.size() <= MOST_COMBINATIONS
        ? Terms.or(List.copyOf(combinations))
        : Terms.TRUE;
  }

  /** Of a string, the content is what contracts read. */
  private static Term is(Variable parameter, Term value) {
    boolean isString = value.sort() == Sort.REFERENCE && Terms.text(value) instanceof Literal;
    return isString
        ? Terms.and(Terms.nonNull(parameter), Terms.same(Terms.text(parameter), Terms.text(value)))
        : Terms.same(parameter, value);
  }
}
