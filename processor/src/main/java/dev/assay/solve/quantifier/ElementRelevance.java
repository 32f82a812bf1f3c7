package dev.assay.solve.quantifier;

import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.quantifier.MentionedIndices.Access;
import java.util.List;
import java.util.Set;

/** Tells the goals that are about elements from those that only follow tests of elements. */
public final class ElementRelevance {
  private ElementRelevance() {}

  /** Whether a goal is quantified, or computes with an element or with a name for one. */
  public static boolean concernsElements(List<Term> goals, List<Term> facts) {
    Set<Term> operands = Traversal.reachable(goals, Traversal::operands);
    return goals.stream().anyMatch(Quantifier::occursIn)
        || operands.stream().anyMatch(ElementRelevance::isRead)
        || facts.stream().anyMatch(fact -> namesAny(fact, operands));
  }

  private static boolean namesAny(Term fact, Set<Term> operands) {
    if (Terms.is(fact, Op.OR) || Terms.is(fact, Op.AND)) {
      return fact.arguments().stream().anyMatch(part -> names(part, operands));
    }
    return names(fact, operands);
  }

  private static boolean names(Term fact, Set<Term> operands) {
    return Terms.is(fact, Op.SAME)
        && operands.contains(fact.arguments().get(0))
        && isRead(fact.arguments().get(1));
  }

  private static boolean isRead(Term term) {
    return !Access.of(term).isEmpty();
  }
}
