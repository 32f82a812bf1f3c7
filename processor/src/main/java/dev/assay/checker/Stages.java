package dev.assay.checker;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assay.contract.check.Contracts;
import dev.assay.finding.Half;
import dev.assay.finding.Key;
import dev.assay.java.JavaProgram;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.lower.body.Environment;
import dev.assay.report.AnnotationEdits;
import dev.assay.report.Locations;
import dev.assay.report.SourceFiles;
import dev.assay.report.wording.TreeSource;
import dev.assay.solve.Solvers;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.usage.ContractScan;
import dev.assay.typesystem.Subtyping;
import dev.assay.verify.explain.MethodSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Ties lowering to the questions that it asks of the options and of the later stages. */
final class Stages implements Environment {
  final Lowering lowering;
  final Totality totality;
  final Options options;
  final Policy policy;
  final Budgets budgets;
  final Optional<ProofListener> listener;
  final Visibility visibility;

  final GetterReliance getters;
  final FailingCalls failingCalls;
  final ForeseenFaults foreseen;
  final Crashes crashes;

  /**
   * Whether these stages only search for likely faults. They take every safety obligation as met
   * once it is checked, though most failures go unreported, so none of their proofs counts.
   */
  final boolean isSearch;

  /** What an editor asks about. Every unit is then run, and none gives findings. */
  Optional<Probe> probe = Optional.empty();

  record Probe(Tree tree, String name) {}

  private final EstablishedFacts finalFields;
  private final ResultBounds resultBounds;
  private final EarlyReads earlyReads;
  private final ContractScan scan;
  private final Function<TreePath, MethodSource> sources;

  Stages(
      ProcessingEnvironment javac,
      Subtyping subtyping,
      Contracts contracts,
      EffectAnalysis effects,
      JavaProgram java,
      Options options,
      Policy policy,
      Solvers solvers,
      boolean isSearch) {
    this.isSearch = isSearch;
    this.options = options;
    this.policy = policy;
    this.crashes = new Crashes(java.sources(), options.recheck());
    this.listener = ProofListener.of(javac);
    this.budgets = new Budgets(options.steps(), EditorListener.of(javac));
    SourceFiles files = new SourceFiles();
    AnnotationEdits edits = new AnnotationEdits(Trees.instance(javac), files);
    this.visibility = new Visibility(options, policy, new Locations(Trees.instance(javac), files));
    this.sources = path -> new TreeSource(java, contracts, effects, edits, path);
    this.scan = new ContractScan(contracts);
    this.lowering = new Lowering(javac, contracts, effects, java, subtyping, this);
    this.totality =
        new Totality(
            lowering,
            contracts,
            effects,
            java.sources(),
            sources,
            solvers,
            budgets,
            options.ignoreOverflow());
    this.finalFields = new EstablishedFacts(this, java, contracts, effects, solvers);
    this.resultBounds = new ResultBounds(this, java, contracts, solvers);
    this.earlyReads = new EarlyReads(java.sources(), contracts, effects);
    this.foreseen = new ForeseenFaults(contracts);
    this.failingCalls = new FailingCalls(this, java.sources(), solvers);
    this.getters = new GetterReliance(this, contracts, java.sources(), solvers);
  }

  MethodSource sourceOf(Lowering.Unit unit) {
    return sources.apply(unit.site().path());
  }

  /** Whether a top-level class can have only safety findings. Stubs may bind even the JDK. */
  boolean isFreeOfContracts(TreePath type) {
    return options.stubs().isEmpty() && !scan.meetsContracts(type);
  }

  /** The units of a top-level class that could get a finding, or bear on another's. */
  List<Lowering.Unit> unitsWorthRunning(TreePath type, boolean isFreeOfContracts) {
    if (isSearch && policy.checksSafety(type)) {
      return List.of();
    } else if (!isFreeOfContracts || options.report().isPresent() || probe.isPresent()) {
      return lowering.units(type);
    }
    return checksSafety(type)
        ? lowering.units(type).stream().filter(unit -> !lowering.canBeSkipped(unit)).toList()
        : List.of();
  }

  @Override
  public boolean checksSafety(TreePath path) {
    return isSearch || policy.checksSafety(path);
  }

  @Override
  public boolean checksSafetyEverywhere() {
    return isSearch || options.safety().reportsAll();
  }

  @Override
  public boolean isSuppressed(Key key, TreePath path) {
    return policy.wouldSuppress(key, path);
  }

  @Override
  public Set<Half> suppressedHalves(Key key, TreePath path) {
    return policy.suppressions().halves(key, path);
  }

  @Override
  public boolean watchesCallsTo(ExecutableElement method) {
    return failingCalls.watches(method);
  }

  @Override
  public Term finalFieldFacts(VariableElement field, Element reader, Doubts doubts) {
    return finalFields.factsFor(field, reader, doubts);
  }

  @Override
  public Term resultBounds(ExecutableElement method) {
    return resultBounds.of(method);
  }

  @Override
  public Set<Symbol> finalFieldsReadEarly(TypeElement type) {
    return earlyReads.of(type);
  }

  @Override
  public Optional<String> whyNotTotal(ExecutableElement method) {
    return totality.of(method).reason();
  }

  @Override
  public boolean isInferredTotal(ExecutableElement method) {
    return totality.isInferred(method);
  }

  @Override
  public @Nullable String probedName(Tree tree) {
    return probe.isPresent() && probe.get().tree().equals(tree) ? probe.get().name() : null;
  }

  @Override
  public boolean ignoresOverflow() {
    return options.ignoreOverflow();
  }

  @Override
  public boolean sharesRecursion(ExecutableElement caller, ExecutableElement callee) {
    return totality.sharesRecursion(caller, callee);
  }
}
