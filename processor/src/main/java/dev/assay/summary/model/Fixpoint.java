package dev.assay.summary.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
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

  /** For each key that is still being solved, the keys whose equations have read it. */
  private final Map<K, Set<K>> readers = new HashMap<>();

  private final Set<K> pending = new LinkedHashSet<>();
  private @Nullable K current;

  /** The equation computes one key's value, and calls {@link #get} for those that it needs. */
  public Fixpoint(V least, Function<K, V> equation) {
    this.least = least;
    this.equation = equation;
  }

  /** The solution for a key or, when called from an equation, the approximation so far. */
  public V get(K key) {
    if (values.putIfAbsent(key, least) == null) {
      readers.put(key, new HashSet<>());
      pending.add(key);
    }
    if (current == null) {
      solve();
    } else if (readers.containsKey(key)) {
      readers.get(key).add(current);
    }
    return values.getOrDefault(key, least);
  }

  private void solve() {
    try {
      while (!pending.isEmpty()) {
        K key = pending.iterator().next();
        pending.remove(key);
        current = key;
        V value = equation.apply(key);
        if (!value.equals(values.put(key, value))) {
          pending.addAll(readers.getOrDefault(key, Set.of()));
        }
      }
      readers.clear();
    } finally {
      // If an equation failed, approximations must not pass for solutions.
      readers.keySet().forEach(values::remove);
      readers.clear();
      pending.clear();
      current = null;
    }
  }
}
