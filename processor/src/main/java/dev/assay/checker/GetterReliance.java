package dev.assay.checker;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Getters.Deviation;
import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.core.Theory;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.java.GeneratedCode;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.lower.Assumptions;
import dev.assay.lower.Lowering;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.Verifier;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.totality.Termination;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
 * Finds the overrides of getters that a proof cannot afford. A class is first checked as if its
 * calls ran no override. If one that does something else could run, the class is verified again
 * with it, and the override is reported if that loses a proof.
 */
final class GetterReliance {
  /** More overrides than this are not tried one by one. */
  private static final int MOST_TRIALS = 16;

  private final Stages stages;
  private final Contracts contracts;
  private final Getters getters;
  private final SourceIndex sources;
  private final Solvers solvers;
  final LaterOverrides later;

  /** The getters whose calls give any value, while a class is verified in that way. */
  private List<ExecutableElement> doubted = List.of();

  /** By top-level class, the overrides that its check has ignored. */
  private final Map<TypeElement, Set<Deviation>> ignored =
      new TreeMap<>(Comparator.comparing(JavaTypes::binaryName));

  /** By the tree of a top-level class, what its own check left unproved. */
  private final Map<Tree, Set<Failure>> checked = new HashMap<>();

  GetterReliance(Stages stages, Contracts contracts, SourceIndex sources, Solvers solvers) {
    this.stages = stages;
    this.contracts = contracts;
    this.getters = contracts.getters();
    this.sources = sources;
    this.solvers = solvers;
    this.later = new LaterOverrides(contracts, sources, this::needed);
  }

  /** The theory for a unit's own check. It ignores an override only where that can be reported. */
  Theory theory(Lowering.Unit unit) {
    return theory(
        unit,
        deviation -> {
          if (!isReported(deviation)) {
            return false;
          }
          ignored
              .computeIfAbsent(Nodes.topLevel(unit.element()), key -> new LinkedHashSet<>())
              .add(deviation);
          return true;
        });
  }

  private Theory theory(Lowering.Unit unit, Predicate<Deviation> ignores) {
    boolean isTotal =
        unit.element() instanceof ExecutableElement method && contracts.signature(method).isTotal();
    return stages.lowering.theory(
        unit.element(),
        isTotal,
        new Assumptions(field -> stages.finalFieldFacts(field, unit.element()), ignores));
  }

  private boolean isReported(Deviation deviation) {
    if (!sources.isChecked(deviation.type())) {
      return false;
    }
    TreePath path = site(deviation).path();
    return stages.options.safety().reportsAll()
        && stages.policy.checksSafety(path)
        && !stages.policy.skips(path)
        && GeneratedCode.insertedAround(path).isEmpty();
  }

  /** Once every class has been checked. */
  List<Finding> findings() {
    Map<TreePath, Finding> found = new LinkedHashMap<>();
    for (Deviation each : getters.deviationsFromPredicates()) {
      if (sources.isChecked(each.type())) {
        Key basis = isReported(each) ? Key.LIBRARY : Key.OVERRIDE;
        found.putIfAbsent(site(each).path(), finding(each, basis, "a predicate that calls it"));
      }
    }
    ignored.forEach(
        (caller, deviations) -> {
          List<Deviation> open =
              deviations.stream().filter(each -> !found.containsKey(site(each).path())).toList();
          reliance(sources.topLevelTree(caller).orElseThrow(), open)
              .forEach(
                  (each, place) ->
                      found.putIfAbsent(site(each).path(), finding(each, Key.LIBRARY, place)));
        });
    for (Deviation each : getters.deviationsFromClassFiles()) {
      if (isReported(each)) {
        later
            .reliantOn(each)
            .map(type -> finding(each, Key.LIBRARY, type.getSimpleName().toString()))
            .ifPresent(finding -> found.putIfAbsent(site(each).path(), finding));
      }
    }
    return List.copyOf(found.values());
  }

  boolean doubts(ExecutableElement getter) {
    return doubted.contains(getter);
  }

  /** Those of the getters that cost a class a proof if their calls may give any value. */
  private List<ExecutableElement> needed(TreePath caller, List<ExecutableElement> candidates) {
    Optional<Set<Failure>> withAll =
        candidates.isEmpty() ? Optional.of(Set.of()) : failuresDoubting(caller, candidates);
    if (withAll.filter(Set::isEmpty).isPresent()) {
      return List.of();
    }
    Set<Failure> anyway = ownFailures(caller);
    if (lost(caller, withAll, anyway).isEmpty()) {
      return List.of();
    }
    return candidates.size() == 1 || candidates.size() > MOST_TRIALS
        ? candidates
        : candidates.stream()
            .filter(
                each -> lost(caller, failuresDoubting(caller, List.of(each)), anyway).isPresent())
            .toList();
  }

  private Optional<Set<Failure>> failuresDoubting(TreePath caller, List<ExecutableElement> some) {
    doubted = some;
    try {
      return failures(caller, List.of());
    } finally {
      doubted = List.of();
    }
  }

  /** For each override that costs the class a proof, the place of the first. */
  private Map<Deviation, String> reliance(TreePath caller, List<Deviation> deviations) {
    Map<Deviation, String> places = new LinkedHashMap<>();
    Optional<Set<Failure>> withAll =
        deviations.isEmpty() ? Optional.of(Set.of()) : failures(caller, deviations);
    if (withAll.filter(Set::isEmpty).isPresent()) {
      return places;
    }
    Set<Failure> anyway = ownFailures(caller);
    lost(caller, withAll, anyway)
        .ifPresent(
            place -> {
              if (deviations.size() > 1 && deviations.size() <= MOST_TRIALS) {
                for (Deviation each : deviations) {
                  lost(caller, failures(caller, List.of(each)), anyway)
                      .ifPresent(own -> places.put(each, own));
                }
              }
              if (places.isEmpty()) {
                deviations.forEach(each -> places.put(each, place));
              }
            });
    return places;
  }

  /** A verification that does not finish may have lost any proof. */
  private static Optional<String> lost(
      TreePath caller, Optional<Set<Failure>> failures, Set<Failure> anyway) {
    String name = Nodes.declaredClass(caller.getLeaf()).getSimpleName().toString();
    return failures.isEmpty()
        ? Optional.of(name)
        : failures.get().stream()
            .filter(each -> !anyway.contains(each))
            .findFirst()
            .map(each -> name + " at line " + each.line());
  }

  /** An obligation or a loop that is not proved. */
  private record Failure(Tree tree, long line, Key key) {}

  /** Keeps what a class's own check left unproved, if it decided all its methods together. */
  void noteUnproved(TreePath caller, List<Claim> claims) {
    Set<Failure> failures = new HashSet<>();
    for (Claim claim : claims) {
      if (claim.site() instanceof TreeSite place) {
        failures.add(new Failure(place.tree(), place.line(), claim.key()));
      }
    }
    checked.put(caller.getLeaf(), failures);
  }

  private Set<Failure> ownFailures(TreePath caller) {
    Set<Failure> known = checked.get(caller.getLeaf());
    return known != null ? known : failures(caller, List.of()).orElse(Set.of());
  }

  /** What is unproved, and not suppressed, when these overrides may run. */
  private Optional<Set<Failure>> failures(TreePath caller, List<Deviation> running) {
    try {
      return verify(caller, running);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // No proof is known to survive, so the overrides are reported.
      return Optional.empty();
    }
  }

  private Optional<Set<Failure>> verify(TreePath caller, List<Deviation> running) {
    List<Lowering.Unit> units = stages.unitsWorthRunning(caller, stages.isFreeOfContracts(caller));
    HornSystem system = new HornSystem();
    for (Lowering.Unit unit : units) {
      Theory theory = theory(unit, each -> !running.contains(each) && isReported(each));
      if (stages.policy.skips(unit.site().path())) {
        system.leaveOut();
      } else if (run(unit, system, theory, Precision.FULL)
          .or(() -> run(unit, system, theory, Precision.COARSE))
          .isEmpty()) {
        return Optional.empty();
      }
    }
    return stages.budgets.within(units.size(), steps -> unproved(system, steps));
  }

  private Optional<Execution> run(
      Lowering.Unit unit, HornSystem system, Theory theory, Precision precision) {
    return stages
        .budgets
        .within(steps -> unit.lower(precision, steps))
        .flatMap(program -> stages.budgets.within(steps -> system.run(program, theory, steps)));
  }

  private Set<Failure> unproved(HornSystem system, Steps steps) {
    Verifier verifier =
        new Verifier(system, solvers.open(steps), steps, stages.options.ignoreOverflow());
    Set<Failure> failures = new LinkedHashSet<>();
    for (Assessment each : verifier.verify()) {
      Claim claim = each.obligation().claim();
      if (each.verdict() != Verdict.PROVED) {
        add(claim.site(), claim.key(), failures);
      }
    }
    Termination termination = new Termination(verifier.solver(), verifier.houdini());
    for (Execution execution : system.executions()) {
      Termination.loopsThatMustEnd(execution).stream()
          .filter(loop -> termination.ofLoop(execution, loop).isPresent())
          .forEach(loop -> add(loop.loop().site(), Key.TERMINATION, failures));
    }
    return failures;
  }

  private void add(Site site, Key key, Set<Failure> failures) {
    if (site instanceof TreeSite place && !stages.isSuppressed(key, place.path())) {
      failures.add(new Failure(place.tree(), place.line(), key));
    }
  }

  private TreeSite site(Deviation deviation) {
    TreePath own = sources.declaration(deviation.override());
    return new TreeSite(
        own != null ? own : Objects.requireNonNull(sources.declaration(deviation.type())));
  }

  private Finding finding(Deviation deviation, Key basis, String reliant) {
    ExecutableElement getter = deviation.getter();
    String name = getter.getSimpleName() + "()";
    boolean isOwn = Nodes.owner(deviation.override()).equals(deviation.type());
    return new Finding(
        Key.OVERRIDE,
        basis,
        site(deviation),
        (isOwn ? "this override of " : "the inherited ")
            + name
            + " may not just return "
            + getters.field(getter).orElseThrow().getSimpleName(),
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
