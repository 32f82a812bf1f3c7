package dev.assay.verify;

import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.finding.Key;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides the obligations of a system, inferring more only for those that are still unproved.
 *
 * @param quick for the questions that only save work
 */
public record Verifier(HornSystem system, Solver solver, Solver quick, Houdini houdini) {
  private static final int MOST_ROUNDS = 8;

  /** An obligation, and the facts under which it was last tried. */
  private static final class Attempt {
    final Execution execution;
    final Obligation obligation;
    Verdict verdict = Verdict.REFUTED;
    int factsTried = -1;
    boolean holdsWithoutWrapping;

    /** It still proposes candidates, which other goals may need. */
    boolean isSettled;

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

  public Verifier(HornSystem system, Solvers solvers, Steps steps, boolean ignoresWrapping) {
    this(
        system,
        solvers.open(steps),
        solvers.openQuick(steps),
        new Houdini(system, solvers.open(steps), steps, ignoresWrapping));
  }

  public List<Assessment> verify() {
    return verifyExcept(claim -> false);
  }

  /**
   * Spares the solver the claims that are known to fail. A check that every run fails would hide
   * all later ones, so those are tried again without it.
   */
  public List<Assessment> verifyExcept(Predicate<Claim> isKnownToFail) {
    for (int round = 0; ; round++) {
      List<Attempt> all = attempts();
      all.forEach(each -> each.isSettled = isKnownToFail.test(each.obligation.claim()));
      List<Assessment> assessments = assess(all);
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

  /** Some obligation that is not proved, found as cheaply as can be. */
  public Optional<Assessment> findFailure() {
    List<Attempt> all = unproved(attempts());
    FirstRounds firstRounds = new FirstRounds(quick, houdini.withoutWrapping());
    Optional<Attempt> failed =
        first(
            all,
            each ->
                each.obligation.path().kappas().isEmpty()
                    ? isRefutedQuickly(each)
                    : firstRounds.refute(each.obligation));
    if (failed.isEmpty()) {
      houdini.inferDirections(goals(unproved(all)));
      unproved(all).forEach(this::tryEarly);
      houdini.inferFor(goals(unproved(all).stream().filter(Verifier::isPrecise).toList()));
      failed =
          first(unproved(all), this::isRefutedQuickly)
              .or(() -> first(unproved(all), each -> decide(each) != Verdict.PROVED));
    }
    return failed.map(Attempt::assessment);
  }

  private static Optional<Attempt> first(List<Attempt> attempts, Predicate<Attempt> test) {
    return attempts.stream().filter(test).findFirst();
  }

  private boolean isRefutedQuickly(Attempt attempt) {
    Verdict verdict =
        quick.decide(houdini.facts(attempt.obligation.path()), attempt.obligation.goal());
    attempt.verdict = verdict == Verdict.UNDECIDED ? attempt.verdict : verdict;
    return verdict == Verdict.REFUTED;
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
    List<Attempt> open =
        worthInferring(unproved(all).stream().filter(Verifier::isPrecise).toList());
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
                && !attempt.isSettled
                && mayWrap(attempt)
                && holdsIn(lenient, attempt.obligation);
      }
    }
    return all.stream().map(Attempt::assessment).toList();
  }

  /**
   * Settles the goals that fail in a first round. A failed check is a fact afterwards, so its
   * candidates are still wanted if another goal rests on a loop of its body.
   */
  private List<Attempt> worthInferring(List<Attempt> unproved) {
    FirstRounds firstRounds = new FirstRounds(quick, houdini.withoutWrapping());
    Set<Attempt> hopeless = new HashSet<>();
    List<PathCondition> hopeful = new ArrayList<>();
    for (Attempt each : unproved) {
      if (firstRounds.refute(each.obligation)) {
        each.isSettled = true;
        hopeless.add(each);
      } else {
        hopeful.add(each.obligation.path());
      }
    }
    Set<HornVariable> wanted = HornVariable.assumedBy(hopeful, houdini::isUsable);
    return unproved.stream()
        .filter(
            each ->
                !hopeless.contains(each)
                    || each.execution.loops().stream().anyMatch(wanted::contains))
        .toList();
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

  private Verdict decide(Attempt attempt) {
    int inferred =
        attempt.obligation.path().kappas().stream()
            .map(houdini::invariants)
            .mapToInt(List::size)
            .sum();
    if (inferred > attempt.factsTried && !attempt.isSettled) {
      attempt.factsTried = inferred;
      attempt.verdict =
          houdini.followFromNearby(attempt.obligation.path(), List.of(attempt.obligation.goal()))
              ? Verdict.PROVED
              : solver.decide(houdini.facts(attempt.obligation.path()), attempt.obligation.goal());
    }
    return attempt.verdict;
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
