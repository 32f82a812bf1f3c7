package dev.assay.solve.builtin.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The boolean variables. A literal is twice a variable's number, plus one if negated. One that the
 * search has not assigned still has a truth: an inequality's follows the present values, a
 * conjunction's follows its parts, and any other keeps the truth it had last.
 */
final class Propositions {
  /** The inequality {@code subject <= limit}. */
  record Atom(Unknown subject, Rational limit, int literal, @Nullable Atom earlier) {}

  /** One boolean variable. */
  static final class Proposition {
    @Nullable Atom atom;
    int @Nullable [] conjuncts;
    boolean assigned;
    boolean truth;

    /** The epoch in which {@link #truth} was last worked out. */
    int epoch;

    int level;

    /** The clause that forced it, with its literal first. */
    int @Nullable [] reason;

    boolean marked;

    /** The clauses that watch its positive and its negative literal. */
    @Nullable List<int[]> positiveWatchers;

    @Nullable List<int[]> negativeWatchers;
  }

  private Proposition[] all = new Proposition[64];
  private int count;
  private int epoch = 1;

  int fresh() {
    if (count == all.length) {
      all = Arrays.copyOf(all, 2 * count);
    }
    all[count] = new Proposition();
    return 2 * count++;
  }

  Proposition of(int literal) {
    return all[literal >> 1];
  }

  static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }

  List<int[]> watchers(int literal) {
    Proposition proposition = of(literal);
    List<int[]> watchers =
        isPositive(literal) ? proposition.positiveWatchers : proposition.negativeWatchers;
    if (watchers == null) {
      watchers = new ArrayList<>(4);
      if (isPositive(literal)) {
        proposition.positiveWatchers = watchers;
      } else {
        proposition.negativeWatchers = watchers;
      }
    }
    return watchers;
  }

  /** Whether the search has made the literal true. */
  boolean isSet(int literal) {
    Proposition proposition = of(literal);
    return proposition.assigned && proposition.truth == isPositive(literal);
  }

  /** Notes that values or assignments have changed. */
  void invalidate() {
    epoch++;
  }

  boolean holds(int literal) {
    Proposition proposition = of(literal);
    if (!proposition.assigned && proposition.epoch != epoch) {
      proposition.epoch = epoch;
      if (proposition.atom != null) {
        proposition.truth =
            proposition.atom.subject.current().compareTo(proposition.atom.limit) <= 0;
      } else if (proposition.conjuncts != null) {
        proposition.truth = allHold(proposition.conjuncts);
      }
    }
    return proposition.truth == isPositive(literal);
  }

  private boolean allHold(int[] literals) {
    for (int literal : literals) {
      if (!holds(literal)) {
        return false;
      }
    }
    return true;
  }
}
