package dev.assay.solve.builtin.linear;

import org.jspecify.annotations.Nullable;

/** An integer variable of the simplex method, with its present value and bounds. */
final class Unknown {
  /**
   * A bound.
   *
   * @param reason the literal that imposed it
   */
  record Bound(Rational limit, int reason) {}

  final int id;

  /** The sum that it stands for, if it was made to carry that sum's bounds. */
  final @Nullable Sum definition;

  /** Whether the search should move it only when nothing else helps. */
  final boolean reluctant;

  Rational value;
  @Nullable Bound low;
  @Nullable Bound high;

  /** Its value in terms of the non-basic unknowns, while it is basic. */
  @Nullable Sum row;

  /** A defined unknown stays out of the tableau until it is first bounded. */
  boolean dormant;

  /** The latest inequality made about it, which links to the earlier ones. */
  Propositions.@Nullable Atom atoms;

  Unknown(int id, @Nullable Sum definition, Rational value, boolean reluctant) {
    this.id = id;
    this.definition = definition;
    this.value = value;
    this.reluctant = reluctant;
    this.dormant = definition != null;
  }

  Rational current() {
    return dormant && definition != null ? definition.value() : value;
  }

  @Nullable Bound bound(boolean upper) {
    return upper ? high : low;
  }

  void setBound(boolean upper, @Nullable Bound bound) {
    if (upper) {
      high = bound;
    } else {
      low = bound;
    }
  }

  /** Whether the value is beyond its upper or its lower bound. */
  boolean exceeds(boolean upper) {
    Bound bound = bound(upper);
    return bound != null
        && (upper ? value.compareTo(bound.limit) > 0 : value.compareTo(bound.limit) < 0);
  }

  boolean canMove(boolean up) {
    Bound bound = bound(up);
    return bound == null || !value.equals(bound.limit);
  }
}
