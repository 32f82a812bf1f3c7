package dev.assay.verify.totality;

import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks for a lexicographic measure. A measure that no step raises must in the end stay the same,
 * so the steps that always lower it stop, and the others may be taken to keep it. When no cycle of
 * steps is left, every run ends.
 */
final class RankingSearch {
  private static final int LONGEST_TUPLE = 6;
  private static final int MOST_CHOICES = 5_000;

  /**
   * A loop or a method. If {@code isGiven}, its measures are the components of one written tuple,
   * and otherwise guesses.
   */
  static final class CutPoint {
    final String name;
    final List<Term> measures;
    final boolean isGiven;

    CutPoint(String name, List<Term> measures, boolean isGiven) {
      this.name = name;
      this.measures = measures;
      this.isGiven = isGiven;
    }
  }

  /** An iteration or a call. */
  static final class Transition {
    final CutPoint from;
    final CutPoint to;
    final HornClause clause;
    final Site site;
    final List<Term> kept = new ArrayList<>();
    private final Map<List<Term>, Change> changes = new HashMap<>();

    Transition(CutPoint from, CutPoint to, HornClause clause, Site site) {
      this.from = from;
      this.to = to;
      this.clause = clause;
      this.site = site;
    }
  }

  private enum Change {
    LOWERS,
    MAY_LOWER,
    KEEPS,
    MAY_RAISE
  }

  private final Solver solver;
  private final Houdini houdini;
  private int choicesLeft;
  private boolean wasUndecided;

  RankingSearch(Solver solver, Houdini houdini) {
    this.solver = solver;
    this.houdini = houdini;
  }

  boolean wasUndecided() {
    return wasUndecided;
  }

  /** The steps that may repeat for ever; none if all runs end. */
  List<Transition> endless(List<Transition> steps) {
    List<Transition> left = onCycles(steps.stream().filter(this::isReachable).toList());
    int longest =
        steps.stream()
            .mapToInt(step -> step.from.isGiven ? step.from.measures.size() : LONGEST_TUPLE)
            .max()
            .orElse(0);
    for (int round = 0; round < longest && !left.isEmpty(); round++) {
      Map<CutPoint, Term> measure = new HashMap<>();
      if (!find(left, round, measure)) {
        break;
      }
      List<Transition> rest = new ArrayList<>();
      for (Transition step : left) {
        if (change(step, measure) != Change.LOWERS) {
          step.kept.add(Terms.same(after(step, measure), before(step, measure)));
          step.changes.clear();
          rest.add(step);
        }
      }
      left = onCycles(rest);
    }
    return left;
  }

  private boolean isReachable(Transition step) {
    return solver.decide(facts(step), Terms.FALSE) != Verdict.PROVED;
  }

  private boolean find(List<Transition> steps, int round, Map<CutPoint, Term> measure) {
    Set<CutPoint> cutPoints = new LinkedHashSet<>();
    steps.forEach(step -> cutPoints.add(step.from));
    Change weakest =
        cutPoints.stream().allMatch(cutPoint -> cutPoint.isGiven) ? Change.KEEPS : Change.MAY_LOWER;
    for (Change wanted : List.of(Change.LOWERS, weakest)) {
      choicesLeft = MOST_CHOICES;
      if (choose(List.copyOf(cutPoints), steps, round, measure, wanted)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Extends the measure to the other cut points, so that no step raises it and one does as wanted.
   */
  private boolean choose(
      List<CutPoint> cutPoints,
      List<Transition> steps,
      int round,
      Map<CutPoint, Term> measure,
      Change wanted) {
    if (measure.size() == cutPoints.size()) {
      return steps.stream().anyMatch(step -> change(step, measure).compareTo(wanted) <= 0);
    }
    CutPoint cutPoint = cutPoints.get(measure.size());
    for (Term option : options(cutPoint, round)) {
      measure.put(cutPoint, option);
      if (choicesLeft-- > 0
          && steps.stream()
              .filter(step -> measure.containsKey(step.from) && measure.containsKey(step.to))
              .noneMatch(step -> change(step, measure) == Change.MAY_RAISE)
          && choose(cutPoints, steps, round, measure, wanted)) {
        return true;
      }
    }
    measure.remove(cutPoint);
    return false;
  }

  private static List<Term> options(CutPoint cutPoint, int round) {
    if (!cutPoint.isGiven) {
      return cutPoint.measures;
    }
    return List.of(round < cutPoint.measures.size() ? cutPoint.measures.get(round) : Terms.ZERO);
  }

  private Change change(Transition step, Map<CutPoint, Term> measure) {
    Term before = before(step, measure);
    Term after = after(step, measure);
    return step.changes.computeIfAbsent(
        List.of(before, after),
        pair -> {
          Term same = Terms.same(after, before);
          if (!holds(step, Terms.or(same, lowers(before, after)))) {
            return Change.MAY_RAISE;
          }
          return holds(step, lowers(before, after))
              ? Change.LOWERS
              : holds(step, same) ? Change.KEEPS : Change.MAY_LOWER;
        });
  }

  /** A measure built from machine integers has a least value. Any other must not be negative. */
  Term lowers(Term before, Term after) {
    boolean isBounded = before.bounds().low() != null && !houdini.ignoresWrapping();
    return Terms.and(
        Terms.less(after, before), isBounded ? Terms.TRUE : Terms.atMost(Terms.ZERO, before));
  }

  private static Term before(Transition step, Map<CutPoint, Term> measure) {
    return measure.getOrDefault(step.from, Terms.ZERO);
  }

  private static Term after(Transition step, Map<CutPoint, Term> measure) {
    return step.clause.instance().apply(measure.getOrDefault(step.to, Terms.ZERO));
  }

  private boolean holds(Transition step, Term goal) {
    Verdict verdict = solver.decide(facts(step), goal);
    wasUndecided |= verdict == Verdict.UNDECIDED;
    return verdict == Verdict.PROVED;
  }

  List<Term> facts(Transition step) {
    List<Term> facts = houdini.facts(step.clause.path());
    facts.addAll(step.kept);
    return facts;
  }

  private static List<Transition> onCycles(List<Transition> steps) {
    return steps.stream().filter(step -> reachable(step.to, steps).contains(step.from)).toList();
  }

  private static Set<CutPoint> reachable(CutPoint start, List<Transition> steps) {
    return Traversal.reachable(
        List.of(start),
        from -> steps.stream().filter(step -> step.from == from).map(step -> step.to).toList());
  }
}
