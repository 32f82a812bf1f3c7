package dev.assay.verify.likely;

import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unknowns on which a goal depends: its own, and those that one fact ties to them. */
final class Dependence {
  private final Set<Term> unknowns;
  private final Map<Term, Boolean> answers = new HashMap<>();

  Dependence(Term goal, List<Term> facts) {
    Set<Term> own = unknownsIn(goal);
    unknowns = new LinkedHashSet<>(own);
    Map<Term, Boolean> seen = new HashMap<>();
    for (Term fact : facts) {
      if (!Terms.is(fact, Op.OR) && Traversal.any(fact, own::contains, seen)) {
        unknowns.addAll(unknownsIn(fact));
      }
    }
  }

  Set<Term> values() {
    return unknowns;
  }

  boolean includes(Term term) {
    return Traversal.any(term, unknowns::contains, answers);
  }

  static boolean areLinked(Term one, Term other) {
    return !Collections.disjoint(unknownsIn(one), unknownsIn(other));
  }

  /** References link too much: all the fields of one object would count as one value. */
  private static Set<Term> unknownsIn(Term term) {
    Set<Term> found = Traversal.subterms(term);
    found.removeIf(
        each ->
            each.sort() == Sort.REFERENCE
                || !(each instanceof Variable || each instanceof Application));
    return found;
  }
}
