package dev.assay.summary.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The least solution of monotone equations, found on demand. It is unique, so it does not depend on
 * the order of the questions, and a long chain of dependencies needs no stack.
 */
public final class Fixpoint<K, V> {
  private final V least;
  private final Function<K, V> equation;
  private final Map<K, V> values = new HashMap<>();

  /** The keys that are still being solved, in the order in which they were met. */
  private final List<Unsolved<K>> inOrder = new ArrayList<>();

  private Map<K, Unsolved<K>> unsolved = new HashMap<>();
  private final BitSet untried = new BitSet();
  private final BitSet stale = new BitSet();
  private @Nullable Unsolved<K> current;

  /**
   * @param readers the positions of the keys whose equations have read it
   */
  private record Unsolved<K>(K key, int position, Set<Integer> readers) {}

  /** The equation computes one key's value, and calls {@link #get} for those that it needs. */
  public Fixpoint(V least, Function<K, V> equation) {
    this.least = least;
    this.equation = equation;
  }

  /** The solution for a key or, when called from an equation, the approximation so far. */
  public V get(K key) {
    V known = values.putIfAbsent(key, least);
    if (known == null) {
      Unsolved<K> added = new Unsolved<>(key, inOrder.size(), new HashSet<>());
      inOrder.add(added);
      unsolved.put(key, added);
      untried.set(added.position());
    }
    Unsolved<K> reader = current;
    if (reader == null) {
      return known != null ? known : solve(key);
    }
    Unsolved<K> read = unsolved.get(key);
    if (read != null) {
      read.readers().add(reader.position());
    }
    return known != null ? known : least;
  }

  /** Sweeps from the latest key to the first, so that most are computed after all they read. */
  private V solve(K wanted) {
    try {
      int sweep = -1;
      while (!untried.isEmpty() || !stale.isEmpty()) {
        if (untried.isEmpty()) {
          sweep = stale.previousSetBit(sweep);
          sweep = sweep < 0 ? stale.length() - 1 : sweep;
          update(sweep--);
        } else {
          update(untried.length() - 1);
          sweep = -1;
        }
      }
      inOrder.clear();
      return values.getOrDefault(wanted, least);
    } finally {
      // If an equation failed, approximations must not pass for solutions.
      inOrder.forEach(each -> values.remove(each.key()));
      inOrder.clear();
      unsolved = new HashMap<>();
      untried.clear();
      stale.clear();
      current = null;
    }
  }

  private void update(int position) {
    Unsolved<K> next = inOrder.get(position);
    untried.clear(position);
    stale.clear(position);
    current = next;
    V value = equation.apply(next.key());
    if (!value.equals(values.put(next.key(), value))) {
      next.readers().forEach(stale::set);
    }
  }
}
