package dev.assay.lower.body;

import dev.assay.summary.effects.GetterAssumption;
import dev.assay.summary.model.Footprint;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;

/**
 * The overridable getters that a run does not take to read their fields. What it proves then holds
 * whatever overrides them later.
 *
 * @param getters is asked about each getter on which the run could rest
 * @param areSteady whether their overrides only return a constant or another field
 */
public record Doubts(Predicate<ExecutableElement> getters, boolean areSteady) {
  public static final Doubts NONE = new Doubts(getter -> false, false);
  public static final Doubts ALL = new Doubts(getter -> true, false);

  /** Doubts nothing, and collects the getters that another run could doubt. */
  public static Doubts noting(Set<ExecutableElement> asked) {
    return new Doubts(
        getter -> {
          asked.add(getter);
          return false;
        },
        false);
  }

  public boolean include(ExecutableElement getter) {
    return getters.test(getter);
  }

  public boolean includeAny(Collection<GetterAssumption> calls) {
    return !calls.isEmpty() && calls.stream().anyMatch(each -> include(each.getter()));
  }

  /** Code that calls a doubted getter may do anything. */
  public Footprint widen(Footprint footprint) {
    return includeAny(GetterAssumption.among(footprint.assumptions())) && !areSteady
        ? Footprint.EVERYTHING
        : footprint;
  }
}
