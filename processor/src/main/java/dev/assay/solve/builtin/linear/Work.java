package dev.assay.solve.builtin.linear;

/** A count of steps that stands in for the clock, so that giving up is repeatable. */
final class Work {
  private long left;
  private long done;

  void allow(long steps) {
    left = steps;
  }

  void spend(int steps) {
    left -= steps;
    done += steps;
  }

  long takeDone() {
    long steps = done;
    done = 0;
    return steps;
  }

  boolean isSpent() {
    return left < 0;
  }
}
