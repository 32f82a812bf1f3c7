package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.HornVariable.LoopHead;
import dev.assay.verify.infer.LoopSweep.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Candidate invariants about all elements: what a loop has written or tested so far, and what the
 * goals want of an element, over the part that the loop has passed. A loop gets them only if an
 * unproved goal reads elements that it deals with.
 */
final class ElementCandidates {
  private static final int MOST_FOR_ONE_LOOP = 48;
  private static final int MOST_PROPERTIES = 8;
  private static final int MOST_LOOPS = 12;
  private static final int MOST_FACTS = 60;

  private final Variable index = Quantifier.newIndex("k");
  private final Map<HornVariable, Set<Term>> byLoop = new HashMap<>();
  private final Map<ElementProperty, List<ElementRead>> readsOfProperties = new HashMap<>();

  ElementCandidates(
      HornSystem system, Collection<Goal> goals, Set<HornVariable> kappas, Steps steps) {
    for (Execution execution : system.executions()) {
      List<LoopHead> loops = execution.loops().stream().filter(kappas::contains).toList();
      Set<Goal> wanted = new LinkedHashSet<>();
      for (Goal goal : loops.isEmpty() || loops.size() > MOST_LOOPS ? List.<Goal>of() : goals) {
        steps.spend(loops.size());
        if (loops.stream().anyMatch(goal.path().kappas()::contains)) {
          List<Fact> facts = goal.path().latest(MOST_FACTS);
          steps.spend(facts.size());
          Term condition =
              Traversal.substitute(goal.condition(), ElementProperty.namedElements(facts));
          if (isAboutElements(condition)) {
            wanted.add(new Goal(goal.path(), condition));
            wanted.add(new Goal(goal.path(), ElementProperty.beforeCopies(condition, facts)));
          }
        }
      }
      if (!wanted.isEmpty()) {
        propose(loops.stream().map(LoopSweep::new).toList(), wanted);
      }
    }
  }

  /** The test of an element that only chooses between two values does not count. */
  private static boolean isAboutElements(Term goal) {
    return Quantifier.occursIn(goal)
        || Traversal.reachable(List.of(goal), Traversal::operands).stream()
            .anyMatch(part -> ElementRead.of(part) != null);
  }

  Set<Term> at(HornVariable kappa) {
    return byLoop.getOrDefault(kappa, Set.of());
  }

  private void propose(List<LoopSweep> loops, Set<Goal> goals) {
    Set<ElementProperty> properties = new LinkedHashSet<>();
    goals.forEach(goal -> properties.addAll(ElementProperty.of(goal.condition(), index)));
    Set<Term> earlier = new LinkedHashSet<>();
    for (int i = 0; i < loops.size(); i++) {
      LoopSweep loop = loops.get(i);
      Set<Term> found = new LinkedHashSet<>();
      // What was shown before must survive this loop's writes.
      earlier.stream()
          .map(loop::atHead)
          .filter(each -> each != null && loop.head.varies(each) && !loop.head.stores().isEmpty())
          .limit(MOST_FOR_ONE_LOOP / 2)
          .forEach(found::add);
      List<LoopSweep> later = loops.subList(i + 1, loops.size());
      List<ElementRead> reads = withSources(later, ElementRead.within(restingOn(loop.head, goals)));
      addWritten(loop, reads, found);
      addTested(loop, reads, found);
      int used = 0;
      for (ElementProperty each : properties) {
        if (used < MOST_PROPERTIES && addWanted(loop, later, each, found)) {
          used++;
        }
      }
      found.removeIf(each -> !Quantifier.occursIn(each) || !loop.head.canState(each));
      Set<Term> kept = new LinkedHashSet<>(found.stream().limit(MOST_FOR_ONE_LOOP).toList());
      byLoop.put(loop.head, kept);
      earlier.addAll(kept);
    }
  }

  /**
   * The goals for which all that the loop has done matters: quantified ones, and those after it.
   */
  private static List<Term> restingOn(LoopHead head, Set<Goal> goals) {
    return goals.stream()
        .filter(
            goal ->
                Quantifier.occursIn(goal.condition())
                    || (goal.path().kappas().contains(head) && !head.endsInBody(goal.path())))
        .map(Goal::condition)
        .toList();
  }

  /** The reads, and those from which a loop copies to their arrays. */
  private static List<ElementRead> withSources(List<LoopSweep> loops, List<ElementRead> wanted) {
    List<ElementRead> reads = new ArrayList<>(wanted);
    for (int i = loops.size() - 1; i >= 0; i--) {
      for (LoopHead.Store store : loops.get(i).head.stores()) {
        if (isWanted(ElementRead.of(store.place()), reads)) {
          reads.addAll(ElementRead.within(List.of(store.value())));
        }
      }
    }
    return reads;
  }

  /** A goal about the very element that a round handles needs nothing of the earlier ones. */
  private static boolean isWanted(@Nullable ElementRead access, List<ElementRead> reads) {
    return access != null
        && reads.stream()
            .anyMatch(
                read ->
                    read.source().equals(access.source()) && !read.index().equals(access.index()));
  }

  /** The elements that have been passed hold what was stored, and the others what they held. */
  private void addWritten(LoopSweep loop, List<ElementRead> reads, Set<Term> found) {
    LoopHead head = loop.head;
    for (LoopHead.Store store : head.stores()) {
      Application place = store.place();
      Term at = place.argument(1);
      if (!head.canState(place)
          || !isWanted(ElementRead.of(place), reads)
          || loop.direction(at) == 0) {
        continue;
      }
      Term element = head.read(place.symbol(), List.of(place.argument(0), index));
      Span passed = loop.passed(at);
      Term value = loop.inRoundOf(store.value(), at, index);
      if (value != null && !loop.hasVariableIn(value)) {
        found.add(over(passed, Terms.same(element, value)));
        found.add(over(passed, Terms.same(element, head.onEntry(value))));
      }
      Term isKept = Terms.same(element, head.onEntry(element));
      found.add(over(new Span(Terms.ZERO, passed.from()), isKept));
      found.add(over(new Span(passed.to(), Terms.arrayLength(place.argument(0))), isKept));
    }
  }

  /** The elements that have been passed met each test, or a flag says otherwise. */
  private void addTested(LoopSweep loop, List<ElementRead> reads, Set<Term> found) {
    for (Term test : loop.tests) {
      boolean needsFlag = loop.isOnlyBranch(test);
      for (ElementRead read : ElementRead.within(List.of(test))) {
        Term at = read.index();
        Term then =
            loop.head.canState(test) && isWanted(read, reads) && loop.direction(at) != 0
                ? loop.inRoundOf(test, at, index)
                : null;
        if (then != null) {
          Term claim = over(loop.passed(at), then);
          if (needsFlag) {
            addUnlessFlagged(loop, claim, found);
          } else {
            found.add(claim);
          }
        }
      }
    }
  }

  private static void addUnlessFlagged(LoopSweep loop, Term claim, Set<Term> found) {
    loop.flags().forEach(isSet -> found.add(Terms.or(isSet, claim)));
  }

  /**
   * Adds a property over the parts that the loop passes, and tells whether it bears on the loop.
   */
  private boolean addWanted(
      LoopSweep loop, List<LoopSweep> later, ElementProperty property, Set<Term> found) {
    Set<Object> sources = new HashSet<>();
    List<ElementRead> reads = readsOfProperties.computeIfAbsent(property, ElementProperty::reads);
    reads.forEach(read -> sources.add(read.source()));
    List<ElementRead> accesses =
        loop.accesses.stream().filter(each -> sources.contains(each.source())).toList();
    if (property.isStated()
        ? accesses.isEmpty() && reads.stream().noneMatch(loop::mayWrite)
        : !loop.storesIn(sources)) {
      return false;
    }
    Quantifier claim = property.claim();
    Term body = loop.atHead(before(later, claim.body()));
    Term from = loop.atHead(before(later, claim.from()));
    Term to = loop.atHead(before(later, claim.to()));
    if (body == null
        || (property.isStated()
            ? accesses.isEmpty() && !loop.head.varies(body)
            : loop.hasRunningValueIn(body))) {
      return false;
    }
    Span whole = new Span(from != null ? from : Terms.ZERO, to != null ? to : Terms.ZERO);
    found.add(over(whole, body));
    for (ElementRead access : accesses) {
      for (Span part : loop.partsOf(whole, access.index())) {
        found.add(over(part, body));
        if (property.isStated()) {
          addUnlessFlagged(loop, over(part, body), found);
        }
      }
    }
    if (property.isStated()) {
      Term some = Terms.not(over(whole, body));
      found.add(some);
      loop.flags().forEach(isSet -> found.add(Terms.implies(isSet, some)));
    }
    return true;
  }

  /** A term with the variables of later loops put back to their first values. */
  private static Term before(List<LoopSweep> later, Term term) {
    Term earlier = term;
    for (int i = later.size() - 1; i >= 0; i--) {
      LoopHead head = later.get(i).head;
      earlier =
          Traversal.rewrite(
              earlier,
              part ->
                  part instanceof Variable own && head.variables().contains(own)
                      ? head.onEntry(own)
                      : null);
    }
    return earlier;
  }

  private Term over(Span span, Term body) {
    return Quantifier.forall(index, span.from(), span.to(), body);
  }
}
