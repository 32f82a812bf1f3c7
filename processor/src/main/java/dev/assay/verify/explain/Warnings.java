package dev.assay.verify.explain;

import dev.assay.core.Statement;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Key;
import dev.assay.logic.Printer;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.infer.Subsumption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds dead arms, and describes holes. */
public record Warnings(HornSystem system, Solver solver) {
  private static final int MOST_FACTS = 3;

  /**
   * An arm is judged by contracts and tests alone, in Java's real arithmetic: one that today's
   * callers happen not to reach is not dead.
   */
  public List<Supplier<Finding>> deadArms(Predicate<Key> isWanted) {
    Houdini written = new Houdini(system, solver, false);
    Map<Finding, Boolean> isDead = new LinkedHashMap<>();
    for (Execution execution : system.executions()) {
      for (Execution.Arm arm : execution.arms()) {
        // A finalizer is run once for each way into it, and an arm in it must be dead in all.
        Finding finding =
            Finding.of(arm.marker().key(), arm.marker().site(), arm.marker().headline());
        if (isWanted.test(finding.key()) && isDead.getOrDefault(finding, true)) {
          Term isSkipped = Terms.not(arm.condition());
          Term excuse = arm.marker().isDefensive() ? isSkipped : Terms.FALSE;
          isDead.put(
              finding,
              follows(written.facts(arm.path()), isSkipped, finding.key())
                  && solver.decide(written.facts(arm.match()), excuse) == Verdict.REFUTED);
        }
      }
    }
    isDead.values().removeIf(dead -> !dead);
    return isDead.keySet().stream().<Supplier<Finding>>map(finding -> () -> finding).toList();
  }

  /** A dead arm hides no fault, so it is not worth a call to the SMT solver. */
  private boolean follows(List<Term> facts, Term goal, Key key) {
    return key == Key.DEAD
        ? solver.implied(facts, List.of(goal)).get(0)
        : solver.decide(facts, goal) == Verdict.PROVED;
  }

  public List<Supplier<Finding>> holes(Houdini houdini, Function<Execution, MethodSource> sources) {
    List<Supplier<Finding>> findings = new ArrayList<>();
    for (Execution execution : system.executions()) {
      for (Execution.Hole hole : execution.holes()) {
        houdini.inferDirections(
            hole.values().stream().map(value -> new Goal(hole.path(), value)).toList());
        List<Term> facts = houdini.facts(hole.path());
        findings.add(
            () -> describe(hole, PlaceNames.at(execution, hole, sources.apply(execution)), facts));
      }
    }
    return findings;
  }

  private static Finding describe(Execution.Hole hole, PlaceNames names, List<Term> facts) {
    List<Detail> details = new ArrayList<>(List.of(new Detail("goal", hole.hole().goal())));
    for (int i = 0; i < hole.values().size(); i++) {
      Statement.InScope variable = hole.hole().scope().get(i);
      List<String> known = known(variable.variable().name(), hole.values().get(i), names, facts);
      String where = known.isEmpty() ? "" : ", where " + String.join(" && ", known);
      details.add(new Detail("in scope", variable.declaration() + where));
    }
    String headline = "the hole " + hole.hole().name().get() + " is not filled";
    return new Finding(Key.HOLE, Key.HOLE, hole.hole().site(), headline, details);
  }

  /** What a variable equals, then the latest facts about it. */
  private static List<String> known(String name, Term value, PlaceNames names, List<Term> facts) {
    List<String> known = new ArrayList<>();
    names
        .ofParts(value)
        .or(() -> names.sourceForm(value))
        .map(names::asCode)
        .filter(text -> !text.equals(name))
        .ifPresent(text -> known.add(name + " == " + Printer.asOperand(text)));
    List<Term> forms =
        Subsumption.forDisplay(
            Inputs.factsOn(Set.of(value), facts).stream()
                .flatMap(fact -> Terms.conjuncts(Inputs.withoutNullCases(fact)).stream())
                .flatMap(fact -> names.ofParts(fact).or(() -> names.sourceForm(fact)).stream())
                .filter(form -> NearestFacts.isPlain(form, names))
                .distinct()
                .toList());
    forms.stream()
        .skip(Math.max(0, known.size() + forms.size() - MOST_FACTS))
        .forEach(form -> known.add(names.asCode(form)));
    return known;
  }
}
