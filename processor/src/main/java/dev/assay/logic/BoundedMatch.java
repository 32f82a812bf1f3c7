package dev.assay.logic;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Runs a regular expression on a text with a limit on backtracking. */
public final class BoundedMatch implements CharSequence {
  private final String text;
  private int readsLeft = 1_000_000;

  private BoundedMatch(String text) {
    this.text = text;
  }

  /** Whether the whole text matches; empty if the pattern is malformed or too costly. */
  static Optional<Boolean> of(String text, String pattern) {
    try {
      return Optional.of(Pattern.matches(pattern, new BoundedMatch(text)));
    } catch (PatternSyntaxException | OutOfReads | StackOverflowError e) {
      return Optional.empty();
    }
  }

  /** Whether the pattern is well formed, and finding all of its matches is within the limit. */
  public static boolean canSearch(String text, String pattern) {
    try {
      return Pattern.compile(pattern).matcher(new BoundedMatch(text)).results().count() >= 0;
    } catch (PatternSyntaxException | OutOfReads | StackOverflowError e) {
      return false;
    }
  }

  @Override
  public char charAt(int index) {
    if (readsLeft-- == 0) {
      throw new OutOfReads();
    }
    return text.charAt(Objects.checkIndex(index, text.length()));
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    Objects.checkFromToIndex(start, end, text.length());
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  private static final class OutOfReads extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
