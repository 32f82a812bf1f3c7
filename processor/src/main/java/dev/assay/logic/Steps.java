package dev.assay.logic;

/**
 * The budget of one stage on one piece of code. Work is counted and not timed, so the stage gives
 * up at the same point in every run. It is used by one thread at a time.
 */
public final class Steps {
  private final long limit;
  private long spent;

  /** Ends a stage that has gone past its budget. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super("out of steps", null, false, false);
    }
  }

  public Steps(long limit) {
    this.limit = limit;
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
    if (spent > limit) {
      throw new Exhausted();
    }
  }

  public long spent() {
    return spent;
  }
}
