package dev.assay.summary.model;

import com.google.common.collect.ImmutableSet;
import dev.assay.contract.model.EffectKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers what bodies may do, through calls and recursion, and explains why. */
public final class Summaries {
  private static final int SHORT = 32;

  private final Fixpoint<Behaviour, Set<Action>> actions = new Fixpoint<>(Set.of(), this::infer);

  private final Map<Action, Action> interned = new HashMap<>();
  private final int limit;

  /** A summary with more than {@code limit} actions stops listing fields, and may touch any. */
  public Summaries(int limit) {
    this.limit = limit;
  }

  /** All that a body may do, apart from what it does to objects that it made. */
  public Set<Action> of(Behaviour behaviour) {
    return actions.get(behaviour);
  }

  /** Each action of the steps, in their order. */
  public Collection<Occurrence> occurrences(List<Step> steps) {
    return occurrences(steps, new IdentityHashMap<>());
  }

  /** A shortest chain of steps from an occurrence down to its cause. */
  public List<Step.Label> explain(Occurrence start) {
    Deque<Trail> trails = new ArrayDeque<>(List.of(new Trail(start, null)));
    Set<Occurrence.Source> seen = new HashSet<>();
    while (true) {
      // An action is in a least fixpoint only if some finite chain leads to it.
      Trail trail = trails.remove();
      Occurrence.Source source = trail.last().source();
      if (source == null) {
        return trail.labels();
      } else if (seen.add(source)) {
        for (Occurrence next : occurrences(source.behaviour().steps())) {
          if (next.action().equals(source.action())) {
            trails.add(new Trail(next, trail));
          }
        }
      }
    }
  }

  /** Puts occurrences at one site in an order that does not depend on how they were inferred. */
  public static Comparator<List<Step.Label>> shortestFirst() {
    return Comparator.<List<Step.Label>>comparingInt(List::size)
        .thenComparing(chain -> chain.get(chain.size() - 1).site().line())
        .thenComparing(chain -> chain.stream().map(Step.Label::text).toList().toString());
  }

  private Set<Action> infer(Behaviour behaviour) {
    Set<Action> found = new LinkedHashSet<>();
    occurrences(behaviour.steps()).forEach(occurrence -> found.add(occurrence.action()));
    return compact(found.size() > limit ? widen(found, of(behaviour)) : found);
  }

  /** Callers repeat their callees' actions, so long summaries are most of what is kept. */
  private Set<Action> compact(Set<Action> found) {
    return found.size() <= SHORT
        ? found
        : found.stream()
            .map(action -> interned.computeIfAbsent(action, first -> first))
            .collect(ImmutableSet.toImmutableSet());
  }

  /** Keeps what was known before, so that the fixpoint still only grows. */
  private static Set<Action> widen(Set<Action> found, Set<Action> before) {
    Set<Action> widened = new LinkedHashSet<>(before);
    found.stream().filter(action -> !namesField(action)).forEach(widened::add);
    widened.add(new Action.Perform(EffectKind.STATE));
    widened.addAll(List.of(Action.Exposure.values()));
    return widened;
  }

  private static boolean namesField(Action action) {
    return action instanceof Action.Access
        || (action instanceof Action.Write write && write.place() instanceof HeapLocation.Field);
  }

  /** Groups can be shared, as when one lambda is called twice, so each is visited once. */
  private Collection<Occurrence> occurrences(
      List<Step> steps, Map<Step, Collection<Occurrence>> groups) {
    Set<Occurrence> found = new LinkedHashSet<>();
    for (Step step : steps) {
      if (step instanceof Step.Act act) {
        found.add(new Occurrence(act.action(), act.label(), null));
      } else if (step instanceof Step.Call call) {
        addCall(call, groups, found);
      } else if (step instanceof Step.Group group) {
        Collection<Occurrence> inner = groups.get(group);
        if (inner == null) {
          inner = occurrences(group.steps(), groups);
          groups.put(group, inner);
        }
        inner.stream().filter(each -> group.escapes().test(each.action())).forEach(found::add);
      } else if (step instanceof Step.Translated inner) {
        for (Occurrence each : occurrences(inner.steps(), groups)) {
          for (Action action : inner.translation().apply(each.action())) {
            found.add(new Occurrence(action, each.label(), each.source()));
          }
        }
      } else if (step instanceof Step.Defer later) {
        for (Action action : of(later.code())) {
          if (action instanceof Action.Access access && !access.isWrite()) {
            found.add(new Occurrence(access.offSelf(), later.label(), null));
          } else if (action == Action.Exposure.READS_ANY_FIELD) {
            found.add(new Occurrence(action, later.label(), null));
          }
        }
      }
    }
    return found;
  }

  private void addCall(
      Step.Call call, Map<Step, Collection<Occurrence>> groups, Set<Occurrence> found) {
    for (Action action : of(call.callee())) {
      Occurrence.Source source = new Occurrence.Source(call.callee(), action);
      if (action instanceof Action.RunParameter run) {
        found.addAll(occurrences(call.functions().apply(run.index()), groups));
      } else if (action instanceof Action.OnObject access) {
        for (int root : Origin.of(access.root()).inCaller(call.operands()).roots()) {
          found.add(new Occurrence(access.on(root), call.label(), source));
        }
      } else {
        found.add(new Occurrence(action, call.label(), source));
      }
    }
  }

  private record Trail(Occurrence last, @Nullable Trail before) {
    List<Step.Label> labels() {
      List<Step.Label> labels = new ArrayList<>();
      for (Trail trail = this; trail != null; trail = trail.before) {
        labels.add(0, trail.last.label());
      }
      return labels;
    }
  }
}
