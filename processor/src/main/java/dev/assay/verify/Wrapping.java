package dev.assay.verify;

import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.verify.execute.Edge;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.Hypothesis;
import dev.assay.verify.execute.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the operations that may wrap on the way to a point. */
public final class Wrapping {
  private Wrapping() {}

  /**
   * An operation that may wrap.
   *
   * @param wraps that it is reached and does, among the facts of {@code path}
   */
  public record Suspect(Fact.MayWrap operation, Path path, Term wraps) {}

  /** Those on the path itself, in order, and then those on the edges of its hypotheses. */
  public static List<Suspect> before(Path path) {
    List<Suspect> found = new ArrayList<>();
    collect(path, path.facts(), Terms.TRUE, found);
    edges(path).forEach(edge -> collect(edge, edge.facts(), Terms.TRUE, found));
    return found;
  }

  static boolean isPossibleBefore(Path path) {
    return path.mayWrap() || edges(path).stream().anyMatch(Path::mayWrap);
  }

  private static Set<Path> edges(Path path) {
    Set<Path> found = new LinkedHashSet<>();
    Set<Hypothesis> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(path));
    while (!pending.isEmpty()) {
      for (Hypothesis hypothesis : pending.remove().hypotheses()) {
        if (seen.add(hypothesis)) {
          hypothesis.edges().stream().map(Edge::path).filter(found::add).forEach(pending::add);
        }
      }
    }
    return found;
  }

  private static void collect(Path path, List<Fact> facts, Term reached, List<Suspect> found) {
    for (Fact fact : facts) {
      if (fact instanceof Fact.MayWrap operation) {
        Term fits = Terms.fits(operation.exact(), operation.domain());
        found.add(new Suspect(operation, path, Terms.and(reached, Terms.not(fits))));
      } else if (fact instanceof Fact.Either either) {
        collect(path, either.first(), Terms.and(reached, either.condition()), found);
        collect(path, either.second(), Terms.and(reached, Terms.not(either.condition())), found);
      }
    }
  }
}
