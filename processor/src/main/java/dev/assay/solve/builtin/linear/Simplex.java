package dev.assay.solve.builtin.linear;

import dev.assay.solve.builtin.linear.Unknown.Bound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps rational values within bounds that come and go, by the general simplex method. A conflict
 * is given as the reasons of bounds that cannot hold together.
 */
final class Simplex {
  /** After this many pivots in one check, Bland's rule takes over, which cannot cycle. */
  private static final int FREE_PIVOTS = 64;

  private record Change(Unknown unknown, boolean upper, @Nullable Bound before) {}

  private final Work work;
  private final List<Unknown> basics = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final Map<Sum, Unknown> defined = new HashMap<>();
  private int unknowns;
  private boolean feasible = true;
  private boolean hasIdleRows;

  Simplex(Work work) {
    this.work = work;
  }

  Unknown fresh(Rational value, boolean reluctant) {
    return new Unknown(unknowns++, null, value, reluctant);
  }

  /** The unknown that equals a sum with no constant. */
  Unknown nameOf(Sum sum) {
    Unknown name = sum.size() == 1 ? sum.unknowns[0] : defined.get(sum);
    if (name == null) {
      name = new Unknown(unknowns++, sum, Rational.ZERO, false);
      defined.put(sum, name);
    }
    return name;
  }

  int mark() {
    return changes.size();
  }

  /**
   * Takes back the bounds imposed since the mark. The values stay, as a start for the next check.
   */
  void undo(int mark) {
    while (changes.size() > mark) {
      Change change = changes.remove(changes.size() - 1);
      change.unknown.setBound(change.upper, change.before);
      hasIdleRows |= isIdle(change.unknown);
    }
  }

  private static boolean isIdle(Unknown unknown) {
    return unknown.definition != null
        && unknown.row != null
        && unknown.low == null
        && unknown.high == null;
  }

  /** Takes the sums that have no bound out of the tableau, where each pivot would update them. */
  void dropIdleRows() {
    if (hasIdleRows) {
      hasIdleRows = false;
      int kept = 0;
      for (int i = 0; i < basics.size(); i++) {
        Unknown basic = basics.get(i);
        if (isIdle(basic)) {
          basic.row = null;
          basic.dormant = true;
        } else {
          basics.set(kept++, basic);
        }
      }
      basics.subList(kept, basics.size()).clear();
    }
  }

  int @Nullable [] impose(Unknown unknown, boolean upper, Rational limit, int reason) {
    int direction = upper ? 1 : -1;
    Bound same = unknown.bound(upper);
    if (same != null && direction * same.limit().compareTo(limit) <= 0) {
      return null;
    }
    Bound opposite = unknown.bound(!upper);
    if (opposite != null && direction * opposite.limit().compareTo(limit) > 0) {
      return new int[] {reason, opposite.reason()};
    }
    if (unknown.dormant) {
      wake(unknown, Objects.requireNonNull(unknown.definition));
    }
    changes.add(new Change(unknown, upper, same));
    unknown.setBound(upper, new Bound(limit, reason));
    if (unknown.exceeds(upper)) {
      feasible = false;
      if (unknown.row == null) {
        move(unknown, limit.minus(unknown.value));
      }
    }
    return null;
  }

  /**
   * Passes each bound imposed on a sum since the mark down to the sum's unknowns.
   *
   * @return false if that shows a conflict
   */
  boolean deriveBounds(int mark, int reason) {
    for (int i = mark, end = changes.size(); i < end; i++) {
      Change change = changes.get(i);
      Sum sum = change.unknown.definition;
      Rational extreme = sum == null ? null : sum.extreme(!change.upper);
      if (sum == null || extreme == null) {
        continue;
      }
      Rational room =
          Objects.requireNonNull(change.unknown.bound(change.upper)).limit().minus(extreme);
      for (int j = 0; j < sum.size(); j++) {
        boolean upper = change.upper == (sum.factors[j].signum() > 0);
        Rational limit =
            Objects.requireNonNull(sum.unknowns[j].bound(!upper))
                .limit()
                .plus(room.times(sum.factors[j].reciprocal()));
        if (impose(
                sum.unknowns[j],
                upper,
                upper ? limit.floor() : limit.negate().floor().negate(),
                reason)
            != null) {
          return false;
        }
      }
    }
    return true;
  }

  private void wake(Unknown unknown, Sum definition) {
    Sum row = definition;
    for (int i = 0; i < definition.size(); i++) {
      Unknown part = definition.unknowns[i];
      if (part.row != null) {
        row = row.plus(definition.factors[i], part.row, part);
      }
    }
    unknown.row = row;
    unknown.value = definition.value();
    unknown.dormant = false;
    basics.add(unknown);
  }

  private void move(Unknown free, Rational step) {
    work.spend(basics.size());
    free.value = free.value.plus(step);
    for (int i = 0; i < basics.size(); i++) {
      Unknown basic = basics.get(i);
      Rational factor = rowOf(basic).factorOf(free);
      if (factor != null) {
        basic.value = basic.value.plus(factor.times(step));
      }
    }
  }

  private static Sum rowOf(Unknown basic) {
    return Objects.requireNonNull(basic.row);
  }

  /**
   * Brings all values within their bounds, or gives a conflict. Stops early if the work runs out.
   */
  int @Nullable [] check() {
    for (int pivots = 0; !feasible && !work.isSpent(); pivots++) {
      int index = firstViolated();
      if (index < 0) {
        feasible = true;
        break;
      }
      Unknown basic = basics.get(index);
      boolean up = basic.exceeds(false);
      int chosen = entering(rowOf(basic), up, pivots > FREE_PIVOTS);
      if (chosen < 0) {
        return explain(basic, up);
      }
      pivot(index, chosen, Objects.requireNonNull(basic.bound(!up)).limit());
    }
    return null;
  }

  private int firstViolated() {
    work.spend(basics.size());
    int first = -1;
    for (int i = 0; i < basics.size(); i++) {
      Unknown basic = basics.get(i);
      if ((first < 0 || basic.id < basics.get(first).id)
          && (basic.exceeds(true) || basic.exceeds(false))) {
        first = i;
      }
    }
    return first;
  }

  /** Prefers a unit factor, which keeps values whole, and a late unknown, which fewer rows hold. */
  private static int entering(Sum row, boolean up, boolean bland) {
    int chosen = -1;
    int best = -1;
    for (int i = 0; i < row.size(); i++) {
      Unknown candidate = row.unknowns[i];
      if (candidate.canMove(up == (row.factors[i].signum() > 0))) {
        if (bland) {
          return i;
        }
        int merit =
            (candidate.reluctant ? 0 : 4)
                + (row.factors[i].isUnit() ? 2 : 0)
                + (candidate.definition == null ? 1 : 0);
        if (merit >= best) {
          best = merit;
          chosen = i;
        }
      }
    }
    return chosen;
  }

  private static int[] explain(Unknown basic, boolean up) {
    Sum row = rowOf(basic);
    int[] reasons = new int[row.size() + 1];
    for (int i = 0; i < row.size(); i++) {
      reasons[i] =
          Objects.requireNonNull(row.unknowns[i].bound(up == (row.factors[i].signum() > 0)))
              .reason();
    }
    reasons[row.size()] = Objects.requireNonNull(basic.bound(!up)).reason();
    return reasons;
  }

  private void pivot(int index, int chosen, Rational target) {
    Unknown leaving = basics.get(index);
    Sum row = rowOf(leaving);
    Unknown entering = row.unknowns[chosen];
    Rational inverse = row.factors[chosen].reciprocal();
    Rational step = target.minus(leaving.value).times(inverse);
    Sum solved = Sum.ZERO.plus(inverse.negate(), row.minus(Sum.of(leaving)), entering);
    leaving.value = target;
    leaving.row = null;
    entering.value = entering.value.plus(step);
    entering.row = solved;
    basics.set(index, entering);
    work.spend(basics.size());
    for (int i = 0; i < basics.size(); i++) {
      Unknown basic = basics.get(i);
      Rational factor = rowOf(basic).factorOf(entering);
      if (factor != null) {
        basic.value = basic.value.plus(factor.times(step));
        basic.row = rowOf(basic).plus(factor, solved, entering);
        work.spend((rowOf(basic).size() + solved.size()) * (factor.cost() + inverse.cost()));
      }
    }
  }

  /**
   * A sum with whole factors whose value is a fraction, or null if all values are whole.
   *
   * @param oblique whether to take the whole part of a row along, which ends the endless descent
   *     that single unknowns make on a question of parity
   */
  @Nullable Sum fractional(boolean oblique) {
    Unknown found = null;
    for (int i = 0; i < basics.size(); i++) {
      Unknown basic = basics.get(i);
      if (basic.definition == null
          && !basic.value.isInteger()
          && (found == null || basic.id > found.id)) {
        found = basic;
      }
    }
    if (found == null) {
      return null;
    }
    Sum sum = Sum.of(found);
    Sum row = rowOf(found);
    for (int i = 0; oblique && i < row.size(); i++) {
      Unknown part = row.unknowns[i];
      if (row.factors[i].isInteger()) {
        sum =
            sum.plus(
                row.factors[i].negate(),
                part.definition == null ? Sum.of(part) : part.definition,
                null);
      }
    }
    return sum;
  }
}
