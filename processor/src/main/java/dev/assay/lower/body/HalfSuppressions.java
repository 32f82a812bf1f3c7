package dev.assay.lower.body;

import dev.assay.core.Claim;
import dev.assay.finding.Half;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Leaves out of an obligation the half that a suppression such as {@code "lowerbound"} hides. */
public final class HalfSuppressions {
  private HalfSuppressions() {}

  /**
   * Emits the check of what is not hidden. The whole condition is a fact afterwards.
   *
   * @param written the condition as it is declared: once it has values, its halves look alike
   */
  public static void check(Body body, Term written, UnaryOperator<Term> withValues, Claim claim) {
    ElementTypes elements = new ElementTypes(body);
    elements.recallFor(written);
    Set<Half> hidden =
        body.environment.suppressedHalves(claim.key(), ((TreeSite) claim.site()).path());
    if (hidden.size() == 1) {
      body.code.check(withValues.apply(without(hidden.iterator().next(), written)), claim);
      body.code.assume(withValues.apply(written));
    } else {
      body.code.check(elements.unlessNull(withValues.apply(written)), claim);
    }
  }

  private static Term without(Half hidden, Term condition) {
    if (Terms.is(condition, Op.AND) || Terms.is(condition, Op.OR)) {
      List<Term> parts = condition.arguments().stream().map(part -> without(hidden, part)).toList();
      return Terms.is(condition, Op.AND) ? Terms.and(parts) : Terms.or(parts);
    }
    boolean isOrder = Terms.is(condition, Op.LESS) || Terms.is(condition, Op.AT_MOST);
    if (!(isOrder || Terms.is(condition, Op.SAME))
        || condition.arguments().get(0).sort() != Sort.INTEGER) {
      return condition;
    }
    boolean isLower =
        isOrder
            && condition.arguments().get(0) instanceof Literal
            && !Traversal.any(condition, HalfSuppressions::isLength);
    return hidden == (isLower ? Half.LOWER : Half.UPPER) ? Terms.TRUE : condition;
  }

  private static boolean isLength(Term term) {
    return Terms.is(term, Op.TEXT_LENGTH)
        || (term instanceof Application read
            && (read.symbol().equals(Symbol.ARRAY_LENGTH)
                || read.symbol().storage() == Symbol.Storage.MODEL));
  }
}
