package dev.assay.verify.execute;

import dev.assay.logic.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts that hold at a point, as a list that shares its start with the earlier points'. */
public final class PathCondition {
  static final PathCondition START = new PathCondition(null, null, Set.of(), false);

  private final @Nullable PathCondition parent;
  private final @Nullable Fact last;
  private final int length;
  private final boolean mayWrap;
  private final Set<HornVariable> kappas;

  private PathCondition(
      @Nullable PathCondition parent,
      @Nullable Fact last,
      Set<HornVariable> kappas,
      boolean mayWrap) {
    this.mayWrap = mayWrap;
    this.parent = parent;
    this.last = last;
    this.length = parent == null ? 0 : parent.length + 1;
    this.kappas = kappas;
  }

  PathCondition then(Fact fact) {
    Set<HornVariable> added =
        fact instanceof Fact.Inferred inferred ? Set.of(inferred.kappa()) : Set.of();
    return new PathCondition(
        this, fact, union(kappas, added), mayWrap || fact instanceof Fact.MayWrap);
  }

  /** The Horn variables that the facts assume. */
  public Set<HornVariable> kappas() {
    return kappas;
  }

  /** Whether any operation on it may wrap. */
  public boolean mayWrap() {
    return mayWrap;
  }

  /** The facts, oldest first. */
  public List<Fact> facts() {
    return since(START);
  }

  /** The last few facts, oldest first. */
  public List<Fact> latest(int count) {
    PathCondition start = this;
    while (start.parent != null && length - start.length < count) {
      start = start.parent;
    }
    return since(start);
  }

  public int length() {
    return length;
  }

  /** This path where the condition holds, and the other one elsewhere. */
  PathCondition merge(Term condition, PathCondition other) {
    PathCondition left = this;
    PathCondition right = other;
    while (left != right) {
      if (left.length >= right.length) {
        left = Objects.requireNonNull(left.parent);
      } else {
        right = Objects.requireNonNull(right.parent);
      }
    }
    Fact either = new Fact.Either(condition, since(left), other.since(left));
    return new PathCondition(left, either, union(kappas, other.kappas), mayWrap || other.mayWrap);
  }

  private List<Fact> since(PathCondition ancestor) {
    List<Fact> facts = new ArrayList<>(length - ancestor.length);
    for (PathCondition path = this; path != ancestor; path = Objects.requireNonNull(path.parent)) {
      facts.add(Objects.requireNonNull(path.last));
    }
    Collections.reverse(facts);
    return facts;
  }

  private static Set<HornVariable> union(Set<HornVariable> some, Set<HornVariable> more) {
    if (some == more || some.containsAll(more)) {
      return some;
    }
    Set<HornVariable> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }
}
