package dev.assay.checker;

import dev.assay.core.Claim;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.logic.Steps;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.Verifier;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.explain.EndlessStep;
import dev.assay.verify.explain.Inferences;
import dev.assay.verify.explain.KnownFacts;
import dev.assay.verify.explain.LikelyReasons;
import dev.assay.verify.explain.MethodSource;
import dev.assay.verify.explain.Warnings;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.likely.Demand;
import dev.assay.verify.likely.LikelyFaults;
import dev.assay.verify.totality.Termination;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The verdicts on the methods of one Horn system, and their findings. It never reads a tree. */
final class Decisions {
  final List<Supplier<Finding>> findings = new ArrayList<>();
  final List<Verdict> verdicts = new ArrayList<>();
  private final IdentityHashMap<Execution, List<Assessment>> assessments = new IdentityHashMap<>();

  private final IdentityHashMap<Execution, List<Assessment>> failures = new IdentityHashMap<>();
  private final LikelyFaults faults = new LikelyFaults();
  private final boolean isSearch;
  private final Houdini houdini;
  private final Budgets budgets;
  private final ForeseenFaults foreseen;
  private final Solvers solvers;
  private final List<Claim> unproved = new ArrayList<>();
  private boolean hasEndlessLoop;

  /** Nothing if inference and proof run out of steps. */
  static Optional<Decisions> of(
      HornSystem system,
      Stages stages,
      Solvers solvers,
      Function<Execution, MethodSource> sources) {
    Optional<Decisions> decided =
        stages.budgets.within(
            system.executions().size(),
            steps ->
                new Decisions(
                    new Verifier(system, solvers, steps, stages.options.ignoreOverflow()),
                    steps,
                    stages,
                    solvers,
                    sources));
    decided.ifPresent(
        decisions ->
            system.executions().stream()
                .filter(decisions.failures::containsKey)
                .forEach(decisions::findWitnesses));
    return decided;
  }

  private Decisions(
      Verifier verifier,
      Steps budget,
      Stages stages,
      Solvers solvers,
      Function<Execution, MethodSource> sources) {
    this.budgets = stages.budgets;
    this.foreseen = stages.foreseen;
    this.isSearch = stages.isSearch;
    this.solvers = solvers;
    this.houdini = verifier.houdini();
    List<Assessment> all = verifier.verify();
    for (Assessment each : Assessment.oneFailureForEachPlace(all)) {
      failures.computeIfAbsent(each.execution(), unused -> new ArrayList<>()).add(each);
    }
    for (Assessment each : all) {
      assessments.computeIfAbsent(each.execution(), unused -> new ArrayList<>()).add(each);
      verdicts.add(each.verdict());
      if (each.verdict() != Verdict.PROVED) {
        unproved.add(each.obligation().claim());
      }
    }
    Warnings warnings = new Warnings(verifier.system(), verifier.solver());
    for (Supplier<Finding> arm : warnings.deadArms(key -> key != Key.DEAD)) {
      findings.add(() -> withReason(arm.get(), LikelyReasons.EVERY_RUN));
    }
    if (isSearch) {
      return;
    }
    Termination termination = new Termination(verifier.solver(), houdini);
    for (Execution execution : verifier.system().executions()) {
      for (HornVariable.LoopHead loop : Termination.loopsThatMustEnd(execution)) {
        Optional<EndlessStep> endless = termination.ofLoop(execution, loop);
        endless.ifPresent(step -> findings.add(() -> step.asFinding(sources.apply(execution))));
        hasEndlessLoop |= endless.isPresent();
        verdicts.add(endless.isPresent() ? Verdict.REFUTED : Verdict.PROVED);
      }
    }
    findings.addAll(warnings.holes(houdini.using(verifier.solver(), budget), sources));
    // A dead arm hides no fault, so the search for one must not cost a method its proofs.
    budgets
        .within(
            verifier.system().executions().size(),
            steps ->
                new Warnings(verifier.system(), solvers.open(steps)).deadArms(Key.DEAD::equals))
        .ifPresent(findings::addAll);
  }

  /** Failures that a method's budget does not reach count as only unproved. */
  private void findWitnesses(Execution execution) {
    budgets.briefly(
        steps -> {
          Solver solver = solvers.openQuick(steps);
          Houdini solution = houdini.using(solver, steps);
          for (Assessment failed : failures.getOrDefault(execution, List.of())) {
            faults.judge(failed, solver, solution);
          }
          return faults;
        });
  }

  /** One for each key and place. */
  List<Assessment> failuresOf(Execution execution) {
    return failures.getOrDefault(execution, List.of());
  }

  /** Whether the code's own text shows the way to a failure. */
  boolean hasWitness(Assessment failed) {
    return faults.witness(failed).isPresent();
  }

  /** Why a failure is likely, if it is. This one reads trees, on the compiler's thread. */
  Optional<String> likelyReason(Assessment failed, MethodSource source) {
    Obligation obligation = failed.obligation();
    return faults
        .witness(failed)
        .filter(unused -> !foreseen.include(obligation.claim().key(), obligation.claim().site()))
        .map(witness -> new LikelyReasons(failed.execution(), obligation, source).of(witness));
  }

  private Finding withReason(Finding finding, String reason) {
    return finding.kind() != Key.Kind.SAFETY || foreseen.include(finding.key(), finding.site())
        ? finding
        : finding.asLikely(reason);
  }

  /** The claims that are not proved, or nothing if a loop is among what is not. */
  Optional<List<Claim>> unproved() {
    return hasEndlessLoop ? Optional.empty() : Optional.of(unproved);
  }

  Houdini solution() {
    return houdini;
  }

  List<Demand> demandsOf(Execution execution) {
    return failures.getOrDefault(execution, List.of()).stream()
        .flatMap(failed -> faults.demand(failed).stream())
        .toList();
  }

  List<Assessment> assessmentsOf(Execution execution) {
    return assessments.getOrDefault(execution, List.of());
  }

  /** For an editor. This one reads trees, on the compiler's thread. */
  List<String> knownOf(Execution execution, Execution.Binding binding, MethodSource source) {
    return budgets
        .within(
            steps -> {
              Solver solver = solvers.open(steps);
              return KnownFacts.of(
                  execution, binding, source, houdini.using(solver, steps), solver);
            })
        .orElse(List.of());
  }

  /** The same for its loops. */
  List<Inferences.Entry> invariantsOf(Execution execution) {
    return budgets
        .within(steps -> KnownFacts.ofLoops(execution, houdini.using(solvers.open(steps), steps)))
        .orElse(List.of());
  }

  /** For the report. It has a budget of its own, so that asking for it changes no verdict. */
  Inferences inferencesOf(Execution execution) {
    return budgets
        .within(
            steps -> {
              Solver solver = solvers.open(steps);
              return Inferences.of(execution, houdini.using(solver, steps), solver);
            })
        .orElseGet(() -> new Inferences(List.of(), List.of()));
  }
}
