package dev.assay.verify;

import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.PathCondition;
import java.util.ArrayList;
import java.util.List;

/** Finds the operations that may wrap on the way to a point. */
public final class Overflows {
  private Overflows() {}

  /**
   * An operation that may wrap.
   *
   * @param wraps that it is reached and does, among the facts of {@code path}
   */
  public record Overflow(Fact.MayWrap operation, PathCondition path, Term wraps) {}

  /** Those on the path itself, in order, and then those in the clauses of its Horn variables. */
  public static List<Overflow> before(PathCondition path) {
    List<Overflow> found = new ArrayList<>();
    collect(path, path.facts(), Terms.TRUE, found);
    clauseBodies(path).forEach(body -> collect(body, body.facts(), Terms.TRUE, found));
    return found;
  }

  static boolean isPossibleBefore(PathCondition path) {
    return path.mayWrap() || clauseBodies(path).stream().anyMatch(PathCondition::mayWrap);
  }

  private static List<PathCondition> clauseBodies(PathCondition path) {
    return HornVariable.assumedBy(List.of(path), kappa -> true).stream()
        .flatMap(kappa -> kappa.clauses().stream().map(HornClause::path))
        .distinct()
        .toList();
  }

  private static void collect(
      PathCondition path, List<Fact> facts, Term reached, List<Overflow> found) {
    for (Fact fact : facts) {
      if (fact instanceof Fact.MayWrap operation) {
        Term fits = Terms.fits(operation.exact(), operation.domain());
        found.add(new Overflow(operation, path, Terms.and(reached, Terms.not(fits))));
      } else if (fact instanceof Fact.Either either) {
        collect(path, either.first(), Terms.and(reached, either.condition()), found);
        collect(path, either.second(), Terms.and(reached, Terms.not(either.condition())), found);
      }
    }
  }
}
