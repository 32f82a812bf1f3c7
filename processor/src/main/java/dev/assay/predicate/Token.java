package dev.assay.predicate;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Pure;
import dev.assay.qual.Refined;
import java.util.Objects;

/**
 * A word of a predicate.
 *
 * @param text a string's or character's content, an operator in ASCII, an element's name without
 *     its braces, and otherwise what is written
 */
record Token(
    Kind kind,
    @Refined("kind != Kind.CHARACTER || text.length() == 1") String text,
    @NonNegative int start,
    @Refined("end >= start") int end) {
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    CHARACTER,
    /** An alias's element, in braces. */
    ELEMENT,
    OPERATOR,
    END
  }

  /** What is written for this token in the text that it came from. */
  String writtenIn(String source) {
    Objects.checkFromToIndex(start, end, source.length());
    return source.substring(start, end);
  }

  @Pure
  boolean is(String word) {
    return (kind == Kind.OPERATOR || kind == Kind.NAME) && text.equals(word);
  }
}
