package dev.assay.verify.likely;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.likely.Witness.Source;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The values at the limits of tests. Whoever writes a test expects a value on each side of it. */
final class Boundaries {
  private Boundaries() {}

  /** The comparisons and other plain tests of which conditions are made. */
  static Set<Term> atoms(Collection<Term> conditions) {
    Set<Term> parts =
        Traversal.reachable(conditions, each -> isConnective(each) ? each.arguments() : List.of());
    parts.removeIf(each -> each instanceof Literal || isConnective(each));
    return parts;
  }

  private static boolean isConnective(Term term) {
    return Terms.is(term, Op.NOT)
        || Terms.is(term, Op.AND)
        || Terms.is(term, Op.OR)
        || ((Terms.is(term, Op.IF) || Terms.is(term, Op.SAME))
            && term.arguments().get(1).sort() == Sort.BOOLEAN);
  }

  /** What a test such as {@code isEmpty()} compares, by the facts that define it. */
  static Set<Term> comparedBy(Term atom, List<Term> facts) {
    Set<Term> compared = new LinkedHashSet<>();
    for (Term fact : atom instanceof Application ? facts : List.<Term>of()) {
      if (Terms.is(fact, Op.SAME) && fact.arguments().contains(atom)) {
        compared.addAll(atoms(fact.arguments()));
      }
    }
    return compared;
  }

  static List<Witness> of(Term atom) {
    if (!(atom instanceof Operation test) || test.arguments().size() != 2) {
      return List.of();
    }
    Term left = test.argument(0);
    Term right = test.argument(1);
    if (left.sort() == Sort.TEXT) {
      return test.op() == Op.TEXT_MATCHES
          ? List.of()
          : List.of(at(Terms.and(test, Terms.same(length(left), length(right)))));
    } else if (left.sort() != Sort.INTEGER || isLimitOfType(left) || isLimitOfType(right)) {
      return List.of();
    }
    Term equal = Terms.same(left, right);
    return switch (test.op()) {
      case LESS -> List.of(at(equal), at(isJustBelow(left, right)));
      case AT_MOST -> List.of(at(equal), at(isJustBelow(right, left)));
      // To exclude one value sets a limit only if it is the last of the range.
      case SAME ->
          List.of(
              at(equal),
              at(isJustBelow(left, right), Terms.atMost(left, right)),
              at(isJustBelow(right, left), Terms.atMost(right, left)));
      default -> List.of();
    };
  }

  /** Such a bound only says that a number is a character, or fits in an {@code int}. */
  private static boolean isLimitOfType(Term term) {
    return term instanceof Literal limit
        && Stream.of(Domain.CHAR.max(), Domain.INT.max(), Domain.INT.min())
            .anyMatch(limit.integer()::equals);
  }

  private static Term length(Term text) {
    return Terms.make(Op.TEXT_LENGTH, text);
  }

  private static Term isJustBelow(Term lower, Term upper) {
    return lower instanceof Literal
        ? Terms.same(upper, Terms.add(lower, Terms.ONE))
        : Terms.same(lower, Terms.subtract(upper, Terms.ONE));
  }

  private static Witness at(Term condition) {
    return at(condition, Terms.TRUE);
  }

  private static Witness at(Term condition, Term premise) {
    return new Witness(Source.BOUNDARY, condition, premise, null);
  }
}
