package dev.assay.infer;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import dev.assay.checker.FailedProofs;
import dev.assay.checker.FailedProofs.Failure;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.infer.Placement.Assumption;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.logic.Terms;
import dev.assay.report.Diagnosis;
import dev.assay.solve.Solver;
import dev.assay.verify.Overflows;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Proposes contracts for the findings of one class. A likely fault gets none: it needs a fix. */
final class Proposer {
  private static final long STEPS_PER_FINDING = 20_000_000;
  private static final int MOST_OVERFLOWS = 12;
  private static final long STEPS_PER_CLASS = 300_000_000;
  private static final String MAIN = "main\\(java\\.lang\\.String(\\[]|\\.\\.\\.)\\)";

  private final DraftProgram program;
  private final FailedProofs proofs;
  private final SearchState state;
  private final IdentityHashMap<Houdini, Houdini> lenient = new IdentityHashMap<>();
  private final IdentityHashMap<Execution, List<Assumption>> asked = new IdentityHashMap<>();

  Proposer(DraftProgram program, FailedProofs proofs, SearchState state) {
    this.program = program;
    this.proofs = proofs;
    this.state = state;
  }

  Map<FindingId, Proposal> propose() {
    // Overflows come last, since what the other goals ask for often rules them out.
    List<Diagnosis> findings =
        proofs.findings().stream()
            .filter(each -> !each.finding().isLikely() && state.wantsProposal(program.idOf(each)))
            .sorted(Comparator.comparing(each -> each.finding().key() == Key.OVERFLOW))
            .toList();
    List<Failure> all = findings.stream().flatMap(each -> behind(each.finding()).stream()).toList();
    Guesses guesses = new Guesses(program, proofs.contracts(), proofs.effects());
    Map<FindingId, Proposal> proposals = new HashMap<>();
    for (Diagnosis finding : findings) {
      FindingId id = program.idOf(finding);
      List<Failure> failures = behind(finding.finding());
      failures.stream()
          .flatMap(guesses::at)
          .filter(guess -> state.allowsGuess(id, guess.contracts()))
          .findFirst()
          .or(() -> abduce(failures, all))
          .or(
              () ->
                  failures.stream()
                      .filter(each -> each.assessment().holdsWithoutWrapping())
                      .map(each -> againstEarlierOverflows(each, all))
                      .filter(guess -> state.allowsGuess(id, guess))
                      .findFirst()
                      .map(Proposal::guess))
          .ifPresent(proposal -> proposals.put(id, proposal));
    }
    return proposals;
  }

  private List<Failure> behind(Finding finding) {
    return proofs.failures().stream()
        .filter(
            each -> {
              var claim = each.assessment().obligation().claim();
              return claim.site() instanceof TreeSite
                  && claim.site().equals(finding.site())
                  && (claim.key() == finding.basis() || finding.basis() == Key.LIBRARY);
            })
        .toList();
  }

  private Optional<Proposal> abduce(List<Failure> failures, List<Failure> all) {
    Set<Contract> contracts = new LinkedHashSet<>();
    for (Failure failure : failures) {
      Optional<List<Assumption>> needed = abduce(failure, all);
      if (needed.isEmpty()) {
        return Optional.empty();
      }
      needed.get().forEach(each -> contracts.addAll(each.contracts()));
    }
    return contracts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Proposal(contracts, Proposal.Basis.PROOF));
  }

  private Optional<List<Assumption>> abduce(Failure failure, List<Failure> all) {
    Execution execution = failure.assessment().execution();
    Obligation obligation = failure.assessment().obligation();
    Houdini unwrapping = lenientFor(failure, all);
    List<Assumption> earlier = asked.computeIfAbsent(execution, unused -> new ArrayList<>());
    Steps steps = new Steps(STEPS_PER_FINDING);
    Solver solver = proofs.solvers().open(steps);
    try {
      Optional<List<Assumption>> found =
          new Abduction(solver, execution, obligation, placement(failure), state::allows)
              .find(
                  unwrapping.using(solver, steps).facts(obligation.path()),
                  failure.inferred().using(solver, steps).facts(obligation.path()),
                  earlier);
      found.stream()
          .flatMap(List::stream)
          .filter(each -> each.rank() == Placement.Rank.PARAMETERS && !earlier.contains(each))
          .forEach(earlier::add);
      return found;
    } catch (Steps.Exhausted e) {
      return Optional.empty();
    }
  }

  /** An overflow on the way, as in an earlier iteration, may have cost the goal an invariant. */
  private Set<Contract> againstEarlierOverflows(Failure failure, List<Failure> all) {
    Execution execution = failure.assessment().execution();
    Obligation goal = failure.assessment().obligation();
    Steps steps = new Steps(STEPS_PER_FINDING);
    Solver solver = proofs.solvers().open(steps);
    Houdini invariants = lenientFor(failure, all).using(solver, steps).withWrapping();
    Set<Contract> contracts = new LinkedHashSet<>();
    try {
      for (Overflows.Overflow each :
          Overflows.before(goal.path()).stream()
              .filter(
                  it ->
                      it.operation().site() instanceof TreeSite at && at.isWithin(failure.member()))
              .limit(MOST_OVERFLOWS)
              .toList()) {
        Obligation fits =
            new Obligation(
                goal.claim(), each.path(), Terms.not(each.wraps()), List.of(), goal.snapshot());
        new Abduction(solver, execution, fits, placement(failure), state::allows)
            .findLimits(invariants.facts(each.path()))
            .ifPresent(found -> found.forEach(it -> contracts.addAll(it.contracts())));
      }
      return contracts;
    } catch (Steps.Exhausted e) {
      return Set.of();
    }
  }

  private Placement placement(Failure failure) {
    return new Placement(
        program,
        proofs.contracts().vocabulary(),
        failure.assessment().execution().symbolic(),
        guardedMethod(failure));
  }

  private Houdini lenientFor(Failure failure, List<Failure> all) {
    return lenient.computeIfAbsent(failure.inferred(), each -> lenient(each, all));
  }

  /** The invariants that would hold if nothing wrapped, as the right contracts may ensure. */
  private Houdini lenient(Houdini exact, List<Failure> all) {
    Steps steps = new Steps(STEPS_PER_CLASS);
    Houdini solution = exact.using(proofs.solvers().open(steps), steps).withoutWrapping();
    try {
      solution.inferFor(
          all.stream()
              .filter(each -> each.inferred() == exact)
              .map(each -> each.assessment().obligation())
              .map(each -> new Goal(each.path(), each.goal(), true))
              .toList());
      return solution;
    } catch (Steps.Exhausted e) {
      return exact.withoutWrapping();
    }
  }

  /** Not one that catches the fault, for it handles such calls; nor one that the JVM starts. */
  private Optional<ExecutableElement> guardedMethod(Failure failure) {
    TreePath site = ((TreeSite) failure.assessment().obligation().claim().site()).path();
    if (!(failure.member().getLeaf() instanceof MethodTree declared) || isCaught(site)) {
      return Optional.empty();
    }
    return Optional.of(Nodes.method(declared))
        .filter(method -> !(Nodes.isStatic(method) && method.toString().matches(MAIN)));
  }

  private boolean isCaught(TreePath site) {
    for (TreePath path = site; path.getParentPath() != null; path = path.getParentPath()) {
      if (path.getParentPath().getLeaf() instanceof TryTree attempt
          && attempt.getBlock() == path.getLeaf()
          && attempt.getCatches().stream()
              .map(each -> each.getParameter().getType())
              .<Tree>flatMap(
                  type ->
                      type instanceof UnionTypeTree union
                          ? union.getTypeAlternatives().stream()
                          : Stream.of(type))
              .anyMatch(type -> catchesFaults(Nodes.classOf(Nodes.type(type))))) {
        return true;
      }
    }
    return false;
  }

  private boolean catchesFaults(@Nullable TypeElement caught) {
    var types = program.java().types();
    TypeElement unchecked = types.platform(RuntimeException.class.getName());
    return caught != null
        && Platform.isJdk(caught)
        && (types.isSubclass(caught, unchecked) || types.isSubclass(unchecked, caught));
  }
}
