package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable.LoopHead;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How a loop moves through elements: which it reads and writes, and which it has passed. */
final class LoopSweep {
  private static final int MOST_FACTS = 60;
  private static final int MOST_FLAGS = 2;

  final LoopHead head;

  /** What the body tests, either way, and what holds whenever it goes round. */
  final Set<Term> tests = new LinkedHashSet<>();

  /** The writes, and the reads at an index that moves. */
  final List<ElementRead> accesses = new ArrayList<>();

  private final CounterCandidates counters;
  private final Set<Term> met = new HashSet<>();

  /** The indices {@code from <= i < to}. */
  record Span(Term from, Term to) {}

  LoopSweep(LoopHead head) {
    this.head = head;
    this.counters = new CounterCandidates(head, Set.of());
    Map<Term, Term> named = new HashMap<>();
    List<Term> found = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    for (HornClause back : head.backEdges()) {
      List<Fact> facts = back.path().latest(Math.min(MOST_FACTS, head.factsInBody(back)));
      named.putAll(ElementProperty.namedElements(facts));
      for (Fact fact : facts) {
        if (fact instanceof Fact.Known known) {
          found.add(known.condition());
        }
      }
      head.variables().forEach(variable -> values.add(back.instance().apply(variable)));
    }
    found.forEach(test -> met.add(Traversal.substitute(test, named)));
    for (Term condition : head.conditions()) {
      found.addAll(List.of(condition, Terms.not(condition)));
    }
    found.forEach(test -> tests.add(Traversal.substitute(test, named)));
    tests.removeIf(test -> test instanceof Literal || Terms.isNullTest(Terms.not(test)));
    values.addAll(tests);
    values.addAll(named.values());
    for (LoopHead.Store store : head.stores()) {
      accesses.add(
          new ElementRead(store.place(), store.place().argument(0), store.place().argument(1)));
      values.add(store.value());
    }
    ElementRead.within(values).stream()
        .filter(read -> head.varies(read.index()))
        .forEach(accesses::add);
  }

  /** Whether the loop stores elements of this kind, or may change a list. */
  boolean mayWrite(ElementRead read) {
    return read.term() instanceof Application place
        && (place.symbol().storage() == Symbol.Storage.DERIVED
            || head.stores().stream()
                .anyMatch(store -> store.place().symbol().key().equals(place.symbol().key())));
  }

  boolean storesIn(Set<Object> sources) {
    return head.stores().stream()
        .map(store -> ElementRead.of(store.place()))
        .anyMatch(place -> place != null && sources.contains(place.source()));
  }

  boolean hasVariableIn(Term term) {
    return Traversal.any(term, head.variables()::contains);
  }

  /** Whether the loop goes on either way after a test, which compares with no running value. */
  boolean isOnlyBranch(Term test) {
    return !met.contains(test) && !hasRunningValueIn(test);
  }

  /** Whether a term mentions a variable that the loop assigns, and that is no plain counter. */
  boolean hasRunningValueIn(Term term) {
    return head.variables().stream()
        .anyMatch(each -> step(each) == 0 && Traversal.mentions(term, each));
  }

  /** 1 if an index only goes up, -1 if it only goes down, and 0 if that is not plain. */
  int direction(Term index) {
    int direction = 0;
    Inequality sum = sum(index);
    for (Term atom : sum.atoms().stream().filter(head::varies).toList()) {
      NavigableSet<BigInteger> steps = counters.steps(atom);
      int own =
          steps.isEmpty() ? 0 : Integer.signum(steps.first().signum() + steps.last().signum());
      own *= sum.coefficient(atom).signum();
      if (own == 0 || own == -direction) {
        return 0;
      }
      direction = own;
    }
    return direction;
  }

  private static Inequality sum(Term index) {
    return Inequality.readings(index).get(0);
  }

  /** An index as the sum that it is unless it wraps. */
  private static Term exact(Term index) {
    return asTerm(sum(index));
  }

  /** The indices that an access has passed in earlier rounds. Its direction must be plain. */
  Span passed(Term index) {
    Term now = exact(index);
    Term first = head.onEntry(now);
    return direction(index) > 0 ? new Span(first, now) : new Span(next(now), next(first));
  }

  private static Term next(Term index) {
    return Terms.add(index, Terms.ONE);
  }

  /** The parts of a whole that an access may have dealt with. */
  List<Span> partsOf(Span whole, Term index) {
    if (!head.canState(index) || !head.varies(index)) {
      return List.of();
    } else if (direction(index) != 0) {
      Span passed = passed(index);
      return List.of(
          passed,
          direction(index) > 0
              ? new Span(whole.from(), passed.to())
              : new Span(passed.from(), whole.to()));
    }
    // A search closes in from both ends.
    List<Span> parts = new ArrayList<>();
    for (Variable end : head.variables()) {
      if (end.sort() == Sort.INTEGER && Traversal.mentions(index, end)) {
        parts.add(new Span(whole.from(), end));
        parts.add(new Span(end, whole.to()));
        parts.add(new Span(next(end), whole.to()));
      }
    }
    return parts;
  }

  /** A term as it was in the round in which the index was {@code at}; null if that is not plain. */
  @Nullable Term inRoundOf(Term term, Term index, Variable at) {
    Inequality sum = sum(index);
    List<Term> moving = sum.atoms().stream().filter(head::varies).toList();
    if (moving.size() != 1 || !sum.coefficient(moving.get(0)).abs().equals(BigInteger.ONE)) {
      return null;
    }
    Term counter = moving.get(0);
    BigInteger sign = sum.coefficient(counter);
    Inequality ahead = Inequality.atom(at).minus(sum).times(sign);
    Map<Term, Term> then = new HashMap<>();
    then.put(counter, asTerm(Inequality.atom(counter).plus(ahead)));
    for (Term other : head.variables()) {
      if (!other.equals(counter) && step(other) * step(counter) != 0) {
        Inequality moved =
            Inequality.atom(counter).plus(ahead).minus(Inequality.atom(head.onEntry(counter)));
        Inequality value = moved.times(BigInteger.valueOf((long) step(other) * step(counter)));
        then.put(other, asTerm(value.plus(Inequality.atom(head.onEntry(other)))));
      }
    }
    then.put(index, at);
    return Traversal.substitute(term, then);
  }

  private static Term asTerm(Inequality sum) {
    return sum.times(BigInteger.ONE.negate()).distance();
  }

  /** 1 or -1 if each round adds that to the variable, and otherwise 0. */
  private int step(Term variable) {
    NavigableSet<BigInteger> steps =
        variable.sort() == Sort.INTEGER ? counters.steps(variable) : new TreeSet<>();
    return steps.size() == 1 && steps.first().abs().equals(BigInteger.ONE)
        ? steps.first().signum()
        : 0;
  }

  /** For each variable that may record a find, that it has changed. */
  List<Term> flags() {
    return head.variables().stream()
        .filter(each -> head.onEntry(each) instanceof Literal && !each.sort().isFloating())
        .filter(each -> each.sort() != Sort.INTEGER || step(each) == 0)
        .limit(MOST_FLAGS)
        .map(each -> Terms.not(Terms.same(each, head.onEntry(each))))
        .toList();
  }

  /** A term of some other point as it reads at the head; null if it has no value there. */
  @Nullable Term atHead(Term term) {
    Map<Term, Term> carried = new HashMap<>();
    for (Variable variable : head.variables()) {
      if (head.onEntry(variable) instanceof Variable first
          && first.name().equals(variable.name())) {
        carried.put(first, variable);
      }
    }
    Term restated = reread(term, carried, new HashMap<>());
    return head.canState(restated) ? restated : null;
  }

  /** What was read on entry to the method stays so, for it may be an {@code old} value. */
  private Term reread(Term term, Map<Term, Term> carried, Map<Term, Term> done) {
    return Traversal.rewrite(
        term,
        part -> {
          ElementRead behind = Terms.is(part, Op.IF) ? ElementRead.behind(part) : null;
          if ((behind != null ? behind.term() : part) instanceof Application read
              && read.symbol().storage() != Symbol.Storage.NONE
              && (read.symbol().version() != 0 || behind != null)) {
            return head.read(
                read.symbol(),
                read.arguments().stream().map(each -> reread(each, carried, done)).toList());
          }
          return carried.get(part);
        },
        done);
  }
}
