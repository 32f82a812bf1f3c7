package dev.assay.verify.totality;

import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Edge;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks for a lexicographic measure. A measure that no step raises must in the end stay the same,
 * so the steps that always lower it stop, and the others may be taken to keep it. When no cycle of
 * steps is left, every run ends.
 */
final class Descent {
  private static final int LONGEST_TUPLE = 6;
  private static final int MOST_CHOICES = 5_000;

  /**
   * A loop or a method. If {@code isGiven}, its measures are the components of one written tuple,
   * and otherwise guesses.
   */
  static final class Place {
    final String name;
    final List<Term> measures;
    final boolean isGiven;

    Place(String name, List<Term> measures, boolean isGiven) {
      this.name = name;
      this.measures = measures;
      this.isGiven = isGiven;
    }
  }

  /** An iteration or a call. */
  static final class Step {
    final Place from;
    final Place to;
    final Edge edge;
    final Site site;
    final List<Term> kept = new ArrayList<>();
    private final Map<List<Term>, Change> changes = new HashMap<>();

    Step(Place from, Place to, Edge edge, Site site) {
      this.from = from;
      this.to = to;
      this.edge = edge;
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
  private final Houdini knowledge;
  private int choicesLeft;
  private boolean wasUndecided;

  Descent(Solver solver, Houdini knowledge) {
    this.solver = solver;
    this.knowledge = knowledge;
  }

  boolean wasUndecided() {
    return wasUndecided;
  }

  /** The steps that may repeat for ever; none if all runs end. */
  List<Step> endless(List<Step> steps) {
    List<Step> left = onCycles(steps.stream().filter(this::isReachable).toList());
    int longest =
        steps.stream()
            .mapToInt(step -> step.from.isGiven ? step.from.measures.size() : LONGEST_TUPLE)
            .max()
            .orElse(0);
    for (int round = 0; round < longest && !left.isEmpty(); round++) {
      Map<Place, Term> measure = new HashMap<>();
      if (!find(left, round, measure)) {
        break;
      }
      List<Step> rest = new ArrayList<>();
      for (Step step : left) {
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

  private boolean isReachable(Step step) {
    return solver.decide(facts(step), Terms.FALSE) != Verdict.PROVED;
  }

  private boolean find(List<Step> steps, int round, Map<Place, Term> measure) {
    Set<Place> places = new LinkedHashSet<>();
    steps.forEach(step -> places.add(step.from));
    Change weakest =
        places.stream().allMatch(place -> place.isGiven) ? Change.KEEPS : Change.MAY_LOWER;
    for (Change wanted : List.of(Change.LOWERS, weakest)) {
      choicesLeft = MOST_CHOICES;
      if (choose(List.copyOf(places), steps, round, measure, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** Extends the measure to the other places, so that no step raises it and one does as wanted. */
  private boolean choose(
      List<Place> places, List<Step> steps, int round, Map<Place, Term> measure, Change wanted) {
    if (measure.size() == places.size()) {
      return steps.stream().anyMatch(step -> change(step, measure).compareTo(wanted) <= 0);
    }
    Place place = places.get(measure.size());
    for (Term option : options(place, round)) {
      measure.put(place, option);
      if (choicesLeft-- > 0
          && steps.stream()
              .filter(step -> measure.containsKey(step.from) && measure.containsKey(step.to))
              .noneMatch(step -> change(step, measure) == Change.MAY_RAISE)
          && choose(places, steps, round, measure, wanted)) {
        return true;
      }
    }
    measure.remove(place);
    return false;
  }

  private static List<Term> options(Place place, int round) {
    if (!place.isGiven) {
      return place.measures;
    }
    return List.of(round < place.measures.size() ? place.measures.get(round) : Terms.ZERO);
  }

  private Change change(Step step, Map<Place, Term> measure) {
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
    boolean isBounded = before.bounds().low() != null && !knowledge.ignoresWrapping();
    return Terms.and(
        Terms.less(after, before), isBounded ? Terms.TRUE : Terms.atMost(Terms.ZERO, before));
  }

  private static Term before(Step step, Map<Place, Term> measure) {
    return measure.getOrDefault(step.from, Terms.ZERO);
  }

  private static Term after(Step step, Map<Place, Term> measure) {
    return step.edge.instance().apply(measure.getOrDefault(step.to, Terms.ZERO));
  }

  private boolean holds(Step step, Term goal) {
    Verdict verdict = solver.decide(facts(step), goal);
    wasUndecided |= verdict == Verdict.UNDECIDED;
    return verdict == Verdict.PROVED;
  }

  List<Term> facts(Step step) {
    List<Term> facts = knowledge.facts(step.edge.path());
    facts.addAll(step.kept);
    return facts;
  }

  private static List<Step> onCycles(List<Step> steps) {
    return steps.stream().filter(step -> reachable(step.to, steps).contains(step.from)).toList();
  }

  private static Set<Place> reachable(Place start, List<Step> steps) {
    Set<Place> seen = new HashSet<>(Set.of(start));
    Deque<Place> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Place place = pending.remove();
      for (Step step : steps) {
        if (step.from == place && seen.add(step.to)) {
          pending.add(step.to);
        }
      }
    }
    return seen;
  }
}
