package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.finding.Finding;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.runtime.EntryChecks;
import dev.assay.solve.Solvers;
import dev.assay.summary.alias.Ownership;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.typesystem.Shapes;
import dev.assay.typesystem.Subtyping;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages over a compilation. One thread reads javac's trees, class by class, while others
 * solve what it has lowered.
 */
record Analysis(RefinementChecker checker, JavaProgram java, Options options, Policy policy) {
  /** Trees and terms are walked by recursion, and generated code nests deeply. */
  private static final long STACK_BYTES = 512L << 20;

  /** One thread feeds them all, and more would only wait for it. */
  private static final int MOST_WORKERS = 16;

  /** How many classes may be read before the first of them is finished and released. */
  private static final int MOST_PENDING = 48;

  /** After so many classes, the largest caches are emptied. Their use is mostly within a class. */
  private static final int TRIM_INTERVAL = 256;

  /** The compiler's own thread waits, so javac is still used by one thread at a time. */
  Tally run(List<TreePath> topLevelClasses) {
    int workers = Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors());
    Solvers solvers =
        new Solvers(
            options.solver(), options.timeoutMillis(), options.dumpSmt(), options.recheck());
    try (Workers reader = new Workers(1, STACK_BYTES);
        Workers pool = new Workers(workers, STACK_BYTES)) {
      return Workers.await(reader.submit(() -> check(topLevelClasses, solvers, pool)));
    }
  }

  /** Starts again if a class file's summary turns out to rest on what the sources no longer do. */
  private Tally check(List<TreePath> classes, Solvers solvers, Workers pool) {
    Contracts contracts = newContracts();
    Optional<Tally> tally = check(classes, contracts, solvers, pool);
    while (tally.isEmpty()) {
      SummaryStore earlier = contracts.summaries();
      contracts = newContracts();
      contracts.summaries().succeeds(earlier);
      tally = check(classes, contracts, solvers, pool);
    }
    return tally.get();
  }

  private Contracts newContracts() {
    return new Contracts(checker.getProcessingEnvironment(), java, options.stubs(), Ownership::new);
  }

  private Optional<Tally> check(
      List<TreePath> classes, Contracts contracts, Solvers solvers, Workers pool) {

    EffectAnalysis effects = new EffectAnalysis(java, contracts);

    Tally tally = new Tally();

    Shapes shapes = new Shapes(contracts, java.types());
    Subtyping subtyping =
        new Subtyping(checker, checker::adopt, java, contracts, shapes, solvers.open());
    ProcessingEnvironment javac = checker.getProcessingEnvironment();
    Function<Boolean, Stages> newStages =
        isSearch ->
            new Stages(
                javac, subtyping, contracts, effects, java, options, policy, solvers, isSearch);
    Stages stages = newStages.apply(false);
    Optional<EditorListener> editor = EditorListener.of(javac);
    Optional<Consumer<Inspector>> inspection = editor.flatMap(EditorListener::inspection);
    if (inspection.isPresent()) {
      inspection.get().accept(new Inspector(stages, java, contracts, effects, solvers));
      return Optional.of(tally);
    }
    List<Stages> passes =
        options.safety() == Options.Safety.LIKELY
            ? List.of(stages, newStages.apply(true))
            : List.of(stages);
    MethodReport report = options.report().isPresent() ? new MethodReport(stages, effects) : null;
    SummaryStore summaries = contracts.summaries();
    // A tool that looks into proofs needs no summaries of the sources.
    boolean writesClassFiles = stages.listener.isEmpty();
    Deque<Future<ClassCheck>> pending = new ArrayDeque<>();
    int classesRead = 0;
    for (TreePath type : classes) {
      if (++classesRead % TRIM_INTERVAL == 0) {
        java.sources().trim();
        effects.trim();
        passes.forEach(pass -> pass.lowering.trim());
      }
      boolean isSummarised = options.summarisesAll();
      for (Stages pass : stages.budgets.isCancelled() ? List.<Stages>of() : passes) {
        ClassCheck check = new ClassCheck(pass, solvers, contracts, type, report != null);
        check.read(effects);
        isSummarised |= !pass.isSearch && check.hasUnits();
        pending.add(pool.submit(check::solve));
        if (pending.size() > MOST_PENDING) {
          finish(pending.remove(), tally, report, effects);
        }
      }
      if (isSummarised && writesClassFiles && !stages.budgets.isCancelled()) {
        summaries.infer(Nodes.declaredClass(type.getLeaf()));
      }
    }
    while (!pending.isEmpty()) {
      finish(pending.remove(), tally, report, effects);
    }
    if (stages.budgets.isCancelled()) {
      return Optional.of(new Tally());
    }
    summaries.inferAfterChecks();
    if (writesClassFiles && summaries.usedOutdatedSummaries()) {
      return Optional.empty();
    }
    tally.notes.addAll(summaries.notes());
    summaries.persist();
    tally.findings.addAll(stages.getters.findings());
    for (FailingCalls.Fault fault : passes.get(passes.size() - 1).failingCalls.find(classes)) {
      fault.reportIn(tally.findings, options.safety());
      if (report != null) {
        report.markLikely(fault.demand(), fault.reasonInCallee());
      }
    }
    summaries.crashes().forEach(stages.crashes::add);
    passes.forEach(pass -> pass.crashes.reportIn(tally.findings));
    tally.findings.addAll(contracts.lateFindings());
    classes.forEach(
        type ->
            contracts.persist(type, stages.lowering::formula, stages.lowering.calls()::toStore));
    editor.ifPresent(tool -> tool.missed(summaries.missed()));
    tally.report = Optional.ofNullable(report).map(MethodReport::json);
    tally.notes.addAll(solvers.notes());
    tally.solverSummary = solvers.summary();
    tally.steps = passes.stream().mapToLong(pass -> pass.budgets.spent()).sum();
    if (options.checksAtEntry()) {
      EntryChecks checks =
          new EntryChecks(checker.getProcessingEnvironment(), java, contracts, classes);
      checks.note().ifPresent(tally.notes::add);
      tally.entryChecks = Optional.of(checks);
    }
    return Optional.of(tally);
  }

  private void finish(
      Future<ClassCheck> solved,
      Tally tally,
      @Nullable MethodReport report,
      EffectAnalysis effects) {
    ClassCheck check = Workers.await(solved);
    int earlier = tally.findings.size();
    check.finish(tally);
    List<Finding> found = tally.findings.subList(earlier, tally.findings.size());
    ProofListener.of(checker.getProcessingEnvironment())
        .ifPresent(tool -> check.showFailures(tool, found, effects));
    if (report != null) {
      report.add(check);
    }
  }
}
