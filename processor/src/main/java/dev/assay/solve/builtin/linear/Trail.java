package dev.assay.solve.builtin.linear;

import dev.assay.solve.builtin.linear.Propositions.Atom;
import dev.assay.solve.builtin.linear.Propositions.Proposition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The literals assigned so far: unit propagation, and learning a clause from each conflict. */
final class Trail {
  private final Propositions propositions;
  private final Simplex simplex;
  private final Work work;
  private int[] literals = new int[32];
  private int size;
  private int propagated;

  /** For each decision, the trail's size and the simplex's mark just before it. */
  private int[] starts = new int[32];

  private int level;

  Trail(Propositions propositions, Simplex simplex, Work work) {
    this.propositions = propositions;
    this.simplex = simplex;
    this.work = work;
  }

  void decide(int literal) {
    if (2 * level == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[2 * level] = size;
    starts[2 * level + 1] = simplex.mark();
    level++;
    assign(literal, null);
  }

  void assign(int literal, int @Nullable [] reason) {
    Proposition proposition = propositions.of(literal);
    proposition.assigned = true;
    proposition.truth = Propositions.isPositive(literal);
    proposition.level = level;
    proposition.reason = reason;
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
    }
    literals[size++] = literal;
  }

  void backtrack(int target) {
    if (level > target) {
      level = target;
      while (size > starts[2 * target]) {
        propositions.of(literals[--size]).assigned = false;
      }
      propagated = size;
      simplex.undo(starts[2 * target + 1]);
    }
    propositions.invalidate();
  }

  /** Starts to propagate a clause whose first two literals are the last to become false. */
  void watch(int[] clause) {
    propositions.watchers(clause[0]).add(clause);
    propositions.watchers(clause[1]).add(clause);
  }

  /** Draws all consequences. Returns a clause that they make false, if there is one. */
  int @Nullable [] propagate() {
    int[] conflict = propagateUnits();
    return conflict != null ? conflict : negated(simplex.check());
  }

  /** Like {@link #propagate}, but leaves the values to be repaired later. */
  int @Nullable [] propagateUnits() {
    propositions.invalidate();
    while (propagated < size) {
      int literal = literals[propagated++];
      int[] conflict = negated(impose(literal));
      if (conflict == null) {
        conflict = visitWatchers(literal ^ 1);
      }
      if (conflict != null) {
        return conflict;
      }
    }
    return null;
  }

  private int @Nullable [] impose(int literal) {
    Atom atom = propositions.of(literal).atom;
    if (atom == null) {
      return null;
    }
    boolean upper = Propositions.isPositive(literal);
    return simplex.impose(
        atom.subject(), upper, upper ? atom.limit() : atom.limit().plus(Rational.ONE), literal);
  }

  private static int @Nullable [] negated(int @Nullable [] reasons) {
    for (int i = 0; reasons != null && i < reasons.length; i++) {
      reasons[i] ^= 1;
    }
    return reasons;
  }

  private int @Nullable [] visitWatchers(int falsified) {
    List<int[]> watchers = propositions.watchers(falsified);
    work.spend(watchers.size() + 1);
    for (int i = watchers.size() - 1; i >= 0; i--) {
      int[] clause = watchers.get(i);
      if (clause[0] == falsified) {
        swap(clause, 0, 1);
      }
      if (propositions.isSet(clause[0])) {
        continue;
      }
      int other = 2;
      while (other < clause.length && propositions.isSet(clause[other] ^ 1)) {
        other++;
      }
      if (other < clause.length) {
        swap(clause, 1, other);
        propositions.watchers(clause[1]).add(clause);
        watchers.set(i, watchers.get(watchers.size() - 1));
        watchers.remove(watchers.size() - 1);
      } else if (propositions.isSet(clause[0] ^ 1)) {
        return clause;
      } else {
        assign(clause[0], clause);
      }
    }
    return null;
  }

  private static void swap(int[] clause, int i, int j) {
    int literal = clause[i];
    clause[i] = clause[j];
    clause[j] = literal;
  }

  /**
   * Resolves a conflict back to its first unique implication point, and backs up to where the
   * resulting clause forces a literal.
   *
   * @return false if the conflict depends on no decision
   */
  boolean learn(int[] conflict) {
    int deepest = 0;
    for (int literal : conflict) {
      deepest = Math.max(deepest, propositions.of(literal).level);
    }
    backtrack(deepest);
    if (deepest == 0) {
      return false;
    }
    int[] learned = resolve(conflict);
    for (int i = 1; i < learned.length; i++) {
      propositions.of(learned[i]).marked = false;
      if (propositions.of(learned[i]).level > propositions.of(learned[1]).level) {
        swap(learned, 1, i);
      }
    }
    backtrack(learned.length == 1 ? 0 : propositions.of(learned[1]).level);
    if (learned.length > 1) {
      watch(learned);
    }
    assign(learned[0], learned);
    return true;
  }

  private int[] resolve(int[] conflict) {
    int[] learned = new int[size + 1];
    int count = 1;
    int open = 0;
    int at = size;
    int[] clause = conflict;
    for (int from = 0; ; from = 1) {
      work.spend(clause.length);
      for (int i = from; i < clause.length; i++) {
        Proposition proposition = propositions.of(clause[i]);
        if (!proposition.marked && proposition.level > 0) {
          proposition.marked = true;
          if (proposition.level == level) {
            open++;
          } else {
            learned[count++] = clause[i];
          }
        }
      }
      Proposition latest;
      do {
        latest = propositions.of(literals[--at]);
      } while (!latest.marked);
      latest.marked = false;
      if (--open == 0) {
        learned[0] = literals[at] ^ 1;
        return Arrays.copyOf(learned, count);
      }
      clause = Objects.requireNonNull(latest.reason);
    }
  }
}
