package dev.assay.verify.explain;

import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Help;
import dev.assay.finding.Key;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.Overflows;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out why an obligation failed. The solver's part is done at once; the words read source
 * text, so they are left to the compiler's thread.
 */
public final class Explainer {
  /** These say that something is not known, not that it goes wrong. */
  private static final Set<Key> UNKNOWN_OUTCOME = Set.of(Key.TOTAL, Key.TERMINATION, Key.IMPLICIT);

  private static final int MOST_FACTS = 6;
  private static final int MOST_VALUES = 6;
  private static final int MOST_OVERFLOWS_TRIED = 8;

  private final Solver solver;
  private final Houdini houdini;
  private final Assessment assessment;
  private final Obligation obligation;
  private final SourceNames names;
  private List<Term> facts = List.of();
  private List<Term> known = List.of();
  private final Set<Term> shown = new LinkedHashSet<>();
  private Map<Term, Literal> values = Map.of();
  private boolean alwaysFails;
  private Claim.@Nullable Case missing;
  private Overflows.@Nullable Overflow wrapping;
  private Optional<Remedy> remedy = Optional.empty();

  private Explainer(Solver solver, Houdini houdini, Assessment assessment) {
    this.solver = solver;
    this.houdini = houdini;
    this.assessment = assessment;
    this.obligation = assessment.obligation();
    this.names = new SourceNames(assessment.execution().symbolic(), obligation.snapshot());
  }

  public static Supplier<Finding> explain(
      Solver solver, Houdini houdini, Assessment failed, Function<Remedy, Optional<Help>> writer) {
    Explainer explainer = new Explainer(solver, houdini, failed);
    if (failed.verdict() == Verdict.REFUTED) {
      explainer.investigate();
    }
    return () -> explainer.finding(explainer.remedy.flatMap(writer));
  }

  /** Says only what is required, for when there are no steps left to find out more. */
  public static Supplier<Finding> name(Solver solver, Houdini houdini, Assessment failed) {
    Explainer explainer = new Explainer(solver, houdini, failed);
    if (failed.holdsWithoutWrapping()) {
      explainer.wrapping =
          Overflows.before(failed.obligation().path()).stream().findFirst().orElse(null);
    }
    return () -> explainer.finding(Optional.empty());
  }

  private void investigate() {
    facts = houdini.facts(obligation.path());
    Term goal = obligation.goal();
    List<Term> failing = Terms.conjuncts(goal);
    for (Claim.Case each : obligation.cases()) {
      if (solver.decide(facts, Terms.or(goal, Terms.not(each.condition()))) == Verdict.REFUTED) {
        missing = each;
        goal = Terms.or(goal, Terms.not(each.condition()));
        break;
      }
    }
    // A claim that a point is not reached is about the tests that lead there.
    boolean isAboutReaching = obligation.goal().equals(Terms.FALSE);
    Set<Term> unknowns = names.unknowns(isAboutReaching ? facts : failing);
    // A box, say, has no name, but the value that was put in it has.
    unknowns.addAll(names.unknowns(Relevance.bearingOn(names.hidden(failing), facts, 1, names)));
    Set<Term> tests = new HashSet<>();
    for (Fact fact : obligation.path().facts()) {
      if (fact instanceof Fact.Known test) {
        tests.add(test.condition());
      }
    }
    Set<Term> written = new HashSet<>(houdini.writtenFacts(obligation.path()));
    known = Relevance.withoutSideFacts(nearest(unknowns), written, tests, unknowns, names);
    chooseShown(unknowns);
    List<Overflows.Overflow> overflows =
        assessment.holdsWithoutWrapping() ? Overflows.before(obligation.path()) : List.of();
    List<Term> derived = names.derived(obligation.goal());
    List<Term> probes = new ArrayList<>(derived);
    overflows.stream().filter(this::isOnPath).forEach(overflow -> probes.add(overflow.wraps()));
    values = solver.counterexample(facts, goal, List.copyOf(shown), probes).orElse(Map.of());
    derived.stream().limit(2).forEach(shown::add);
    wrapping = culprit(overflows);
    alwaysFails =
        isAboutReaching
            ? obligation.path().facts().isEmpty()
                && !UNKNOWN_OUTCOME.contains(obligation.claim().key())
            : solver.decide(facts, Terms.not(obligation.goal())) == Verdict.PROVED;
    if (!alwaysFails && assessment.execution().program().canBeGuarded()) {
      List<Variable> parameters = assessment.execution().program().routine().parameters();
      remedy = new Suggestions(solver, facts, obligation.goal(), parameters, values).best();
    }
  }

  /** The facts on the unknowns and, if those are few, the facts on what they mention. */
  private List<Term> nearest(Set<Term> unknowns) {
    List<Term> wider = Relevance.bearingOn(unknowns, facts, 2, names);
    return wider.size() <= MOST_FACTS ? wider : Relevance.bearingOn(unknowns, facts, 1, names);
  }

  /** The goal's unknowns, a few that constrain them, and every parameter that has a say. */
  private void chooseShown(Set<Term> unknowns) {
    Set<Term> related = names.unknowns(Relevance.bearingOn(unknowns, facts, 3, names));
    Set<Term> chosen = new LinkedHashSet<>(unknowns);
    chosen.addAll(related);
    for (Variable parameter : assessment.execution().program().routine().parameters()) {
      if (chosen.contains(parameter)) {
        shown.add(parameter);
      }
    }
    unknowns.stream().limit(MOST_VALUES).forEach(shown::add);
    names.unknowns(known).stream()
        .filter(term -> !shown.contains(term))
        .limit(Math.max(0, MOST_VALUES - shown.size()))
        .forEachOrdered(shown::add);
  }

  private boolean isOnPath(Overflows.Overflow overflow) {
    return overflow.path() == obligation.path();
  }

  /**
   * An operation that wraps in the counterexample, or else one that can in an earlier iteration.
   */
  private Overflows.@Nullable Overflow culprit(List<Overflows.Overflow> overflows) {
    Set<Term> inGoal = Traversal.subterms(obligation.goal());
    List<Overflows.Overflow> wrapped =
        overflows.stream()
            .filter(each -> isOnPath(each) && Terms.TRUE.equals(values.get(each.wraps())))
            .toList();
    Optional<Overflows.Overflow> found =
        wrapped.stream().filter(each -> inGoal.contains(each.operation().exact())).findFirst();
    return found
        .or(() -> canWrap(overflows.stream().filter(each -> feeds(each, inGoal)).toList()))
        .or(() -> wrapped.stream().findFirst())
        .or(() -> canWrap(overflows))
        .or(() -> overflows.stream().findFirst())
        .orElse(null);
  }

  private static boolean feeds(Overflows.Overflow overflow, Set<Term> inGoal) {
    return overflow.operation().exact().arguments().stream()
        .anyMatch(operand -> !(operand instanceof Literal) && inGoal.contains(operand));
  }

  private Optional<Overflows.Overflow> canWrap(List<Overflows.Overflow> overflows) {
    return overflows.stream()
        .limit(MOST_OVERFLOWS_TRIED)
        .filter(
            each ->
                solver.decide(houdini.facts(each.path()), Terms.not(each.wraps()))
                    == Verdict.REFUTED)
        .findFirst();
  }

  private Finding finding(Optional<Help> help) {
    Claim claim = obligation.claim();
    Claim.Wording words = claim.wording().get();
    List<Detail> details = new ArrayList<>();
    if (missing != null) {
      details.add(new Detail("missing", missing.source()));
    }
    addDetail(details, Detail.REQUIRED, words.required());
    addDetail(details, Detail.KNOWN, String.join(", ", names.sayFacts(known, MOST_FACTS)));
    addDetail(details, Detail.COUNTEREXAMPLE, names.sayValues(shown, values));
    help.map(Detail::new).ifPresent(details::add);
    if (assessment.execution().program().precision() == Precision.COARSE) {
      details.add(
          new Detail("note", "the method was checked with less precision, for want of steps"));
    }
    String headline = words.culprit() + (alwaysFails ? " breaks " : " may break ") + words.rule();
    Key key = claim.key();
    if (assessment.verdict() == Verdict.UNDECIDED) {
      key = Key.TIMEOUT;
      headline += ": the solver could not decide it within its budget";
    } else if (wrapping != null) {
      key = Key.OVERFLOW;
      String type = wrapping.operation().domain().name().toLowerCase(Locale.ROOT);
      headline += ", because " + wrapping.operation().site().text() + " can overflow " + type;
    }
    String lead = words.lead().isEmpty() ? "" : words.lead() + ": ";
    return new Finding(key, claim.key(), claim.site(), lead + headline, details);
  }

  private static void addDetail(List<Detail> details, String label, String text) {
    if (!text.isEmpty()) {
      details.add(new Detail(label, text));
    }
  }
}
