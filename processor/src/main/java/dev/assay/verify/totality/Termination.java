package dev.assay.verify.totality;

import dev.assay.core.Routine;
import dev.assay.finding.Key;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable.LoopHead;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.explain.EndlessStep;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.totality.RankingSearch.CutPoint;
import dev.assay.verify.totality.RankingSearch.Transition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Proves that loops and recursions end, or says why it cannot. */
public record Termination(Solver solver, Houdini houdini) {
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

  /** Whether each loop lowers a measure from its own tests, with nothing more inferred. */
  public boolean loopsPlainlyEnd(Execution execution) {
    return loopsThatMustEnd(execution).stream().allMatch(this::plainlyEnds);
  }

  private boolean plainlyEnds(LoopHead loop) {
    if (loop.backEdges().isEmpty() || !loop.measure().isEmpty()) {
      return loop.backEdges().isEmpty();
    }
    HornClause round = loop.backEdges().get(0);
    RankingSearch ranking = new RankingSearch(solver, houdini);
    List<Term> goals =
        guesses(loop.variables(), loop.conditions(), List.of(), loop::varies).stream()
            .map(measure -> ranking.lowers(measure, round.instance().apply(measure)))
            .toList();
    return !solver.implied(houdini.facts(round.path()), goals).isEmpty();
  }

  public Optional<EndlessStep> ofLoop(Execution execution, LoopHead loop) {
    if (loop.backEdges().isEmpty()) {
      return Optional.empty();
    }
    PathCondition round = loop.backEdges().get(0).path();
    List<Term> guesses =
        guesses(loop.variables(), loop.conditions(), houdini.facts(round), loop::varies);
    boolean isGiven = !loop.measure().isEmpty();
    CutPoint cutPoint = new CutPoint("this loop", isGiven ? loop.measure() : guesses, isGiven);
    Transition step =
        new Transition(cutPoint, cutPoint, loop.backEdges().get(0), loop.loop().site());
    inferFor(List.of(step));
    RankingSearch ranking = new RankingSearch(solver, houdini);
    return ranking.endless(List.of(step)).stream()
        .findFirst()
        .map(
            endless ->
                explain(ranking, endless, execution, Optional.of(loop), "this loop may never end"));
  }

  /** For each member that may recur for ever, the reason. */
  public Map<Routine, EndlessStep> ofRecursion(List<Member> members) {
    if (members.size() == 1 && !callsItself(members.get(0).execution())) {
      return Map.of();
    }
    Map<Routine, CutPoint> cutPoints = new HashMap<>();
    members.forEach(
        member -> cutPoints.put(member.execution().program().routine(), cutPoint(member)));
    Map<Transition, Execution> steps = new LinkedHashMap<>();
    for (Member member : members) {
      Execution execution = member.execution();
      CutPoint from = cutPoints.get(execution.program().routine());
      for (Execution.CallSite site : execution.calls()) {
        CutPoint to = cutPoints.get(site.call().callee());
        if (from != null && to != null) {
          steps.put(new Transition(from, to, site.clause(), site.call().site()), execution);
        }
      }
    }
    inferFor(List.copyOf(steps.keySet()));
    RankingSearch ranking = new RankingSearch(solver, houdini);
    List<Transition> endless = ranking.endless(List.copyOf(steps.keySet()));
    Map<Routine, EndlessStep> failures = new LinkedHashMap<>();
    steps.forEach(
        (step, execution) -> {
          if (endless.contains(step) && isBestToBlame(step, endless, ranking)) {
            String headline = "the recursion " + cycle(step, endless) + " may never end";
            failures.computeIfAbsent(
                execution.program().routine(),
                r -> explain(ranking, step, execution, Optional.empty(), headline));
          }
        });
    return failures;
  }

  private static boolean callsItself(Execution execution) {
    return execution.calls().stream()
        .anyMatch(site -> site.call().callee().equals(execution.program().routine()));
  }

  /** Of a method's calls, one that does not lower its first measure is the one to show. */
  private boolean isBestToBlame(Transition step, List<Transition> endless, RankingSearch ranking) {
    return !lowersFirstMeasure(step, ranking)
        || endless.stream().allMatch(s -> s.from != step.from || lowersFirstMeasure(s, ranking));
  }

  private boolean lowersFirstMeasure(Transition step, RankingSearch ranking) {
    return solver.decide(ranking.facts(step), firstGoal(step, ranking)) == Verdict.PROVED;
  }

  private static Term firstGoal(Transition step, RankingSearch ranking) {
    int index = step.from.isGiven ? step.kept.size() : 0;
    return index >= step.from.measures.size() || index >= step.to.measures.size()
        ? Terms.FALSE
        : ranking.lowers(
            step.from.measures.get(index),
            step.clause.instance().apply(step.to.measures.get(index)));
  }

  private CutPoint cutPoint(Member member) {
    Execution execution = member.execution();
    Routine routine = execution.program().routine();
    if (!member.measure().isEmpty()) {
      return new CutPoint(routine.name(), member.measure(), true);
    }
    Set<Term> facts = new LinkedHashSet<>();
    execution.calls().forEach(site -> facts.addAll(houdini.facts(site.clause().path())));
    List<Term> guesses =
        guesses(
            routine.parameters(),
            execution.conditions(),
            facts,
            term ->
                execution.symbolic().age(term) == 0
                    && routine.parameters().containsAll(Traversal.variables(term)));
    return new CutPoint(routine.name(), guesses, false);
  }

  /**
   * Where nothing is taken to wrap, a type's range bounds no measure, or {@code while (true) i++}
   * would end. The bound must then come from the code's own tests.
   */
  private List<Term> guesses(
      List<Variable> variables,
      Collection<Term> tests,
      Collection<Term> known,
      Predicate<Term> isMeasurable) {
    Set<Term> facts = new LinkedHashSet<>(tests);
    facts.addAll(known);
    Set<Term> guesses = new LinkedHashSet<>();
    if (houdini.ignoresWrapping()) {
      guesses.addAll(Measures.distances(tests, isMeasurable));
    }
    guesses.addAll(Measures.guess(variables, facts, isMeasurable));
    return List.copyOf(guesses);
  }

  private void inferFor(List<Transition> steps) {
    List<Goal> goals = new ArrayList<>();
    for (Transition step : steps) {
      for (Term measure : step.to.measures) {
        Term after = step.clause.instance().apply(measure);
        goals.add(new Goal(step.clause.path(), Terms.less(after, measure)));
      }
    }
    houdini.inferFor(goals);
  }

  private static String cycle(Transition first, List<Transition> steps) {
    List<CutPoint> visited = new ArrayList<>(List.of(first.from));
    CutPoint next = first.to;
    while (!visited.contains(next)) {
      CutPoint here = next;
      visited.add(here);
      List<Transition> onward = steps.stream().filter(step -> step.from == here).toList();
      next =
          onward.stream().anyMatch(step -> step.to == first.from) ? first.from : onward.get(0).to;
    }
    visited.add(next);
    return visited.stream().map(cutPoint -> cutPoint.name).collect(Collectors.joining(" -> "));
  }

  private EndlessStep explain(
      RankingSearch ranking,
      Transition step,
      Execution execution,
      Optional<LoopHead> loop,
      String headline) {
    Term goal = firstGoal(step, ranking);
    List<Term> facts = ranking.facts(step);
    List<Term> shown = EndlessStep.unknowns(step.from.measures, goal, facts);
    Map<Term, Literal> found =
        solver.counterexample(facts, goal, shown, List.of()).orElse(Map.of());
    Map<Term, Literal> values = new LinkedHashMap<>();
    shown.forEach(
        term -> Optional.ofNullable(found.get(term)).ifPresent(value -> values.put(term, value)));
    Key key = ranking.wasUndecided() && step.from.isGiven ? Key.TIMEOUT : Key.TERMINATION;
    return new EndlessStep(
        key, step.site, headline, execution, loop, step.from.measures, step.from.isGiven, values);
  }
}
