package dev.assay.predicate;

/** The sizes past which a predicate is refused. */
public final class Limits {
  /** Characters in one predicate, and in one with an alias's elements filled in. */
  public static final int LENGTH = 20_000;

  /** Operators and brackets inside one another. A run of {@code &&} or {@code ||} counts once. */
  public static final int NESTING = 200;

  /** Aliases defined through one another. */
  public static final int ALIAS_DEPTH = 32;

  /** Predicates that one annotation stands for. */
  public static final int ALIAS_PREDICATES = 256;

  private Limits() {}
}
