package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Inhabitation;
import dev.assay.core.Program;
import dev.assay.core.ProgramPrinter;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Terms;
import dev.assay.lower.Lowering;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.solve.smt.SolverFault;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.Assessment;
import dev.assay.verify.Verifier;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.explain.Explainer;
import dev.assay.verify.explain.Inferences;
import dev.assay.verify.explain.Warnings;
import dev.assay.verify.totality.Termination;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/**
 * The check of one top-level class. It is read and its findings are worded on the compiler's
 * thread; in between, it is solved on any other.
 */
final class ClassCheck {
  private final Stages stages;
  private final Solvers solvers;
  private final TreePath type;
  private final boolean keepsDetails;
  private HornSystem system = new HornSystem();
  private final IdentityHashMap<Execution, Lowering.Unit> units = new IdentityHashMap<>();
  private final List<Inhabitation> writtenTypes = new ArrayList<>();
  private final List<Supplier<Finding>> findings = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<Details> details = new ArrayList<>();
  private int notAnalysed;
  private boolean isFreeOfContracts;

  /** What the report says of one unit. */
  record Details(Lowering.Unit unit, List<Assessment> obligations, Inferences inferences) {}

  ClassCheck(Stages stages, Solvers solvers, TreePath type, boolean keepsDetails) {
    this.stages = stages;
    this.solvers = solvers;
    this.type = type;
    this.keepsDetails = keepsDetails;
  }

  void read(Contracts contracts, EffectAnalysis effects) {
    TreeSite site = new TreeSite(type);
    guarded(site, () -> isFreeOfContracts = stages.isFreeOfContracts(type));
    if (!isFreeOfContracts) {
      guarded(site, () -> checkDeclarations(contracts, effects));
    }
    List<Lowering.Unit> wanted = new ArrayList<>();
    guarded(site, () -> wanted.addAll(stages.unitsWorthRunning(type, isFreeOfContracts)));
    if (wanted.isEmpty()) {
      return;
    }
    for (Lowering.Unit unit : wanted) {
      if (stages.policy.skips(unit.site().path())
          || !guarded(unit.site(), () -> run(unit, contracts))) {
        system.leaveOut();
      }
    }
    for (TreePath method : stages.totality.declaredIn(type)) {
      guarded(
          new TreeSite(method),
          () ->
              stages.totality.recursionOf(Nodes.method(method.getLeaf())).ifPresent(findings::add));
    }
  }

  private void checkDeclarations(Contracts contracts, EffectAnalysis effects) {
    contracts.validate(type).forEach(finding -> findings.add(() -> finding));
    writtenTypes.addAll(contracts.writtenTypes(type));
    effects.check(type).forEach(finding -> findings.add(() -> finding));
  }

  private void run(Lowering.Unit unit, Contracts contracts) {
    boolean isTotal =
        unit.element() instanceof ExecutableElement method && contracts.signature(method).isTotal();
    Program program = unit.program().get();
    String name =
        Nodes.declaredClass(type.getLeaf()).getSimpleName() + "." + program.routine().name();
    solvers.dump(name, "core", () -> ProgramPrinter.print(program));
    units.put(system.run(program, stages.lowering.theory(unit.element(), isTotal)), unit);
  }

  ClassCheck solve() {
    Solver solver = solvers.open();
    Optional<Throwable> failure = attempt(() -> verify(system, solver));
    if (failure.isPresent()) {
      int lostBefore = notAnalysed;
      // Alone, a method loses what is inferred across methods, but only the faulty ones are lost.
      for (Execution execution : system.executions()) {
        guarded(
            Objects.requireNonNull(units.get(execution)).site(),
            () -> verify(HornSystem.of(execution), solver));
      }
      if (notAnalysed == lostBefore && failure.get() instanceof SolverFault fault) {
        findings.add(() -> internal(new TreeSite(type), fault));
      }
    }
    for (Inhabitation written : writtenTypes) {
      if (solver.decide(List.of(), Terms.not(written.condition())) == Verdict.PROVED) {
        var required = new Finding.Detail(Finding.Detail.REQUIRED, written.text());
        findings.add(
            () -> Finding.of(Key.EMPTY, written.site(), "this type has no values", required));
      }
    }
    system = new HornSystem();
    units.clear();
    return this;
  }

  private void verify(HornSystem part, Solver solver) {
    Verifier verifier = new Verifier(part, solver, stages.options.ignoreOverflow());
    List<Assessment> assessments = verifier.verify();
    List<Supplier<Finding>> found = new ArrayList<>();
    for (Assessment each : Assessment.oneFailureForEachPlace(assessments)) {
      found.add(Explainer.explain(solver, verifier.houdini(), each));
    }
    Termination termination = new Termination(solver, verifier.houdini());
    List<Verdict> counted = new ArrayList<>(assessments.stream().map(Assessment::verdict).toList());
    for (Execution execution : part.executions()) {
      for (HornVariable.LoopHead loop : Termination.loopsThatMustEnd(execution)) {
        Optional<Supplier<Finding>> endless = termination.ofLoop(execution, loop);
        endless.ifPresent(found::add);
        counted.add(endless.isPresent() ? Verdict.REFUTED : Verdict.PROVED);
      }
    }
    Warnings warnings = new Warnings(part, solver);
    found.addAll(warnings.deadArms());
    found.addAll(warnings.holes(verifier.houdini()));
    if (keepsDetails) {
      details.addAll(
          part.executions().stream()
              .map(each -> details(each, assessments, verifier, solver))
              .toList());
    }
    findings.addAll(found);
    verdicts.addAll(counted);
  }

  @SuppressWarnings("ReferenceEquality") // Executions are told apart by identity.
  private Details details(
      Execution execution, List<Assessment> all, Verifier verifier, Solver solver) {
    List<Assessment> own = all.stream().filter(each -> each.execution() == execution).toList();
    return new Details(
        Objects.requireNonNull(units.get(execution)),
        own,
        Inferences.of(execution, verifier.houdini(), solver));
  }

  void addTo(Tally tally) {
    findings.forEach(finding -> tally.findings.add(finding.get()));
    verdicts.forEach(tally::count);
    tally.notAnalysed += notAnalysed;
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
    Element element = Objects.requireNonNull(Nodes.element(site.tree()));
    String name =
        element instanceof ExecutableElement
            ? Nodes.owner(element).getSimpleName() + "." + element
            : element.toString();
    boolean usesAssay =
        site.path().getCompilationUnit().getImports().toString().contains("dev.assay.");
    String where =
        Stream.of(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.assay"))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return new Finding(
        Key.INTERNAL,
        usesAssay || (stages.options.recheck() && cause instanceof SolverFault)
            ? Key.CHECK
            : Key.INTERNAL,
        site,
        "Assay failed on " + name + ", which is not analysed",
        List.of(new Finding.Detail("cause", cause + where)));
  }
}
