package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.checker.GetterTrials.Loss;
import dev.assay.checker.GetterTrials.Trial;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Getters.Deviation;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.contract.stored.SummaryWriter;
import dev.assay.core.Theory;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.DisplayNames;
import dev.assay.java.GeneratedCode;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.lower.Assumptions;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.solve.Solvers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Reports the overrides of getters that a proof cannot afford. A class is first checked as if its
 * calls ran no override. If one that does something else could run, the class is verified again
 * with it, and the override is reported if that loses a proof.
 */
final class GetterReliance {
  private static final String PREDICATE = "a predicate that calls it";

  private final Stages stages;
  private final Contracts contracts;
  private final Getters getters;
  private final SourceIndex sources;
  final GetterTrials trials;
  final LaterOverrides later;

  /** For the overrides that their own build could report. */
  private final StoredFact<Standing> standings;

  /** By top-level class, the overrides that its check has ignored. */
  private final Map<TypeElement, Set<Deviation>> ignored =
      new TreeMap<>(Comparator.comparing(JavaTypes::binaryName));

  /** How the place of an override takes a safety finding. */
  private enum Standing {
    SUPPRESSED,
    ORDINARY,
    STRICT
  }

  GetterReliance(Stages stages, Contracts contracts, SourceIndex sources, Solvers solvers) {
    this.stages = stages;
    this.contracts = contracts;
    this.getters = contracts.getters();
    this.sources = sources;
    this.trials = new GetterTrials(stages, solvers);
    this.later = new LaterOverrides(contracts, sources, trials, this::isReported);
    this.standings =
        contracts
            .summaries()
            .declareLeaf(
                "override standing",
                Codec.of(SummaryWriter::constant, in -> in.constant(Standing.class)),
                member ->
                    Optional.of(member)
                        .filter(getters::overridesGetter)
                        .map(sources::declaration)
                        .filter(this::takesSafetyFindings)
                        .map(this::standing));
  }

  private Standing standing(TreePath override) {
    if (isSuppressed(override)) {
      return Standing.SUPPRESSED;
    }
    return stages.policy.isStrict(override) ? Standing.STRICT : Standing.ORDINARY;
  }

  /** The theory for a unit's own check. It ignores an override only where that can be reported. */
  Theory theory(Lowering.Unit unit) {
    TypeElement caller = Nodes.topLevel(unit.element());
    return theory(
        unit,
        later.notingFacts(unit),
        deviation -> {
          if (!isReported(deviation, caller)) {
            return false;
          }
          ignored.computeIfAbsent(caller, key -> new LinkedHashSet<>()).add(deviation);
          return true;
        });
  }

  Theory theory(Lowering.Unit unit, Doubts doubts, Predicate<Deviation> ignores) {
    boolean isTotal =
        unit.element() instanceof ExecutableElement method && contracts.signature(method).isTotal();
    return stages.lowering.theory(
        unit.element(),
        isTotal,
        new Assumptions(field -> stages.finalFieldFacts(field, unit.element(), doubts), ignores));
  }

  /** An override in a class file is reported in the top-level class that relies on the getter. */
  private boolean isReported(Deviation deviation, TypeElement caller) {
    if (sources.isChecked(deviation.type())) {
      return takesSafetyFindings(site(deviation).path());
    }
    TreePath path = tree(caller);
    return standings.fromClassFile(deviation.override()).isPresent()
        && takesSafetyFindings(path)
        && (!isWanted(deviation) || !isSuppressed(path));
  }

  private boolean isInClassFileAs(Standing standing, Deviation deviation) {
    return standings.fromClassFile(deviation.override()).equals(Optional.of(standing));
  }

  private boolean takesSafetyFindings(TreePath path) {
    return stages.options.safety().reportsAll()
        && !stages.policy.skips(path)
        && GeneratedCode.insertedAround(path).isEmpty();
  }

  private boolean isSuppressed(TreePath path) {
    return stages.isSuppressed(Key.OVERRIDE, path) || stages.isSuppressed(Key.LIBRARY, path);
  }

  /** Once every class has been checked. */
  List<Finding> findings() {
    Map<Object, Finding> found = new LinkedHashMap<>();
    List<Deviation> all = getters.deviations().stream().filter(this::isWanted).toList();
    for (Deviation each : all) {
      inPredicate(each).ifPresent(finding -> found.putIfAbsent(identity(each), finding));
    }
    ignored.forEach(
        (caller, deviations) -> {
          List<Deviation> open =
              deviations.stream()
                  .filter(each -> isWanted(each) && !found.containsKey(identity(each)))
                  .toList();
          trials
              .blame(
                  tree(caller),
                  open,
                  running ->
                      new Trial(
                          Doubts.NONE, each -> !running.contains(each) && isReported(each, caller)))
              .forEach(
                  (each, loss) -> found.putIfAbsent(identity(each), inProof(each, caller, loss)));
        });
    for (Deviation each : all) {
      if (sources.isChecked(each.type())) {
        inClassFile(each).ifPresent(finding -> found.putIfAbsent(identity(each), finding));
      }
    }
    return List.copyOf(found.values());
  }

  private boolean isWanted(Deviation deviation) {
    return !isInClassFileAs(Standing.SUPPRESSED, deviation);
  }

  /** An override of several getters gets one finding. */
  private static Object identity(Deviation deviation) {
    return List.of(deviation.type(), deviation.override());
  }

  private Optional<Finding> inPredicate(Deviation deviation) {
    boolean hasSource = sources.isChecked(deviation.type());
    return getters.callersInPredicates(deviation.getter()).stream()
        .filter(caller -> hasSource || sources.isChecked(caller))
        .findFirst()
        .map(
            caller ->
                finding(
                    deviation,
                    isReported(deviation, caller) ? Key.LIBRARY : Key.OVERRIDE,
                    hasSource ? site(deviation) : new TreeSite(tree(caller)),
                    PREDICATE));
  }

  private Finding inProof(Deviation deviation, TypeElement caller, Loss loss) {
    TreePath lost = loss.site().path();
    TreePath whole = tree(caller);
    boolean keepsSeverity =
        takesSafetyFindings(lost) && !isSuppressed(lost) && !stages.policy.isStrict(lost);
    return finding(
        deviation,
        Key.LIBRARY,
        sources.isChecked(deviation.type())
            ? site(deviation)
            : new TreeSite(keepsSeverity ? lost : whole),
        caller.getSimpleName()
            + (lost.getLeaf().equals(whole.getLeaf()) ? "" : " at line " + loss.site().line()));
  }

  /** Where no safety finding can be given, the contract that would be broken makes it an error. */
  private Optional<Finding> inClassFile(Deviation deviation) {
    TreeSite site = site(deviation);
    boolean isReported = takesSafetyFindings(site.path());
    return later
        .reliantOn(deviation, /* forContract= */ !isReported)
        .map(
            type ->
                finding(
                    deviation,
                    isReported ? Key.LIBRARY : Key.OVERRIDE,
                    site,
                    type.getSimpleName().toString()));
  }

  private TreePath tree(TypeElement caller) {
    return sources.topLevelTree(caller).orElseThrow();
  }

  private TreeSite site(Deviation deviation) {
    TreePath own = sources.declaration(deviation.override());
    return new TreeSite(
        own != null ? own : Objects.requireNonNull(sources.declaration(deviation.type())));
  }

  private Finding finding(Deviation deviation, Key basis, TreeSite site, String reliant) {
    ExecutableElement getter = deviation.getter();
    boolean isOwn = Nodes.owner(deviation.override()).equals(deviation.type());
    return new Finding(
        Key.OVERRIDE,
        isInClassFileAs(Standing.STRICT, deviation) ? Key.OVERRIDE : basis,
        site,
        "the %s %s() in %s may not just return %s"
            .formatted(
                isOwn ? "override of" : "inherited",
                getter.getSimpleName(),
                DisplayNames.of(deviation.type()),
                getters.field(getter).orElseThrow().getSimpleName()),
        List.of(
            new Finding.Detail(
                Finding.Detail.REQUIRED,
                "that it acts as the getter in "
                    + Nodes.owner(getter).getSimpleName()
                    + ", for "
                    + reliant
                    + " relies on that")));
  }
}
