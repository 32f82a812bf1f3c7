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
public final class Path {
  static final Path START = new Path(null, null, Set.of(), false);

  private final @Nullable Path parent;
  private final @Nullable Fact last;
  private final int length;
  private final boolean mayWrap;
  private final Set<Hypothesis> hypotheses;

  private Path(
      @Nullable Path parent, @Nullable Fact last, Set<Hypothesis> hypotheses, boolean mayWrap) {
    this.mayWrap = mayWrap;
    this.parent = parent;
    this.last = last;
    this.length = parent == null ? 0 : parent.length + 1;
    this.hypotheses = hypotheses;
  }

  Path then(Fact fact) {
    Set<Hypothesis> added =
        fact instanceof Fact.Inferred inferred ? Set.of(inferred.hypothesis()) : Set.of();
    return new Path(this, fact, union(hypotheses, added), mayWrap || fact instanceof Fact.MayWrap);
  }

  /** The hypotheses on which the facts rest. */
  public Set<Hypothesis> hypotheses() {
    return hypotheses;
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
    Path start = this;
    while (start.parent != null && length - start.length < count) {
      start = start.parent;
    }
    return since(start);
  }

  public int length() {
    return length;
  }

  /** This path where the condition holds, and the other one elsewhere. */
  Path merge(Term condition, Path other) {
    Path left = this;
    Path right = other;
    while (left != right) {
      if (left.length >= right.length) {
        left = Objects.requireNonNull(left.parent);
      } else {
        right = Objects.requireNonNull(right.parent);
      }
    }
    Fact either = new Fact.Either(condition, since(left), other.since(left));
    return new Path(left, either, union(hypotheses, other.hypotheses), mayWrap || other.mayWrap);
  }

  private List<Fact> since(Path ancestor) {
    List<Fact> facts = new ArrayList<>(length - ancestor.length);
    for (Path path = this; path != ancestor; path = Objects.requireNonNull(path.parent)) {
      facts.add(Objects.requireNonNull(path.last));
    }
    Collections.reverse(facts);
    return facts;
  }

  private static Set<Hypothesis> union(Set<Hypothesis> some, Set<Hypothesis> more) {
    if (some == more || some.containsAll(more)) {
      return some;
    }
    Set<Hypothesis> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }
}
