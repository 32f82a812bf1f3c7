package dev.assay.verify.explain;

import static dev.assay.finding.Headline.quote;

import dev.assay.core.Statement;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.ExecutionHistory;
import dev.assay.verify.execute.ExecutionHistory.HeapChange;
import dev.assay.verify.execute.ExecutionHistory.HeapRead;
import dev.assay.verify.execute.SymbolicValues;
import dev.assay.verify.explain.MethodSource.Callee;
import dev.assay.verify.explain.MethodSource.Knowledge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the call or write because of which a fact was forgotten. It supposes, from the goal
 * backward, that each left the heap as it was, until the goal follows.
 */
final class LostFacts {
  private static final int MOST_CAUSES = 8;
  private static final int MOST_TERMS = 400;

  private final Solver solver;
  private final List<Term> facts;
  private final SymbolicValues symbolic;
  private final ExecutionHistory history;
  private final PlaceNames names;
  private final MethodSource source;
  private final Map<Object, Cause> causes = new LinkedHashMap<>();
  private final Deque<Term> pending = new ArrayDeque<>();

  /** What would hold had nothing been forgotten there. */
  private record Cause(List<Term> kept, boolean isRepeatedCall, Supplier<String> sentence) {}

  LostFacts(
      Solver solver,
      List<Term> facts,
      SymbolicValues symbolic,
      PlaceNames names,
      MethodSource source) {
    this.solver = solver;
    this.facts = facts;
    this.symbolic = symbolic;
    this.history = symbolic.history();
    this.names = names;
    this.source = source;
  }

  Optional<String> find(Term goal) {
    collect(goal);
    if (causes.isEmpty() || !follows(goal, List.copyOf(causes.values()))) {
      return Optional.empty();
    }
    List<Cause> undone = new ArrayList<>();
    for (Cause cause : causes.values()) {
      undone.add(0, cause);
      if (follows(Terms.FALSE, undone)) {
        // It is known to make that change.
        undone.remove(0);
      } else if (follows(goal, undone)) {
        return Optional.of(
            undone.stream()
                .filter(each -> each.isRepeatedCall() && isNeeded(each, undone, goal))
                .findFirst()
                .orElse(cause)
                .sentence()
                .get());
      }
    }
    return Optional.empty();
  }

  private boolean isNeeded(Cause cause, List<Cause> among, Term goal) {
    return !follows(goal, among.stream().filter(each -> !each.equals(cause)).toList());
  }

  private boolean follows(Term goal, List<Cause> undone) {
    List<Term> all = new ArrayList<>(facts);
    undone.forEach(cause -> all.addAll(cause.kept()));
    return solver.follows(all, goal);
  }

  private void collect(Term goal) {
    Set<Term> seen = new HashSet<>();
    pending.add(goal);
    while (!pending.isEmpty() && seen.size() < MOST_TERMS && causes.size() < MOST_CAUSES) {
      Term term = pending.remove();
      if (seen.add(term)) {
        pending.addAll(term.arguments());
        if (term instanceof Application read) {
          havocked(read);
        } else if (term instanceof Variable unknown) {
          askedAgain(unknown);
        } else if (Terms.is(term, Op.IF)) {
          overwritten(term);
        }
      }
    }
  }

  private void add(Object key, Term kept, boolean isRepeatedCall, Supplier<String> sentence) {
    causes
        .computeIfAbsent(key, unused -> new Cause(new ArrayList<>(), isRepeatedCall, sentence))
        .kept()
        .add(kept);
  }

  private void havocked(Application read) {
    HeapChange change = history.changeAt(read.symbol().version());
    if (change == null) {
      return;
    }
    Symbol symbol = read.symbol().atVersion(0);
    Statement.Loop loop = change.loop();
    Site site = loop == null ? change.site() : callThatHavocs(loop.body(), symbol);
    if (loop != null && (site == null || loop.body().any(step -> writes(step, symbol)))) {
      return;
    }
    Term before = change.before().read(symbol, read.arguments());
    pending.add(before);
    add(
        site == null ? read.symbol().version() : site,
        Terms.same(read, before),
        false,
        () ->
            site == null
                ? "this code runs later, and " + place(read) + " may have changed by then"
                : mayChange(site, read) + source.callee(site).map(LostFacts::why).orElse(""));
  }

  private static boolean writes(Statement step, Symbol symbol) {
    return step instanceof Statement.Write write && write.place().symbol().equals(symbol);
  }

  private static @Nullable Site callThatHavocs(Statement step, Symbol symbol) {
    if (step instanceof Statement.Havoc havoc) {
      return havoc.frame().symbols().test(symbol) ? havoc.site() : null;
    }
    for (Statement child : step.children()) {
      Site found = callThatHavocs(child, symbol);
      if (found != null) {
        return step instanceof Statement.Inline helper ? helper.site() : found;
      }
    }
    return null;
  }

  private void overwritten(Term choice) {
    Term isSamePlace = choice.arguments().get(0);
    Site site = history.writeUnder(isSamePlace);
    if (site != null) {
      add(site, Terms.not(isSamePlace), false, () -> mayChange(site, choice) + alias(isSamePlace));
    }
  }

  private String alias(Term isSamePlace) {
    Term first = Terms.conjuncts(isSamePlace).get(0);
    List<String> sides =
        first.arguments().stream().flatMap(side -> names.say(side).stream()).toList();
    boolean isObject = Inputs.isAliasing(first);
    if (!Terms.is(first, Op.SAME) || sides.size() != 2 || names.isIllTyped(first)) {
      return isObject ? "; what it writes may be part of the same object" : "";
    }
    String relation = isObject ? " may be the same object" : " may be equal";
    return "; " + quote(sides.get(0)) + " and " + quote(sides.get(1)) + relation;
  }

  /** Two calls that are written alike, or two reads of a volatile field, are two unknowns. */
  private void askedAgain(Variable unknown) {
    Site call = symbolic.originOf(unknown);
    List<HeapRead> places = history.placesOf(unknown);
    boolean isVolatile =
        places.stream().anyMatch(place -> place.symbol().storage() == Symbol.Storage.VOLATILE);
    Callee callee = call == null ? null : source.callee(call).orElse(null);
    if (!isVolatile && (callee == null || callee.knowledge() == Knowledge.CONTRACT)) {
      return;
    }
    for (Term other : Traversal.subterms(facts)) {
      if (!(other instanceof Variable) || other.equals(unknown) || other.sort() != unknown.sort()) {
        continue;
      }
      Site earlier = symbolic.originOf(other);
      if (isVolatile && history.placesOf(other).contains(places.get(0))) {
        String sentence = place(unknown) + " is volatile, so each read may give another value";
        add(unknown, Terms.same(unknown, other), true, () -> sentence);
      } else if (call != null
          && callee != null
          && earlier != null
          && earlier.text().equals(call.text())) {
        add(
            List.of(unknown, other),
            Terms.same(unknown, other),
            true,
            () -> mayDiffer(call, callee, earlier));
      }
    }
  }

  private static String mayDiffer(Site call, Callee callee, Site earlier) {
    String why =
        switch (callee.knowledge()) {
          case OVERRIDABLE -> " can be overridden";
          case NO_CONTRACT -> " has no contract";
          case OPEN_BODY, BODY, CONTRACT -> " is not `@Pure`";
        };
    return quote(call.text()) + why + ", so it may not give what it gave at line " + earlier.line();
  }

  private String mayChange(Site site, Term value) {
    String culprit = source.callee(site).map(call -> quote(call.name())).orElse("the write");
    return culprit + " at line " + site.line() + " may change " + place(value);
  }

  private static String why(Callee callee) {
    return switch (callee.knowledge()) {
      case NO_CONTRACT -> "; it has no contract";
      case OVERRIDABLE -> "; it can be overridden";
      case OPEN_BODY -> "; it runs code that has no contract";
      case BODY -> "; it writes such state, and no `@Ensures` says how";
      case CONTRACT -> "; its contract allows that";
    };
  }

  private String place(Term value) {
    return names
        .say(value)
        .or(
            () ->
                history.placesOf(value).stream()
                    .flatMap(place -> names.sayPlace(place).stream())
                    .findFirst())
        .map(text -> quote(text))
        .orElse("what is read here");
  }
}
