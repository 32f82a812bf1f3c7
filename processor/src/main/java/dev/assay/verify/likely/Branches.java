package dev.assay.verify.likely;

import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The choices that the code makes between values: by a branch, or by a clamp such as {@code max}.
 *
 * @param tests the conditions of its branches
 */
record Branches(Set<Term> tests) {
  private static final int MOST_WAYS = 12;

  /** The conditions of the choices inside the terms. */
  List<Term> conditionsIn(Collection<Term> terms) {
    return Traversal.subterms(terms).stream()
        .filter(this::isChoice)
        .map(each -> each.arguments().get(0))
        .toList();
  }

  /** For each value that a choice inside the terms may give, the condition under which it does. */
  List<Term> waysThrough(Collection<Term> terms) {
    Set<Term> ways = new LinkedHashSet<>();
    Set<Term> seen = new LinkedHashSet<>();
    for (Term term : Traversal.subterms(terms)) {
      if (isChoice(term) && !seen.contains(term)) {
        collect(term, Terms.TRUE, ways, seen);
      }
    }
    return new ArrayList<>(ways);
  }

  private void collect(Term value, Term taken, Set<Term> ways, Set<Term> seen) {
    if (ways.size() >= MOST_WAYS || taken.equals(Terms.FALSE)) {
      return;
    } else if (isChoice(value) && seen.add(value)) {
      List<Term> parts = value.arguments();
      collect(parts.get(1), Terms.and(taken, parts.get(0)), ways, seen);
      collect(parts.get(2), Terms.and(taken, Terms.not(parts.get(0))), ways, seen);
    } else {
      ways.add(taken);
    }
  }

  /** The other equations are the heap's: they ask whether two places happen to be the same. */
  private boolean isChoice(Term term) {
    if (!Terms.is(term, Op.IF) || term.sort() == Sort.BOOLEAN) {
      return false;
    }
    Term condition = term.arguments().get(0);
    return tests.contains(condition)
        || tests.contains(Terms.not(condition))
        || Boundaries.atoms(List.of(condition)).stream().noneMatch(each -> Terms.is(each, Op.SAME));
  }
}
