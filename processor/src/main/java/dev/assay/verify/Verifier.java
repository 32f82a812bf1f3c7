package dev.assay.verify;

import dev.assay.finding.Key;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Hypothesis;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.execute.Path;
import dev.assay.verify.execute.Session;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.List;

/** Decides a session's obligations, inferring more only for those that are still unproved. */
public final class Verifier {
  private static final int MOST_ROUNDS = 8;
  private static final int LONG_PATH = 48;
  private static final int NEARBY = 8;

  private final Session session;
  private final Solver solver;
  private final Houdini knowledge;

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

    Goal goal() {
      Key key = obligation.claim().key();
      return new Goal(obligation.path(), obligation.goal(), key == Key.INDEX || key == Key.LIBRARY);
    }
  }

  public Verifier(Session session, Solver solver, boolean ignoresWrapping) {
    this.session = session;
    this.solver = solver;
    this.knowledge = new Houdini(session, solver, ignoresWrapping);
  }

  public Houdini knowledge() {
    return knowledge;
  }

  /**
   * A check that every run fails would hide all later ones, so those are tried again without it.
   */
  public List<Assessment> verify() {
    for (int round = 0; ; round++) {
      List<Assessment> assessments = assess();
      List<Obligation> hopeless =
          assessments.stream().filter(this::alwaysFails).map(Assessment::obligation).toList();
      boolean isSettled = true;
      for (Obligation each : round < MOST_ROUNDS ? hopeless : List.<Obligation>of()) {
        isSettled &= !knowledge.retract(each);
      }
      if (isSettled) {
        return assessments;
      }
    }
  }

  private boolean alwaysFails(Assessment each) {
    Obligation obligation = each.obligation();
    return each.verdict() == Verdict.REFUTED
        && obligation.claim().isOutlived()
        && !obligation.goal().equals(Terms.FALSE)
        && solver.decide(knowledge.facts(obligation.path()), Terms.not(obligation.goal()))
            == Verdict.PROVED;
  }

  private List<Assessment> assess() {
    List<Attempt> all = new ArrayList<>();
    for (Execution execution : session.executions()) {
      for (Obligation obligation : execution.obligations()) {
        Attempt attempt = new Attempt(execution, obligation);
        attempt.verdict = obligation.goal().equals(Terms.TRUE) ? Verdict.PROVED : Verdict.REFUTED;
        all.add(attempt);
      }
    }
    knowledge.inferDirections(goals(unproved(all)));
    unproved(all).forEach(this::decide);
    List<Attempt> open = unproved(all);
    if (knowledge.ignoresWrapping() || open.stream().noneMatch(Verifier::mayWrap)) {
      knowledge.inferFor(goals(open));
      open.forEach(this::decide);
    } else {
      // What holds with wrap-around also holds without it, so one search serves for both.
      Houdini lenient = knowledge.withoutWrapping();
      lenient.inferFor(goals(open));
      knowledge.inferAmong(lenient, goals(open));
      open.forEach(this::decide);
      for (Attempt attempt : open) {
        attempt.holdsWithoutWrapping =
            attempt.verdict == Verdict.REFUTED
                && mayWrap(attempt)
                && solver.decide(facts(attempt, lenient), attempt.obligation.goal())
                    == Verdict.PROVED;
      }
    }
    return all.stream()
        .map(a -> new Assessment(a.execution, a.obligation, a.verdict, a.holdsWithoutWrapping))
        .toList();
  }

  private void decide(Attempt attempt) {
    int inferred = inferredFor(attempt, knowledge);
    if (inferred > attempt.factsTried) {
      attempt.factsTried = inferred;
      attempt.verdict =
          isProvedNearby(attempt.obligation)
              ? Verdict.PROVED
              : solver.decide(facts(attempt, knowledge), attempt.obligation.goal());
    }
  }

  /** Most goals follow from the last few facts, which keeps a long method's cost linear. */
  private boolean isProvedNearby(Obligation obligation) {
    Path path = obligation.path();
    return path.length() > LONG_PATH
        && solver.implied(knowledge.latestFacts(path, NEARBY), List.of(obligation.goal())).get(0);
  }

  private static int inferredFor(Attempt attempt, Houdini knowledge) {
    int count = 0;
    for (Hypothesis hypothesis : attempt.obligation.path().hypotheses()) {
      count += knowledge.invariants(hypothesis).size();
    }
    return count;
  }

  private static boolean mayWrap(Attempt attempt) {
    return Wrapping.isPossibleBefore(attempt.obligation.path());
  }

  private static List<Term> facts(Attempt attempt, Houdini knowledge) {
    return knowledge.facts(attempt.obligation.path());
  }

  private static List<Attempt> unproved(List<Attempt> attempts) {
    return attempts.stream().filter(attempt -> attempt.verdict != Verdict.PROVED).toList();
  }

  private static List<Goal> goals(List<Attempt> attempts) {
    return attempts.stream().map(Attempt::goal).toList();
  }
}
