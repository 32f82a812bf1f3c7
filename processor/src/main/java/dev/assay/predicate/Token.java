package dev.assay.predicate;

/**
 * A word of a predicate.
 *
 * @param text a string's or character's content, an operator in ASCII, an element's name without
 *     its braces, and otherwise what is written
 */
record Token(Kind kind, String text, int start, int end) {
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

  boolean is(String word) {
    return (kind == Kind.OPERATOR || kind == Kind.NAME) && text.equals(word);
  }
}
