package dev.assay.verify.totality;

import dev.assay.core.Routine;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Key;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Hypothesis.LoopHead;
import dev.assay.verify.execute.Path;
import dev.assay.verify.execute.Viewpoint;
import dev.assay.verify.explain.SourceNames;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.totality.Descent.Place;
import dev.assay.verify.totality.Descent.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Proves that loops and recursions end, or says why it cannot. */
public final class Termination {
  private static final int MOST_MEASURES_SHOWN = 5;

  private final Solver solver;
  private final Houdini knowledge;

  public Termination(Solver solver, Houdini knowledge) {
    this.solver = solver;
    this.knowledge = knowledge;
  }

  /**
   * A method on a cycle of calls.
   *
   * @param measure the written one, or none
   */
  public record Member(Execution execution, List<Term> measure) {}

  public static List<LoopHead> loopsThatMustEnd(Execution execution) {
    return execution.loops().stream()
        .filter(each -> each.isOwn() && each.loop().mustEnd())
        .toList();
  }

  public Optional<Supplier<Finding>> ofLoop(Execution execution, LoopHead loop) {
    if (loop.backEdges().isEmpty()) {
      return Optional.empty();
    }
    Path round = loop.backEdges().get(0).path();
    List<Term> tests = new ArrayList<>(loop.conditions());
    tests.addAll(knowledge.facts(round));
    List<Term> guesses = Measures.guess(loop.variables(), tests, loop::varies);
    boolean isGiven = !loop.measure().isEmpty();
    Place place = new Place("this loop", isGiven ? loop.measure() : guesses, isGiven);
    Step step = new Step(place, place, loop.backEdges().get(0), loop.loop().site());
    inferFor(List.of(step));
    Descent descent = new Descent(solver, knowledge);
    return descent.endless(List.of(step)).stream()
        .findFirst()
        .map(endless -> explain(descent, endless, execution, "this loop may never end"));
  }

  /** For each member that may recur for ever, the reason. */
  public Map<Routine, Supplier<Finding>> ofRecursion(List<Member> members) {
    Map<Routine, Place> places = new HashMap<>();
    members.forEach(member -> places.put(member.execution().program().routine(), place(member)));
    Map<Step, Execution> steps = new LinkedHashMap<>();
    for (Member member : members) {
      Execution execution = member.execution();
      Place from = places.get(execution.program().routine());
      for (Execution.CallSite site : execution.calls()) {
        Place to = places.get(site.call().callee());
        if (from != null && to != null) {
          steps.put(new Step(from, to, site.edge(), site.call().site()), execution);
        }
      }
    }
    inferFor(List.copyOf(steps.keySet()));
    Descent descent = new Descent(solver, knowledge);
    List<Step> endless = descent.endless(List.copyOf(steps.keySet()));
    Map<Routine, Supplier<Finding>> failures = new LinkedHashMap<>();
    steps.forEach(
        (step, execution) -> {
          if (endless.contains(step) && isBestToBlame(step, endless, descent)) {
            String headline = "the recursion " + cycle(step, endless) + " may never end";
            failures.computeIfAbsent(
                execution.program().routine(), r -> explain(descent, step, execution, headline));
          }
        });
    return failures;
  }

  /** Of a method's calls, one that does not lower its first measure is the one to show. */
  private boolean isBestToBlame(Step step, List<Step> endless, Descent descent) {
    return !lowersFirstMeasure(step, descent)
        || endless.stream().allMatch(s -> s.from != step.from || lowersFirstMeasure(s, descent));
  }

  private boolean lowersFirstMeasure(Step step, Descent descent) {
    return solver.decide(descent.facts(step), firstGoal(step, descent)) == Verdict.PROVED;
  }

  private static Term firstGoal(Step step, Descent descent) {
    int index = step.from.isGiven ? step.kept.size() : 0;
    return index >= step.from.measures.size() || index >= step.to.measures.size()
        ? Terms.FALSE
        : descent.lowers(
            step.from.measures.get(index), step.edge.instance().apply(step.to.measures.get(index)));
  }

  private Place place(Member member) {
    Execution execution = member.execution();
    Routine routine = execution.program().routine();
    if (!member.measure().isEmpty()) {
      return new Place(routine.name(), member.measure(), true);
    }
    Set<Term> facts = new LinkedHashSet<>(execution.conditions());
    execution.calls().forEach(site -> facts.addAll(knowledge.facts(site.edge().path())));
    List<Term> guesses =
        Measures.guess(
            routine.parameters(),
            facts,
            term ->
                execution.universe().age(term) == 0
                    && routine.parameters().containsAll(Traversal.variables(term)));
    return new Place(routine.name(), guesses, false);
  }

  private void inferFor(List<Step> steps) {
    List<Goal> goals = new ArrayList<>();
    for (Step step : steps) {
      for (Term measure : step.to.measures) {
        Term after = step.edge.instance().apply(measure);
        goals.add(new Goal(step.edge.path(), Terms.less(after, measure)));
      }
    }
    knowledge.inferFor(goals);
  }

  private static String cycle(Step first, List<Step> steps) {
    List<Place> visited = new ArrayList<>(List.of(first.from));
    Place next = first.to;
    while (!visited.contains(next)) {
      Place here = next;
      visited.add(here);
      List<Step> onward = steps.stream().filter(step -> step.from == here).toList();
      next =
          onward.stream().anyMatch(step -> step.to == first.from) ? first.from : onward.get(0).to;
    }
    visited.add(next);
    return visited.stream().map(place -> place.name).collect(Collectors.joining(" -> "));
  }

  private Supplier<Finding> explain(Descent descent, Step step, Execution execution, String what) {
    SourceNames names = new SourceNames(execution.universe(), Viewpoint.NOWHERE);
    Term goal = firstGoal(step, descent);
    List<Term> facts = descent.facts(step);
    List<Term> shown = new ArrayList<>(names.unknowns(List.of(goal)));
    if (shown.isEmpty()) {
      names.unknowns(facts).stream().filter(Variable.class::isInstance).forEach(shown::add);
    }
    Map<Term, Literal> values =
        solver.counterexample(facts, goal, shown, List.of()).orElse(Map.of());
    Key key = descent.wasUndecided() && step.from.isGiven ? Key.TIMEOUT : Key.TERMINATION;
    return () -> {
      String tried =
          step.from.measures.stream()
              .filter(names::canSay)
              .limit(step.from.isGiven ? Long.MAX_VALUE : MOST_MEASURES_SHOWN)
              .map(measure -> names.say(names.plain(measure)))
              .collect(Collectors.joining(", "));
      List<Detail> details = new ArrayList<>();
      details.add(
          step.from.isGiven
              ? new Detail("measure", tried)
              : new Detail(
                  "measures tried", tried.isEmpty() ? "none: nothing here counts down" : tried));
      String example = names.sayValues(shown, values);
      if (!example.isEmpty()) {
        details.add(new Detail(Detail.COUNTEREXAMPLE, example));
      }
      return new Finding(key, Key.TERMINATION, step.site, what, details);
    };
  }
}
