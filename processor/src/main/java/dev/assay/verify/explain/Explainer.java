package dev.assay.verify.explain;

import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Headline;
import dev.assay.finding.Help;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Literal;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.Assessment;
import dev.assay.verify.Overflows;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out why an obligation failed. It reads source text, so it runs on javac's thread. */
public final class Explainer {
  /** These say that something is not known, not that it goes wrong. */
  private static final Set<Key> UNKNOWN_OUTCOME = Set.of(Key.TOTAL, Key.TERMINATION, Key.IMPLICIT);

  private static final int MOST_FACTS = 3;
  private static final int MOST_OVERFLOWS_TRIED = 8;

  /** A head that would be longer leaves its cause to a line of its own. */
  private static final int LONGEST_HEAD = 100;

  private final Assessment assessment;
  private final Execution execution;
  private final Obligation obligation;
  private final Claim.Wording words;
  private final List<Detail> reasons = new ArrayList<>();
  private boolean alwaysFails;
  private boolean hasLostFact;
  private Claim.@Nullable Case missing;
  private Overflows.@Nullable Overflow wrapping;

  /** Until it has investigated, its finding says only what is required. */
  public Explainer(Assessment failed) {
    this.assessment = failed;
    this.execution = failed.execution();
    this.obligation = failed.obligation();
    this.words = obligation.claim().wording().get();
    this.wrapping = overflows().stream().findFirst().orElse(null);
  }

  private List<Overflows.Overflow> overflows() {
    return assessment.holdsWithoutWrapping() ? Overflows.before(obligation.path()) : List.of();
  }

  /** Finds what is known, a counterexample, and what was forgotten. */
  public void investigate(Solver solver, Houdini houdini, MethodSource source) {
    if (assessment.verdict() != Verdict.REFUTED) {
      return;
    }
    List<Term> facts = houdini.facts(obligation.path());
    Term goal = obligation.goal();
    for (Claim.Case each : obligation.cases()) {
      if (solver.decide(facts, Terms.or(goal, Terms.not(each.condition()))) == Verdict.REFUTED) {
        missing = each;
        goal = Terms.or(goal, Terms.not(each.condition()));
        break;
      }
    }
    // A claim that a point is not reached is about the tests that lead there.
    boolean isAboutReaching = obligation.goal().equals(Terms.FALSE);
    alwaysFails =
        isAboutReaching
            ? obligation.path().facts().isEmpty()
                && !UNKNOWN_OUTCOME.contains(obligation.claim().key())
            : solver.follows(facts, Terms.not(obligation.goal()));
    PlaceNames names = PlaceNames.at(execution, obligation, source);
    Set<Term> inputs = Inputs.of(isAboutReaching ? latestFirst(facts) : List.of(obligation.goal()));
    NearestFacts knowledge = new NearestFacts(solver, facts, obligation.path(), names);
    List<Term> known =
        knowledge
            .about(isAboutReaching ? inputs : failingInputs(solver, facts), MOST_FACTS)
            .stream()
            .filter(form -> !isRequired(names.asCode(form)))
            .toList();
    Optional<String> lost =
        alwaysFails || isAboutReaching || wrapping != null
            ? Optional.empty()
            : new LostFacts(solver, facts, execution.symbolic(), names, source)
                .find(obligation.goal());
    hasLostFact = lost.isPresent();

    FailingValues shown =
        new FailingValues(names, PlaceNames.onEntry(execution, source.onEntry()), source.line());
    // After a loop or a forgotten fact, the first values say little about the failure.
    boolean isDirect = !hasLostFact && !execution.hasLoopOn(obligation.path());
    List<Variable> parameters = execution.program().routine().parameters();
    Term plainGoal = Inputs.withoutNullCases(obligation.goal());
    if (isDirect || isAboutReaching || names.sourceForm(plainGoal).isEmpty()) {
      shown.add(parameters.stream().filter(inputs::contains).toList(), isDirect);
      shown.fill(inputs, isDirect);
    }
    shown.addWritten(plainGoal);
    shown.addElements(plainGoal);
    if (hasLostFact) {
      shown.add(inputs.stream().filter(Inputs::isAliasing).toList(), false);
    }
    if (isDirect) {
      Set<Term> related = Inputs.related(inputs, facts, 3);
      related.removeIf(input -> !parameters.contains(Inputs.holderOf(input)));
      shown.add(related, true);
    }
    shown.fill(knowledge.inputsOf(known), false);
    List<Overflows.Overflow> overflows = overflows();
    List<Term> probes =
        overflows.stream().filter(this::isOnPath).map(Overflows.Overflow::wraps).toList();
    Optional<Map<Term, Literal>> values = solver.counterexample(facts, goal, shown.shown(), probes);
    wrapping = culprit(overflows, values.orElse(Map.of()), solver, houdini);

    add(Detail.KNOWN, known.stream().map(names::asCode).collect(Collectors.joining(", ")));
    add(Detail.COUNTEREXAMPLE, values.map(shown::say).orElse(""));
    add(Detail.LOST, lost.orElse(""));
  }

  /** Finds a contract that proves this obligation, and the others that its message stands for. */
  public void suggest(
      Solver solver, Houdini houdini, MethodSource source, List<Assessment> message) {
    List<Obligation> all =
        message.stream()
            .map(Assessment::obligation)
            .toList(); // A guard could prove what a loop leaves undone only by keeping its range
    // empty.
    if (Quantifier.occursIn(obligation.goal()) && execution.hasLoopOn(obligation.path())) {
      return;
    }
    if (assessment.verdict() == Verdict.REFUTED
        && !alwaysFails
        && all.stream().noneMatch(each -> each.goal().equals(Terms.FALSE))) {
      Suggestions suggestions = new Suggestions(solver, houdini, execution, source, all);
      // A value that the code takes care to test is not meant to be good at all times.
      Optional<Help> help =
          suggestions.guard().or(() -> hasLostFact ? Optional.empty() : suggestions.elsewhere());
      help.map(Detail::new).ifPresent(reasons::add);
    }
  }

  /** Java's arithmetic wraps and a contract's does not, but that would read as a contradiction. */
  private boolean isRequired(String fact) {
    return List.of(words.required().split(" && ")).contains(fact);
  }

  private static List<Term> latestFirst(List<Term> facts) {
    List<Term> reversed = new ArrayList<>();
    facts.forEach(fact -> reversed.add(0, fact));
    return reversed;
  }

  private Set<Term> failingInputs(Solver solver, List<Term> facts) {
    List<Term> parts = Terms.conjuncts(Inputs.withoutNullCases(obligation.goal()));
    BitSet open = parts.size() > 1 ? solver.implied(facts, parts) : new BitSet();
    open.flip(0, parts.size());
    return Inputs.of(open.stream().mapToObj(parts::get).toList());
  }

  private boolean isOnPath(Overflows.Overflow overflow) {
    return overflow.path() == obligation.path();
  }

  /**
   * An operation that wraps in the counterexample, or else one that can in an earlier iteration.
   */
  private Overflows.@Nullable Overflow culprit(
      List<Overflows.Overflow> overflows,
      Map<Term, Literal> values,
      Solver solver,
      Houdini houdini) {
    Set<Term> inGoal = Traversal.subterms(obligation.goal());
    List<Overflows.Overflow> wrapped =
        overflows.stream()
            .filter(each -> isOnPath(each) && Terms.TRUE.equals(values.get(each.wraps())))
            .toList();
    List<Overflows.Overflow> feeding =
        overflows.stream().filter(each -> feeds(each, inGoal)).toList();
    return wrapped.stream()
        .filter(each -> inGoal.contains(each.operation().exact()))
        .findFirst()
        .or(() -> canWrap(feeding, solver, houdini))
        .or(() -> wrapped.stream().findFirst())
        .or(() -> canWrap(overflows, solver, houdini))
        .or(() -> overflows.stream().findFirst())
        .orElse(null);
  }

  private static boolean feeds(Overflows.Overflow overflow, Set<Term> inGoal) {
    return overflow.operation().exact().arguments().stream()
        .anyMatch(operand -> !(operand instanceof Literal) && inGoal.contains(operand));
  }

  private static Optional<Overflows.Overflow> canWrap(
      List<Overflows.Overflow> overflows, Solver solver, Houdini houdini) {
    return overflows.stream()
        .limit(MOST_OVERFLOWS_TRIED)
        .filter(
            each ->
                solver.decide(houdini.facts(each.path()), Terms.not(each.wraps()))
                    == Verdict.REFUTED)
        .findFirst();
  }

  public Finding finding() {
    Claim claim = obligation.claim();
    List<Detail> details = new ArrayList<>();
    String head = alwaysFails ? words.head().certain() : words.head().possible();
    Key key = claim.key();
    if (assessment.verdict() == Verdict.UNDECIDED) {
      key = Key.TIMEOUT;
      head += ": the solver could not decide it within its budget";
    } else if (wrapping != null) {
      key = Key.OVERFLOW;
      String cause = overflow(wrapping);
      boolean fits = (head + ", because " + cause).length() <= LONGEST_HEAD;
      head += ", because " + (fits ? cause : "of an overflow");
      if (!fits) {
        details.add(new Detail("cause", cause));
      }
    }
    if (missing != null) {
      details.add(new Detail("missing", missing.source()));
    }
    if (!words.required().isEmpty()) {
      details.add(new Detail(Detail.REQUIRED, words.required()));
    }
    details.addAll(reasons);
    if (execution.program().precision() == Precision.COARSE) {
      details.add(
          new Detail("note", "the method was checked with less precision, for want of steps"));
    }
    String lead = words.lead().isEmpty() ? "" : words.lead() + ": ";
    return new Finding(key, claim.key(), claim.site(), lead + head, details);
  }

  private String overflow(Overflows.Overflow overflow) {
    Site site = overflow.operation().site();
    return Headline.quote(site.text())
        + (site.line() == obligation.claim().site().line() ? "" : " at line " + site.line())
        + " can overflow "
        + overflow.operation().domain().name().toLowerCase(Locale.ROOT);
  }

  private void add(String label, String text) {
    if (!text.isEmpty()) {
      reasons.add(new Detail(label, text));
    }
  }
}
