package dev.assay.predicate;

import java.util.Collection;
import java.util.Optional;

/** Why a predicate has no meaning, in words for its author. */
public final class PredicateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String text;
  private final int column;

  /** A problem whose place the caller knows. */
  public PredicateException(String message) {
    this(message, "", 0);
  }

  private PredicateException(String message, String text, int column) {
    super(message, null, false, false);
    this.text = text;
    this.column = column;
  }

  /** A name that means nothing, with the nearest of those that do. */
  public static PredicateException unknown(String message, String name, Collection<String> known) {
    Optional<String> nearest = Spelling.nearest(name, known);
    return new PredicateException(
        message + nearest.map(other -> "; did you mean " + other + "?").orElse(""));
  }

  /** This problem at an offset into a text, unless it already has a place. */
  PredicateException at(String source, int offset) {
    return column > 0 ? this : new PredicateException(reason(), source, offset + 1);
  }

  /** This problem with a remedy added. */
  public PredicateException advising(String advice) {
    return new PredicateException(reason() + "; " + advice, text, column);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The text that {@link #column} counts in. */
  public String text() {
    return text;
  }

  /** From 1, or 0 if the problem has no place. */
  public int column() {
    return column;
  }
}
