package dev.assay.qual;

/**
 * Claims made inside a method body. Assay reads them at compile time; at run time their arguments
 * are evaluated and ignored.
 */
public final class Proof {
  private Proof() {}

  /** Assay must prove the condition here. */
  @Pure
  @Total
  public static void check(boolean condition) {}

  /** Assay must prove the predicate here. It is a constant, and may name any local in scope. */
  @Pure
  @Total
  public static void check(String predicate) {}

  /** Assay trusts the condition from here on. A false one voids every proof that follows. */
  @Pure
  @Total
  public static void assume(boolean condition) {}

  /** Assay trusts the predicate from here on. It is a constant, and may name any local in scope. */
  @Pure
  @Total
  public static void assume(String predicate) {}

  /** The condition is true at every test of the loop, the last too. Stands first in its body. */
  @Pure
  @Total
  public static void invariant(boolean condition) {}

  /** The predicate is a loop invariant. It is a constant, and may name any local in scope. */
  @Pure
  @Total
  public static void invariant(String predicate) {}

  /**
   * Each round of the loop decreases the measure, which stays bounded. Stands first in its body.
   */
  @Pure
  @Total
  public static void decreases(long measure) {}

  /** The error in {@code throw Proof.unreachable()}, a statement that Assay must prove dead. */
  @Pure
  @Total
  public static AssertionError unreachable() {
    return new AssertionError("reached code that was claimed to be unreachable");
  }

  /** Stands for a missing expression. Assay reports its goal; at run time it throws. */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // Fits any context.
  public static <T> T hole() {
    throw new UnsupportedOperationException("unfilled hole");
  }

  /** Stands for a missing expression with a name. Assay reports its goal; at run time it throws. */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // Fits any context.
  public static <T> T hole(String name) {
    throw new UnsupportedOperationException("unfilled hole: " + name);
  }
}
