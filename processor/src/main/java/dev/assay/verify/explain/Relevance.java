package dev.assay.verify.explain;

import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
              .filter(
                  fact -> !chosen.contains(fact) && Traversal.any(fact, reached::contains, bears))
              .toList();
      chosen.addAll(found);
      if (round + 1 < rounds && !reached.addAll(names.unknowns(found))) {
        break;
      }
    }
    return facts.stream().filter(chosen::contains).toList();
  }
}
