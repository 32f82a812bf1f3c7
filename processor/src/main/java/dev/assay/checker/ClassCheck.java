package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Inhabitation;
import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.core.ProgramPrinter;
import dev.assay.core.Theory;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Terms;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.report.Diagnosis;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.solve.smt.SolverFault;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.Assessment;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.explain.Inferences;
import dev.assay.verify.likely.Demand;
import dev.assay.verify.totality.Termination;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The check of one top-level class. It is read and its findings are worded on the compiler's
 * thread; in between, it is solved on any other.
 *
 * <p>A method that runs out of steps is tried again coarsely, and then given up. Nothing that is
 * inferred across the class is believed unless every method was run and all were decided together.
 */
final class ClassCheck {
  private final Stages stages;
  private Solvers solvers;
  private final Contracts contracts;
  private final TreePath type;
  private final boolean keepsDetails;
  private final HornSystem system = new HornSystem();
  private final IdentityHashMap<Execution, Lowering.Unit> units = new IdentityHashMap<>();
  private final List<Inhabitation> writtenTypes = new ArrayList<>();
  private final List<Supplier<Finding>> findings = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Map<Element, List<Demand>> demands = new LinkedHashMap<>();
  private final List<Details> details = new ArrayList<>();
  private final List<FailedProofs.Failure> failures = new ArrayList<>();

  /** The runs that could not be decided within their budget, even alone. */
  private final List<Execution> unfinished = new ArrayList<>();

  private Inspector.@Nullable SolutionReader inspection;
  private Optional<List<Claim>> unproved = Optional.empty();
  private final List<Failed> failed = new ArrayList<>();

  private int notAnalysed;
  private boolean isFreeOfContracts;
  private boolean hasUnits;
  private boolean isDecided;

  /** A run that has failed obligations. */
  private record Failed(Execution execution, Decisions decisions) {}

  /** What the report says of one unit. */
  record Details(
      Lowering.Unit unit,
      List<Assessment> obligations,
      Function<Assessment, Optional<String>> likelyReason,
      Inferences inferences) {}

  ClassCheck(
      Stages stages, Solvers solvers, Contracts contracts, TreePath type, boolean keepsDetails) {
    this.contracts = contracts;
    this.stages = stages;
    this.solvers = solvers;
    this.type = type;
    this.keepsDetails = keepsDetails;
  }

  void read(EffectAnalysis effects) {
    TreeSite site = new TreeSite(type);
    guarded(site, () -> isFreeOfContracts = stages.isFreeOfContracts(type));
    if (isFreeOfContracts) {
      solvers = solvers.forUnquantifiedCode();
    } else if (!stages.isSearch) {
      guarded(site, () -> checkDeclarations(effects));
    }
    List<Lowering.Unit> wanted = new ArrayList<>();
    guarded(site, () -> wanted.addAll(stages.unitsWorthRunning(type, isFreeOfContracts)));
    hasUnits = !wanted.isEmpty();
    if (!hasUnits) {
      return;
    }
    for (Lowering.Unit unit : wanted) {
      if (stages.policy.skips(unit.site().path()) || !guarded(unit.site(), () -> add(unit))) {
        system.leaveOut();
      }
    }
    for (TreePath method :
        stages.isSearch ? List.<TreePath>of() : stages.totality.declaredIn(type)) {
      guarded(
          new TreeSite(method),
          () ->
              stages.totality.recursionOf(Nodes.method(method.getLeaf())).ifPresent(findings::add));
    }
  }

  /** Reads and solves on this thread, and shows the solution in place of any findings. */
  void inspect(EffectAnalysis effects, Inspector.SolutionReader reader) {
    inspection = reader;
    read(effects);
    solve();
  }

  private void checkDeclarations(EffectAnalysis effects) {
    contracts.validate(type).forEach(finding -> findings.add(() -> finding));
    writtenTypes.addAll(contracts.writtenTypes(type));
    effects.check(type).forEach(finding -> findings.add(() -> finding));
  }

  private void add(Lowering.Unit unit) {
    if (run(unit, system, Precision.FULL).or(() -> run(unit, system, Precision.COARSE)).isEmpty()) {
      system.leaveOut();
      giveUp(unit, !isFreeOfContracts);
    }
  }

  /** Lowers a unit and executes it, unless either runs out of steps. */
  private Optional<Execution> run(Lowering.Unit unit, HornSystem into, Precision precision) {
    Doubts doubts = stages.getters.later.notingCalls(unit);
    Optional<Execution> execution =
        stages
            .budgets
            .within(steps -> unit.lower(precision, doubts, steps))
            .flatMap(
                program -> {
                  String name =
                      Nodes.declaredClass(type.getLeaf()).getSimpleName()
                          + "."
                          + program.routine().name();
                  solvers.dump(name, "core", () -> ProgramPrinter.print(program));
                  Theory theory = stages.getters.theory(unit);
                  return stages.budgets.within(steps -> into.run(program, theory, steps));
                });
    execution.ifPresent(done -> units.put(done, unit));
    if (!stages.isSearch) {
      execution.ifPresent(
          done -> stages.getters.later.note(unit, done, provesContract(unit, done)));
    }
    return execution;
  }

  /** A goal that has become {@code true} counts, for a getter's value may have made it so. */
  private boolean provesContract(Lowering.Unit unit, Execution execution) {
    return !isFreeOfContracts
        && (stages.policy.isStrict(unit.site().path())
            || !Termination.loopsThatMustEnd(execution).isEmpty()
            || execution.obligations().stream()
                .anyMatch(each -> each.claim().key().kind() == Key.Kind.ERROR));
  }

  ClassCheck solve() {
    Optional<Throwable> failure = attempt(() -> isDecided = decide(system));
    if (!isDecided) {
      int lostBefore = notAnalysed;
      // Alone, a method loses what is inferred across methods, but only the faulty ones are lost.
      for (Execution execution : system.executions()) {
        guarded(
            unitOf(execution).site(),
            () -> {
              if (!decide(HornSystem.of(execution))) {
                unfinished.add(execution);
              }
            });
      }
      if (notAnalysed == lostBefore && failure.orElse(null) instanceof SolverFault fault) {
        findings.add(() -> internal(new TreeSite(type), fault));
      }
    }
    Solver solver = solvers.open();
    for (Inhabitation written : writtenTypes) {
      if (solver.decide(List.of(), Terms.not(written.condition())) == Verdict.PROVED) {
        var required = new Finding.Detail(Finding.Detail.REQUIRED, written.text());
        findings.add(
            () -> Finding.of(Key.EMPTY, written.site(), "this type has no values", required));
      }
    }
    return this;
  }

  /** False if that ran out of steps, and then nothing is recorded. */
  private boolean decide(HornSystem part) {
    Optional<Decisions> decided =
        Decisions.of(part, stages, solvers, execution -> stages.sourceOf(unitOf(execution)));
    decided.ifPresent(
        decisions -> {
          Inspector.SolutionReader reader = inspection;
          if (reader != null) {
            part.executions()
                .forEach(run -> reader.read(run, stages.sourceOf(unitOf(run)), decisions));
          }
          findings.addAll(decisions.findings);
          verdicts.addAll(decisions.verdicts);
          unproved = part == system ? decisions.unproved() : Optional.empty();
          if (stages.listener.isPresent()) {
            part.executions().forEach(execution -> keepFailures(execution, decisions));
          }
          part.executions().stream()
              .filter(execution -> !decisions.failuresOf(execution).isEmpty())
              .forEach(execution -> failed.add(new Failed(execution, decisions)));
          part.executions()
              .forEach(each -> demands.put(unitOf(each).element(), decisions.demandsOf(each)));
          for (Execution execution : keepsDetails ? part.executions() : List.<Execution>of()) {
            details.add(
                new Details(
                    unitOf(execution),
                    decisions.assessmentsOf(execution),
                    failure -> decisions.likelyReason(failure, stages.sourceOf(unitOf(execution))),
                    decisions.inferencesOf(execution)));
          }
        });
    return decided.isPresent();
  }

  private void keepFailures(Execution execution, Decisions decisions) {
    TreePath member = unitOf(execution).site().path();
    decisions.assessmentsOf(execution).stream()
        .filter(each -> each.verdict() == Verdict.REFUTED)
        .forEach(
            each -> failures.add(new FailedProofs.Failure(each, member, decisions.solution())));
  }

  /** Shows a tool the failures behind these findings of the class. */
  void showFailures(ProofListener tool, List<Finding> found, EffectAnalysis effects) {
    List<Diagnosis> reported = new ArrayList<>();
    for (Finding each : found) {
      stages
          .policy
          .severityOf(each)
          .ifPresent(severity -> reported.add(new Diagnosis(each, severity, Optional.empty(), 1)));
    }
    tool.failed(new FailedProofs(reported, failures, contracts, effects, solvers));
  }

  private Lowering.Unit unitOf(Execution execution) {
    return Objects.requireNonNull(units.get(execution));
  }

  private void retry(Execution execution) {
    HornSystem alone = new HornSystem();
    alone.leaveOut();
    if (execution.program().precision() == Precision.COARSE
        || run(unitOf(execution), alone, Precision.COARSE).isEmpty()
        || !decide(alone)) {
      giveUp(unitOf(execution), !isFreeOfContracts && mayHoldAnError(execution));
    }
  }

  private static boolean mayHoldAnError(Execution execution) {
    return !Termination.loopsThatMustEnd(execution).isEmpty()
        || execution.obligations().stream()
            .anyMatch(
                each ->
                    each.claim().key().kind() == Key.Kind.ERROR && !each.goal().equals(Terms.TRUE));
  }

  private void giveUp(Lowering.Unit unit, boolean mayHideError) {
    notAnalysed++;
    findings.add(
        () ->
            Budgets.timeout(
                mayHideError ? Key.CHECK : Key.TIMEOUT,
                unit.site(),
                nameAt(unit.site()) + " is not analysed"));
  }

  /** Tries again what ran out of steps, which needs the trees, and words the findings. */
  void finish(Tally tally) {
    unfinished.forEach(execution -> guarded(unitOf(execution).site(), () -> retry(execution)));
    List<Finding> worded = new ArrayList<>();
    for (Failed each : failed) {
      Lowering.Unit unit = unitOf(each.execution());
      Explanations explanations =
          new Explanations(
              stages,
              solvers,
              each.decisions(),
              each.execution(),
              stages.sourceOf(unit),
              this::keyed);
      guarded(unit.site(), explanations::explain);
      guarded(unit.site(), () -> worded.addAll(explanations.findings()));
    }
    findings.forEach(finding -> worded.add(keyed(finding.get())));
    worded.stream()
        .filter(
            finding ->
                !stages.isSearch
                    || finding.key() == Key.INTERNAL
                    || stages.policy.isUnchecked(finding))
        .forEach(tally.findings::add);
    if (isDecided && notAnalysed == 0) {
      unproved.ifPresent(claims -> stages.getters.trials.noteUnproved(type, claims));
    }
    demands.forEach(stages.failingCalls::note);
    verdicts.forEach(tally::count);
    tally.notAnalysed += notAnalysed;
  }

  private Finding keyed(Finding finding) {
    return isFreeOfContracts && !failsRecheck(finding) ? finding.withoutContracts() : finding;
  }

  /** Whoever asks for proofs to be rechecked wants the build to fail on a false one. */
  private boolean failsRecheck(Finding finding) {
    return stages.options.recheck() && finding.key() == Key.INTERNAL;
  }

  /** Whether anything in the class was worth running. */
  boolean hasUnits() {
    return hasUnits;
  }

  boolean isSearch() {
    return stages.isSearch;
  }

  List<Details> details() {
    return details;
  }

  /** Runs one step. If Assay itself fails, that is reported there and the rest goes on. */
  private boolean guarded(TreeSite site, Runnable step) {
    Optional<Throwable> failure = attempt(step);
    failure.ifPresent(
        cause -> {
          notAnalysed++;
          findings.add(() -> internal(site, cause));
        });
    return failure.isEmpty();
  }

  private static Optional<Throwable> attempt(Runnable step) {
    try {
      step.run();
      return Optional.empty();
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      return Optional.of(e);
    }
  }

  /** What is not analysed may hide any fault, so it is an error where contracts are written. */
  private Finding internal(TreeSite site, Throwable cause) {

    boolean usesAssay =
        site.path().getCompilationUnit().getImports().toString().contains("dev.assay.");
    return new Finding(
        Key.INTERNAL,
        usesAssay || (stages.options.recheck() && cause instanceof SolverFault)
            ? Key.CHECK
            : Key.INTERNAL,
        site,
        "Assay failed on " + nameAt(site) + ", which is not analysed",
        List.of(Crashes.detail(cause)));
  }

  private static String nameAt(TreeSite site) {
    return Crashes.name(Objects.requireNonNull(Nodes.element(site.tree())));
  }
}
