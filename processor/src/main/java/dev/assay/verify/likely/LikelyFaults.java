package dev.assay.verify.likely;

import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.likely.Witness.Source;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Sorts failed safety obligations into likely faults, demands on callers, and the rest. */
public final class LikelyFaults {
  private final IdentityHashMap<Assessment, Witness> witnesses = new IdentityHashMap<>();
  private final IdentityHashMap<Assessment, Demand> demands = new IdentityHashMap<>();

  /** What shows the way to a failure that has been judged, or nothing if it is only unproved. */
  public Optional<Witness> witness(Assessment failed) {
    return Optional.ofNullable(witnesses.get(failed));
  }

  /** What a failure that is only unproved asks of its method's callers, if anything. */
  public Optional<Demand> demand(Assessment failed) {
    return Optional.ofNullable(demands.get(failed));
  }

  public void judge(Assessment failed, Solver solver, Houdini houdini) {
    Obligation obligation = failed.obligation();
    Claim claim = obligation.claim();
    if (failed.verdict() != Verdict.REFUTED || claim.key().kind() != Key.Kind.SAFETY) {
      return;
    } else if (claim.key() == Key.EXHAUSTIVE) {
      if (!obligation.cases().isEmpty()) {
        witnesses.put(failed, new Witness(Source.MISSING_CASE, Terms.TRUE));
      }
      return;
    } else if (claim.key() == Key.ASSERT && obligation.goal().equals(Terms.FALSE)) {
      // It says that no run gets there, which only the values of its tests can refute.
      return;
    }
    // Ordinary values do not wrap, unless that is the only way to fail.
    Houdini solution = failed.holdsWithoutWrapping() ? houdini : houdini.withoutWrapping();
    Evidence evidence =
        Evidence.of(
            failed.execution(),
            obligation.path(),
            step -> step instanceof Statement.Check check && check.claim().equals(claim),
            Evidence.usualFacts(solution, obligation.path()),
            obligation.goal());
    if (failed.holdsWithoutWrapping()) {
      new WitnessSearch(solver, evidence, obligation.goal(), evidence::facts)
          .findWrap()
          .ifPresent(found -> witnesses.put(failed, found));
      return;
    }
    WitnessSearch search =
        new WitnessSearch(
            solver, evidence, obligation.goal(), () -> sharperFacts(obligation, solution));
    // An assertion states an invariant, which the tests before it were not meant to establish.
    Optional<Witness> witness =
        SpentTests.before(failed.execution(), obligation)
            .or(search::find)
            .filter(found -> claim.key() != Key.ASSERT || found.source() != Source.BOUNDARY);
    if (witness.isPresent()) {
      witnesses.put(failed, witness.get());
    } else if (claim.key() != Key.ASSERT) {
      demands.put(
          failed,
          new Demand(failed.execution().program().routine(), claim, evidence, obligation.goal()));
    }
  }

  private static List<Term> sharperFacts(Obligation obligation, Houdini solution) {
    solution.inferFor(List.of(new Goal(obligation.path(), obligation.goal(), true)));
    return Evidence.usualFacts(solution, obligation.path());
  }
}
