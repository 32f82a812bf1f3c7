package dev.assay.summary.model;

import dev.assay.contract.model.DeclaredEffects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Where an object that a body handles comes from. Each root is a parameter's index, {@link
 * #RECEIVER} or {@link #ELSEWHERE}. The object was allocated during the call, or is one of the
 * roots, or is owned by one: held in a field that only gets new objects. So it is fresh to a caller
 * for which every root is fresh.
 */
public record Origin(Set<Integer> roots) {
  public static final int RECEIVER = DeclaredEffects.RECEIVER;
  public static final int ELSEWHERE = -2;

  /** Made during the call, or null. */
  public static final Origin FRESH = new Origin(Set.of());

  /** Any object at all. */
  public static final Origin SHARED = of(ELSEWHERE);

  public static Origin of(int root) {
    return new Origin(Set.of(root));
  }

  public boolean isFresh() {
    return roots.isEmpty();
  }

  public Origin or(Origin other) {
    if (isFresh() || other.isFresh()) {
      return isFresh() ? other : this;
    }
    SortedSet<Integer> all = new TreeSet<>(roots);
    all.addAll(other.roots);
    return new Origin(all);
  }

  /** This origin as a caller sees it, given the origins of the receiver and the arguments. */
  public Origin inCaller(IntFunction<Origin> operands) {
    Origin result = FRESH;
    for (int root : roots) {
      result = result.or(root == ELSEWHERE ? SHARED : operands.apply(root));
    }
    return result;
  }
}
