package dev.assay.verify;

import dev.assay.core.Precision;
import dev.assay.finding.Key;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.List;

/** Decides the obligations of a system, inferring more only for those that are still unproved. */
public record Verifier(HornSystem system, Solver solver, Houdini houdini) {
  private static final int MOST_ROUNDS = 8;

  /** An obligation, and the facts under which it was last tried. */
  private static final class Attempt {
    final Execution execution;
    final Obligation obligation;
    Verdict verdict = Verdict.REFUTED;
    int factsTried = -1;
    boolean holdsWithoutWrapping;

    Attempt(Execution execution, Obligation obligation) {
      this.execution = execution;
      this.obligation = obligation;
    }

    Assessment assessment() {
      return new Assessment(execution, obligation, verdict, holdsWithoutWrapping);
    }

    Goal goal() {
      Key key = obligation.claim().key();
      return new Goal(obligation.path(), obligation.goal(), key == Key.INDEX || key == Key.LIBRARY);
    }
  }

  public Verifier(HornSystem system, Solver solver, Steps steps, boolean ignoresWrapping) {
    this(system, solver, new Houdini(system, solver, steps, ignoresWrapping));
  }

  /**
   * A check that every run fails would hide all later ones, so those are tried again without it.
   */
  public List<Assessment> verify() {
    return verify(attempts());
  }

  /** The same, or only the first failure if no inference could mend it. */
  public List<Assessment> verifyUntilFailure() {
    List<Attempt> all = attempts();
    for (Attempt attempt : unproved(all)) {
      if (!attempt.obligation.path().kappas().isEmpty()) {
        break;
      }
      decide(attempt);
      if (attempt.verdict != Verdict.PROVED) {
        return List.of(attempt.assessment());
      }
    }
    return verify(all);
  }

  private List<Assessment> verify(List<Attempt> first) {
    for (int round = 0; ; round++) {
      List<Assessment> assessments = assess(round == 0 ? first : attempts());
      List<Obligation> failing =
          assessments.stream().filter(this::alwaysFails).map(Assessment::obligation).toList();
      boolean isStable = true;
      for (Obligation each : round < MOST_ROUNDS ? failing : List.<Obligation>of()) {
        isStable &= !houdini.retract(each);
      }
      if (isStable) {
        return assessments;
      }
    }
  }

  private boolean alwaysFails(Assessment each) {
    Obligation obligation = each.obligation();
    return each.verdict() == Verdict.REFUTED
        && obligation.claim().isNonFatal()
        && !obligation.goal().equals(Terms.FALSE)
        && solver.decide(houdini.facts(obligation.path()), Terms.not(obligation.goal()))
            == Verdict.PROVED;
  }

  private List<Attempt> attempts() {
    List<Attempt> all = new ArrayList<>();
    for (Execution execution : system.executions()) {
      for (Obligation obligation : execution.obligations()) {
        Attempt attempt = new Attempt(execution, obligation);
        attempt.verdict = obligation.goal().equals(Terms.TRUE) ? Verdict.PROVED : Verdict.REFUTED;
        all.add(attempt);
      }
    }
    return all;
  }

  private List<Assessment> assess(List<Attempt> all) {
    houdini.inferDirections(goals(unproved(all)));
    unproved(all).forEach(this::tryEarly);
    List<Attempt> open = unproved(all).stream().filter(Verifier::isPrecise).toList();
    if (houdini.ignoresWrapping() || open.stream().noneMatch(Verifier::mayWrap)) {
      houdini.inferFor(goals(open));
      open.forEach(this::decide);
    } else {
      // What holds with wrap-around also holds without it, so one search serves for both.
      Houdini lenient = houdini.withoutWrapping();
      lenient.inferFor(goals(open));
      houdini.inferAmong(lenient, goals(open));
      open.forEach(this::decide);
      for (Attempt attempt : open) {
        attempt.holdsWithoutWrapping =
            attempt.verdict == Verdict.REFUTED
                && mayWrap(attempt)
                && holdsIn(lenient, attempt.obligation);
      }
    }
    return all.stream().map(Attempt::assessment).toList();
  }

  /** Only a key depends on this, which is not worth the SMT solver's long search among floats. */
  private boolean holdsIn(Houdini lenient, Obligation obligation) {
    List<Term> facts = lenient.facts(obligation.path());
    boolean hasFloats = obligation.goal().hasFloats() || facts.stream().anyMatch(Term::hasFloats);
    return hasFloats
        ? solver.follows(facts, obligation.goal())
        : solver.decide(facts, obligation.goal()) == Verdict.PROVED;
  }

  /** Where inference may still add facts, a refutation or the SMT solver's time would be wasted. */
  private void tryEarly(Attempt attempt) {
    PathCondition path = attempt.obligation.path();
    Term goal = attempt.obligation.goal();
    if (path.kappas().isEmpty() || !isPrecise(attempt)) {
      decide(attempt);
    } else if (houdini.followFromNearby(path, List.of(goal))
        || solver.follows(houdini.facts(path), goal)) {
      attempt.verdict = Verdict.PROVED;
    }
  }

  private void decide(Attempt attempt) {
    int inferred =
        attempt.obligation.path().kappas().stream()
            .map(houdini::invariants)
            .mapToInt(List::size)
            .sum();
    if (inferred > attempt.factsTried) {
      attempt.factsTried = inferred;
      attempt.verdict =
          houdini.followFromNearby(attempt.obligation.path(), List.of(attempt.obligation.goal()))
              ? Verdict.PROVED
              : solver.decide(houdini.facts(attempt.obligation.path()), attempt.obligation.goal());
    }
  }

  private static boolean isPrecise(Attempt attempt) {
    return attempt.execution.program().precision() == Precision.FULL;
  }

  private static boolean mayWrap(Attempt attempt) {
    return Overflows.isPossibleBefore(attempt.obligation.path());
  }

  private static List<Attempt> unproved(List<Attempt> attempts) {
    return attempts.stream().filter(attempt -> attempt.verdict != Verdict.PROVED).toList();
  }

  private static List<Goal> goals(List<Attempt> attempts) {
    return attempts.stream().map(Attempt::goal).toList();
  }
}
