package dev.assay.logic;

import java.util.function.BooleanSupplier;

/**
 * The budget of one stage on one piece of code. Work is counted and not timed, so the stage gives
 * up at the same point in every run. It is used by one thread at a time.
 */
public final class Steps {
  private static final long BETWEEN_POLLS = 50_000;

  private final long limit;
  private final BooleanSupplier isCancelled;
  private long spent;

  /** Never more than the limit. */
  private long nextPoll = -1;

  /** Ends a stage that has gone past its budget. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super("out of steps", null, false, false);
    }
  }

  public Steps(long limit) {
    this(limit, () -> false);
  }

  /** A budget that also ends soon after its stage is cancelled. */
  public Steps(long limit, BooleanSupplier isCancelled) {
    this.limit = limit;
    this.isCancelled = isCancelled;
  }

  /** For work that something else bounds. */
  public static Steps unlimited() {
    return new Steps(Long.MAX_VALUE);
  }

  /**
   * Counts work.
   *
   * @throws Exhausted if the total is now past the limit
   */
  public void spend(long steps) {
    spent += steps;
    if (spent > nextPoll) {
      if (spent > limit || isCancelled.getAsBoolean()) {
        throw new Exhausted();
      }
      nextPoll = spent + Math.min(BETWEEN_POLLS, limit - spent);
    }
  }

  public long spent() {
    return spent;
  }
}
