package dev.assay.checker;

import dev.assay.core.Claim;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.logic.Steps;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.explain.Explainer;
import dev.assay.verify.explain.MethodSource;
import dev.assay.verify.infer.Houdini;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Words the failed obligations of one body, on the compiler's thread. The solver is asked only
 * about those that will be shown, and what its budget does not reach is reported without its
 * reasons.
 */
final class Explanations {
  private final Stages stages;
  private final Solvers solvers;
  private final Decisions decisions;
  private final MethodSource source;
  private final UnaryOperator<Finding> adjusted;
  private final List<Assessment> failures;
  private final IdentityHashMap<Assessment, Explainer> explainers = new IdentityHashMap<>();

  Explanations(
      Stages stages,
      Solvers solvers,
      Decisions decisions,
      Execution execution,
      MethodSource source,
      UnaryOperator<Finding> adjusted) {
    this.stages = stages;
    this.solvers = solvers;
    this.decisions = decisions;
    this.source = source;
    this.adjusted = adjusted;
    this.failures = decisions.failuresOf(execution);
  }

  /** Each failure's finding, with what has been found out so far. */
  List<Finding> findings() {
    return failures.stream().map(this::finding).map(adjusted).toList();
  }

  /** Explains the findings that will be shown. */
  void explain() {
    IdentityHashMap<Finding, Assessment> failed = new IdentityHashMap<>();
    List<Finding> findings = findings();
    for (int i = 0; i < findings.size(); i++) {
      failed.put(findings.get(i), failures.get(i));
    }
    List<List<Assessment>> messages =
        stages.visibility.messages(findings).stream()
            .map(
                group ->
                    group.stream().map(each -> Objects.requireNonNull(failed.get(each))).toList())
            .toList();
    if (messages.isEmpty()) {
      return;
    }
    stages.budgets.within(
        asking(
            (solver, solution) ->
                messages.forEach(
                    each -> explainer(each.get(0)).investigate(solver, solution, source))));
    messages.stream()
        .filter(each -> each.stream().noneMatch(decisions::hasWitness))
        .forEach(this::suggest);
  }

  private void suggest(List<Assessment> message) {
    stages.budgets.inPassing(
        asking(
            (solver, solution) ->
                explainer(message.get(0))
                    .suggest(solver, solution, source, withSamePlace(message))));
  }

  /** A call may fail several guards, and its one finding stays until all are met. */
  private List<Assessment> withSamePlace(List<Assessment> message) {
    Set<List<Object>> places = message.stream().map(Assessment::place).collect(Collectors.toSet());
    return decisions.assessmentsOf(message.get(0).execution()).stream()
        .filter(each -> each.verdict() != Verdict.PROVED && places.contains(each.place()))
        .toList();
  }

  private Function<Steps, Boolean> asking(BiConsumer<Solver, Houdini> work) {
    return steps -> {
      Solver solver = solvers.openQuick(steps);
      work.accept(solver, decisions.solution().using(solver, steps));
      return true;
    };
  }

  private Explainer explainer(Assessment failure) {
    return explainers.computeIfAbsent(failure, Explainer::new);
  }

  private Finding finding(Assessment failure) {
    if (stages.isSearch && !decisions.hasWitness(failure)) {
      // It is only counted, so it needs no words.
      Claim claim = failure.obligation().claim();
      Key key = failure.holdsWithoutWrapping() ? Key.OVERFLOW : claim.key();
      return new Finding(key, claim.key(), claim.site(), "", List.of());
    }
    Finding finding = explainer(failure).finding();
    return decisions.likelyReason(failure, source).map(finding::asLikely).orElse(finding);
  }
}
