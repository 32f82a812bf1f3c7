package dev.assay.checker;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Getters.Deviation;
import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.core.Theory;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.Verifier;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.totality.Termination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Verifies a class again with less faith in its getters, to see which proofs that costs. */
final class GetterTrials {
  /** More suspects than this are not tried one by one. */
  private static final int MOST_TRIALS = 16;

  private final Stages stages;
  private final Solvers solvers;

  /** By the tree of a top-level class, what its own check left unproved. */
  private final Map<Tree, Set<Failure>> checked = new HashMap<>();

  /** An obligation or a loop that is not proved. */
  record Failure(Tree tree, Key key) {}

  /**
   * A proof that is lost.
   *
   * @param site the whole class if the verification did not finish, for it may have lost any
   * @param isError whether the loss would fail the build
   */
  record Loss(TreeSite site, boolean isError) {}

  /** How a class is verified: with these doubts, and as if these overrides never ran. */
  record Trial(Doubts doubts, Predicate<Deviation> ignores) {}

  GetterTrials(Stages stages, Solvers solvers) {
    this.stages = stages;
    this.solvers = solvers;
  }

  /** Keeps what a class's own check left unproved, if it decided all its methods together. */
  void noteUnproved(TreePath caller, List<Claim> claims) {
    Set<Failure> failures = new HashSet<>();
    for (Claim claim : claims) {
      if (claim.site() instanceof TreeSite place) {
        failures.add(new Failure(place.tree(), claim.key()));
      }
    }
    checked.put(caller.getLeaf(), failures);
  }

  /**
   * The suspects that cost a top-level class a proof. If only several together do, all are blamed.
   *
   * @param trial for some of the suspects; for none, it is the class's own check
   */
  <T> Map<T, Loss> blame(TreePath caller, List<T> suspects, Function<List<T>, Trial> trial) {
    Map<T, Loss> blamed = new LinkedHashMap<>();
    Optional<Loss> withAll = suspects.isEmpty() ? Optional.empty() : loss(caller, suspects, trial);
    if (withAll.isPresent() && suspects.size() > 1 && suspects.size() <= MOST_TRIALS) {
      for (T each : suspects) {
        loss(caller, List.of(each), trial).ifPresent(own -> blamed.put(each, own));
      }
    }
    withAll
        .filter(loss -> blamed.values().stream().noneMatch(own -> own.isError() || !loss.isError()))
        .ifPresent(loss -> suspects.forEach(each -> blamed.put(each, loss)));
    return blamed;
  }

  /** The first error that is new, or else the first other failure. */
  private <T> Optional<Loss> loss(TreePath caller, List<T> some, Function<List<T>, Trial> trial) {
    Map<Failure, TreeSite> failures = failures(caller, trial.apply(some)).orElse(null);
    if (failures == null) {
      return Optional.of(new Loss(new TreeSite(caller), !stages.isFreeOfContracts(caller)));
    } else if (failures.isEmpty()) {
      return Optional.empty();
    }
    failures
        .keySet()
        .removeAll(
            checked.computeIfAbsent(
                caller.getLeaf(),
                unused -> failures(caller, trial.apply(List.of())).orElse(Map.of()).keySet()));
    List<Loss> lost = new ArrayList<>();
    failures.forEach((failure, site) -> lost.add(new Loss(site, isError(caller, failure, site))));
    return lost.stream().filter(Loss::isError).findFirst().or(() -> lost.stream().findFirst());
  }

  private boolean isError(TreePath caller, Failure failure, TreeSite site) {
    return stages.policy.isStrict(site.path())
        || (failure.key().kind() == Key.Kind.ERROR && !stages.isFreeOfContracts(caller));
  }

  /** What is unproved and not suppressed; nothing if the verification does not finish. */
  private Optional<Map<Failure, TreeSite>> failures(TreePath caller, Trial trial) {
    try {
      return verify(caller, trial);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      stages.crashes.add(Nodes.declaredClass(caller.getLeaf()), e);
      return Optional.empty();
    }
  }

  private Optional<Map<Failure, TreeSite>> verify(TreePath caller, Trial trial) {
    List<Lowering.Unit> units = stages.unitsWorthRunning(caller, stages.isFreeOfContracts(caller));
    HornSystem system = new HornSystem();
    for (Lowering.Unit unit : units) {
      if (stages.policy.skips(unit.site().path())) {
        system.leaveOut();
      } else if (run(unit, system, trial, Precision.FULL)
          .or(() -> run(unit, system, trial, Precision.COARSE))
          .isEmpty()) {
        return Optional.empty();
      }
    }
    return stages.budgets.within(units.size(), steps -> unproved(caller, system, steps));
  }

  private Optional<Execution> run(
      Lowering.Unit unit, HornSystem system, Trial trial, Precision precision) {
    Theory theory = stages.getters.theory(unit, trial.doubts(), trial.ignores());
    return stages
        .budgets
        .within(steps -> unit.lower(precision, trial.doubts(), steps))
        .flatMap(program -> stages.budgets.within(steps -> system.run(program, theory, steps)));
  }

  private Map<Failure, TreeSite> unproved(TreePath caller, HornSystem system, Steps steps) {
    Verifier verifier = new Verifier(system, solvers, steps, stages.options.ignoreOverflow());
    Map<Failure, TreeSite> failures = new LinkedHashMap<>();
    Set<Failure> known = checked.getOrDefault(caller.getLeaf(), Set.of());
    for (Assessment each :
        verifier.verifyExcept(
            claim ->
                claim.site() instanceof TreeSite place
                    && known.contains(new Failure(place.tree(), claim.key())))) {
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

  private void add(Site site, Key key, Map<Failure, TreeSite> failures) {
    if (site instanceof TreeSite place && !stages.isSuppressed(key, place.path())) {
      failures.putIfAbsent(new Failure(place.tree(), key), place);
    }
  }
}
