package dev.assay.verify.explain;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unknowns on which conditions depend, and the facts that bear on them. */
final class Inputs {
  private Inputs() {}

  /** Numbers, truth values and lengths; an object only where it is compared. */
  static Set<Term> of(Collection<Term> terms) {
    Set<Term> found = new LinkedHashSet<>();
    for (Term term : Traversal.subterms(terms)) {
      if (isUnknown(term) && term.sort() != Sort.REFERENCE && term.sort() != Sort.TEXT) {
        found.add(term);
      } else if (Terms.is(term, Op.TEXT_LENGTH) || isAliasing(term)) {
        found.add(term);
      } else if (term instanceof Operation test && isAboutIdentityOrContent(test)) {
        test.arguments().stream().filter(Inputs::isUnknown).forEach(found::add);
      }
    }
    found.removeIf(
        term ->
            term instanceof Application test
                && test.symbol().notation() == Symbol.Notation.TYPE_TEST);
    return found;
  }

  static List<Term> factsOn(Set<Term> inputs, List<Term> facts) {
    Map<Term, Boolean> bears = new HashMap<>();
    return facts.stream().filter(fact -> Traversal.any(fact, inputs::contains, bears)).toList();
  }

  /** The inputs, and those that the facts relate to them in so many steps. */
  static Set<Term> related(Set<Term> inputs, List<Term> facts, int steps) {
    Set<Term> reached = new LinkedHashSet<>(inputs);
    for (int step = 0; step < steps; step++) {
      if (!reached.addAll(of(factsOn(reached, facts)))) {
        break;
      }
    }
    return reached;
  }

  /** The box or big number whose content an input is, or else the input itself. */
  static Term holderOf(Term input) {
    return input instanceof Application read
            && read.symbol().notation() == Symbol.Notation.TRANSPARENT
        ? read.argument(0)
        : input;
  }

  /** Whether a term asks if two unknown objects are the same. */
  static boolean isAliasing(Term term) {
    return Terms.is(term, Op.SAME)
        && term.arguments().stream()
            .allMatch(each -> each.sort() == Sort.REFERENCE && !(each instanceof Literal));
  }

  /** A condition without its cases for null, which contracts add and users do not write. */
  static Term withoutNullCases(Term condition) {
    if (Terms.isNullTest(condition)) {
      return Terms.FALSE;
    }
    return Traversal.rewrite(
        condition,
        part ->
            Terms.isNullTest(part)
                ? Terms.FALSE
                : Terms.is(part, Op.AND) || Terms.is(part, Op.OR) || Terms.is(part, Op.NOT)
                    ? null
                    : part);
  }

  private static boolean isUnknown(Term term) {
    return term instanceof Variable || term instanceof Application;
  }

  private static boolean isAboutIdentityOrContent(Operation test) {
    Sort sort = test.argument(0).sort();
    return test.sort() == Sort.BOOLEAN
        && (sort == Sort.TEXT
            || (sort == Sort.REFERENCE
                && !test.arguments().contains(Terms.NULL)
                && test.arguments().stream().anyMatch(Literal.class::isInstance)));
  }
}
