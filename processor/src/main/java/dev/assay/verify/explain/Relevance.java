package dev.assay.verify.explain;

import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.verify.infer.Inequality;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks, from all that holds on a path, the facts worth showing beside a goal. */
final class Relevance {
  private Relevance() {}

  /** The facts that bear on the unknowns, directly or through another of these facts. */
  static List<Term> bearingOn(Set<Term> unknowns, List<Term> facts, int rounds, SourceNames names) {
    Set<Term> reached = new HashSet<>(unknowns);
    Set<Term> chosen = new HashSet<>();
    for (int round = 0; round < rounds; round++) {
      Map<Term, Boolean> bears = new HashMap<>();
      List<Term> found =
          facts.stream()
              .filter(fact -> !chosen.contains(fact) && mentions(fact, reached, bears))
              .toList();
      chosen.addAll(found);
      if (round + 1 < rounds && !reached.addAll(names.unknowns(found))) {
        break;
      }
    }
    return facts.stream().filter(chosen::contains).toList();
  }

  private static boolean mentions(Term term, Set<Term> wanted, Map<Term, Boolean> known) {
    Boolean result = known.get(term);
    if (result == null) {
      result =
          wanted.contains(term)
              || term.arguments().stream().anyMatch(part -> mentions(part, wanted, known));
      known.put(term, result);
    }
    return result;
  }

  /**
   * Inference keeps whatever is true, so only its plain findings about the goal itself are shown.
   * What held on one of several branches is left out too.
   *
   * @param tests the facts that hold on the whole of the path
   */
  static List<Term> withoutSideFindings(
      List<Term> facts, Set<Term> written, Set<Term> tests, Set<Term> unknowns, SourceNames names) {
    return facts.stream()
        .filter(
            fact ->
                (written.contains(fact) && !Terms.is(names.plain(fact), Op.OR))
                    || tests.contains(fact)
                    || (!Terms.is(names.plain(fact), Op.OR)
                        && unknowns.containsAll(names.unknowns(List.of(fact)))))
        .toList();
  }

  /** Of the bounds on one sum, only the tightest. */
  static List<Term> tightest(List<Term> facts) {
    Map<Object, Term> best = new LinkedHashMap<>();
    for (Term fact : facts) {
      Inequality bound = asBound(fact);
      best.merge(
          bound == null ? fact : bound.coefficients(),
          fact,
          (earlier, later) -> {
            Inequality other = asBound(earlier);
            return bound != null
                    && other != null
                    && bound.constant().compareTo(other.constant()) > 0
                ? later
                : earlier;
          });
    }
    return List.copyOf(best.values());
  }

  private static @Nullable Inequality asBound(Term fact) {
    Set<Inequality> readings =
        Terms.is(fact, Op.LESS) || Terms.is(fact, Op.AT_MOST) ? Inequality.within(fact) : Set.of();
    return readings.size() == 1 ? readings.iterator().next() : null;
  }
}
