package dev.assay.verify.likely;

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
import java.util.List;
import java.util.Optional;

/** Decides whether a failed safety obligation is a likely fault. */
public record LikelyFaults(Solver solver, Houdini houdini) {

  /** What shows the way to the failure, or nothing if it is only unproved. */
  public Optional<Witness> witness(Assessment failed) {
    Obligation obligation = failed.obligation();
    Key key = obligation.claim().key();
    if (failed.verdict() != Verdict.REFUTED || key.kind() != Key.Kind.SAFETY) {
      return Optional.empty();
    } else if (key == Key.EXHAUSTIVE) {
      return Optional.of(new Witness(Source.MISSING_CASE, Terms.TRUE))
          .filter(unused -> !obligation.cases().isEmpty());
    } else if (key == Key.ASSERT && obligation.goal().equals(Terms.FALSE)) {
      // It says that no run gets there, which only the values of its tests can refute.
      return Optional.empty();
    }
    Evidence evidence = evidence(failed);
    WitnessSearch search =
        new WitnessSearch(solver, evidence, obligation.goal(), () -> sharperFacts(failed));
    if (failed.holdsWithoutWrapping()) {
      return search.among(
          evidence.witnesses().stream().filter(each -> each.source() == Source.WRAP).toList(),
          Terms.TRUE);
    }
    return SpentTests.before(failed.execution(), obligation).or(search::find);
  }

  Evidence evidence(Assessment failed) {
    Obligation obligation = failed.obligation();
    return Evidence.of(
        failed.execution(),
        obligation.path(),
        step -> step instanceof Statement.Check check && check.claim().equals(obligation.claim()),
        solution(failed).facts(obligation.path()),
        obligation.goal());
  }

  /** Ordinary values do not wrap, unless that is the only way to fail. */
  private Houdini solution(Assessment failed) {
    return failed.holdsWithoutWrapping() ? houdini : houdini.withoutWrapping();
  }

  private List<Term> sharperFacts(Assessment failed) {
    Obligation obligation = failed.obligation();
    Houdini solution = solution(failed);
    if (!failed.holdsWithoutWrapping()) {
      solution.inferFor(List.of(new Goal(obligation.path(), obligation.goal(), true)));
    }
    return solution.facts(obligation.path());
  }
}
