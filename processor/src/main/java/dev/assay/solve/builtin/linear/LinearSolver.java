package dev.assay.solve.builtin.linear;

import dev.assay.solve.builtin.linear.Propositions.Atom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds integers and truths that satisfy clauses, by clause learning over the simplex method.
 *
 * <p>The search repairs a candidate solution: it decides only literals of a clause that the
 * candidate breaks, so parts of a problem that hold by themselves cost almost nothing. It keeps the
 * earlier literals of such a clause as they are and repairs the last, so write premises first.
 */
public final class LinearSolver {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  private static final int MOST_BRANCHES = 48;
  private static final int NONE = -1;

  /** How a search ended. */
  public enum Result {
    SOLVED,
    IMPOSSIBLE,
    GAVE_UP
  }

  private final Work work = new Work();
  private final Propositions propositions = new Propositions();
  private final Simplex simplex = new Simplex(work);
  private final Trail trail = new Trail(propositions, simplex, work);
  private final List<int[]> clauses = new ArrayList<>();
  private int nextClause;
  private boolean contradictory;

  public LinearSolver() {
    trail.assign(propositions.fresh(), null);
  }

  /** The work done since this was last asked. */
  public long takeWorkDone() {
    return work.takeDone();
  }

  /** Sets how much work all further searches may do together. */
  public void allow(long steps) {
    work.allow(steps);
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  /** A new boolean, which starts out false. */
  public int proposition() {
    return propositions.fresh();
  }

  /** A new integer between optional bounds, which starts as near {@code start} as they allow. */
  public Sum integer(@Nullable Rational low, @Nullable Rational high, Rational start) {
    return bounded(simplex.fresh(start, false), low, high);
  }

  /** A new integer that stays zero for as long as other unknowns can move. */
  public Sum correction(Rational low, Rational high) {
    return bounded(simplex.fresh(Rational.ZERO, true), low, high);
  }

  private static Sum bounded(Unknown unknown, @Nullable Rational low, @Nullable Rational high) {
    if (low != null) {
      unknown.low = new Unknown.Bound(low, TRUE);
      unknown.value = unknown.exceeds(false) ? low : unknown.value;
    }
    if (high != null) {
      unknown.high = new Unknown.Bound(high, TRUE);
      unknown.value = unknown.exceeds(true) ? high : unknown.value;
    }
    return Sum.of(unknown);
  }

  /** The literal for {@code left <= right}. All factors and constants must be whole. */
  public int atMost(Sum left, Sum right) {
    Sum excess = left.minus(right);
    Rational greatest = excess.extreme(true);
    if (greatest != null && greatest.signum() <= 0) {
      return TRUE;
    }
    Rational least = excess.extreme(false);
    return least != null && least.signum() > 0 ? FALSE : nonPositive(excess);
  }

  /**
   * Equal inequalities share a literal: factors have no common divisor, and the first is positive.
   */
  private int nonPositive(Sum sum) {
    if (sum.factors[0].signum() < 0) {
      return not(nonPositive(sum.times(Rational.MINUS_ONE).plus(Rational.ONE)));
    }
    Rational divisor = sum.factors[0];
    for (int i = 1; i < sum.size() && !divisor.isUnit(); i++) {
      divisor = divisor.gcd(sum.factors[i]);
    }
    Sum reduced = divisor.isUnit() ? sum : sum.times(divisor.reciprocal());
    Unknown subject = simplex.nameOf(reduced.withoutConstant());
    Rational limit = reduced.constant.negate().floor();
    for (Atom atom = subject.atoms; atom != null; atom = atom.earlier()) {
      if (atom.limit().equals(limit)) {
        return atom.literal();
      }
    }
    int literal = propositions.fresh();
    subject.atoms = new Atom(subject, limit, literal, subject.atoms);
    propositions.of(literal).atom = subject.atoms;
    return literal;
  }

  public int less(Sum left, Sum right) {
    return not(atMost(/* left= */ right, /* right= */ left));
  }

  public int equal(Sum left, Sum right) {
    return and(atMost(right, left), atMost(left, right));
  }

  public int and(int... literals) {
    int[] denials = simplified(negated(literals));
    if (denials == null) {
      return FALSE;
    } else if (denials.length <= 1) {
      return denials.length == 0 ? TRUE : not(denials[0]);
    }
    int gate = propositions.fresh();
    propositions.of(gate).conjuncts = negated(denials);
    int[] converse = new int[denials.length + 1];
    converse[0] = gate;
    for (int i = 0; i < denials.length; i++) {
      trail.watch(new int[] {not(gate), not(denials[i])});
      converse[i + 1] = denials[i];
    }
    add(converse);
    return gate;
  }

  public int or(int... literals) {
    return not(and(negated(literals)));
  }

  private static int[] negated(int[] literals) {
    int[] opposites = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      opposites[i] = not(literals[i]);
    }
    return opposites;
  }

  /** Demands that one of the literals holds. */
  public void require(int... literals) {
    int[] clause = simplified(literals);
    if (clause == null) {
      return;
    }
    switch (clause.length) {
      case 0 -> contradictory = true;
      case 1 -> assertUnit(clause[0]);
      default -> add(clause);
    }
  }

  /** Bounds that are known early let later inequalities fold to constants. */
  private void assertUnit(int literal) {
    int mark = simplex.mark();
    trail.assign(literal, null);
    contradictory |= trail.propagateUnits() != null;
    contradictory = contradictory || !simplex.deriveBounds(mark, TRUE);
    propositions.invalidate();
  }

  private void add(int[] clause) {
    clauses.add(clause);
    trail.watch(clause.clone());
  }

  /** A disjunction without its false and repeated literals; null if it is true. */
  private int @Nullable [] simplified(int[] literals) {
    int[] kept = new int[literals.length];
    int count = 0;
    for (int literal : literals) {
      int earlier = 0;
      while (earlier < count && (kept[earlier] | 1) != (literal | 1)) {
        earlier++;
      }
      if (propositions.isSet(literal) || (earlier < count && kept[earlier] != literal)) {
        return null;
      } else if (earlier == count && !propositions.isSet(not(literal))) {
        kept[count++] = literal;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** The literal's truth in the latest solution. */
  public boolean holds(int literal) {
    return propositions.holds(literal);
  }

  /** Looks for a solution in which the assumed literals hold too. */
  public Result solve(int... assumptions) {
    Result result = search(assumptions);
    trail.backtrack(0);
    simplex.dropIdleRows();
    return result;
  }

  private Result search(int[] assumptions) {
    int branches = 0;
    while (!contradictory) {
      int[] conflict = trail.propagate();
      if (conflict != null) {
        contradictory = !trail.learn(conflict);
        continue;
      }
      if (work.isSpent()) {
        return Result.GAVE_UP;
      }
      int next = firstUnset(assumptions);
      if (next != NONE && propositions.isSet(not(next))) {
        return Result.IMPOSSIBLE;
      }
      next = next == NONE ? repair() : next;
      if (next == NONE) {
        Sum fractional = simplex.fractional(branches % 3 == 2);
        if (fractional == null) {
          return Result.SOLVED;
        } else if (branches++ == MOST_BRANCHES) {
          return Result.GAVE_UP;
        }
        next = towardZero(fractional);
      }
      trail.decide(next);
    }
    return Result.IMPOSSIBLE;
  }

  private int firstUnset(int[] literals) {
    for (int literal : literals) {
      if (!propositions.isSet(literal)) {
        return literal;
      }
    }
    return NONE;
  }

  private int towardZero(Sum fractional) {
    Rational value = fractional.value();
    int below = nonPositive(fractional.plus(value.floor().negate()));
    return value.signum() > 0 ? below : not(below);
  }

  /** The decision that begins to repair the next broken clause. */
  private int repair() {
    for (int checked = 0; checked < clauses.size(); checked++) {
      int[] clause = clauses.get(nextClause);
      if (isBroken(clause)) {
        work.spend(checked + 1);
        for (int literal : clause) {
          if (!propositions.of(literal).assigned) {
            return not(literal);
          }
        }
      }
      nextClause = nextClause + 1 == clauses.size() ? 0 : nextClause + 1;
    }
    work.spend(clauses.size());
    return NONE;
  }

  private boolean isBroken(int[] clause) {
    for (int literal : clause) {
      if (propositions.holds(literal)) {
        return false;
      }
    }
    return true;
  }
}
