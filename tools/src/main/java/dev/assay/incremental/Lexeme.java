package dev.assay.incremental;

import java.util.ArrayList;
import java.util.List;

/** A token of Java source that may be half-written. Comments and blanks give none. */
public record Lexeme(Kind kind, int start, int end) {
  private static final String BLOCK_QUOTE = "\"\"\"";

  /** As far as the tools tell tokens apart. */
  public enum Kind {
    WORD,
    STRING,
    /** A string that its line ends before any quote does. */
    OPEN_STRING,
    OTHER
  }

  public boolean is(String text, char symbol) {
    return kind == Kind.OTHER && text.charAt(start) == symbol;
  }

  public static List<Lexeme> all(String text) {
    List<Lexeme> lexemes = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        at = lineEnd(text, at);
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else {
        Lexeme next = at(text, at);
        lexemes.add(next);
        at = next.end;
      }
    }
    return lexemes;
  }

  /** Where the line around an offset ends, before its terminator. */
  public static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static Lexeme at(String text, int start) {
    if (text.startsWith(BLOCK_QUOTE, start)) {
      return quoted(text, start, BLOCK_QUOTE);
    } else if (text.charAt(start) == '"') {
      return quoted(text, start, "\"");
    } else if (text.charAt(start) == '\'') {
      return new Lexeme(Kind.OTHER, start, quoted(text, start, "'").end);
    }
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end > start ? new Lexeme(Kind.WORD, start, end) : new Lexeme(Kind.OTHER, start, end + 1);
  }

  private static Lexeme quoted(String text, int start, String quote) {
    int at = start + quote.length();
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (text.startsWith(quote, at)) {
        return new Lexeme(Kind.STRING, start, at + quote.length());
      } else if ((next == '\n' || next == '\r') && !quote.equals(BLOCK_QUOTE)) {
        break;
      } else if (next == '\\') {
        at++;
      }
    }
    return new Lexeme(Kind.OPEN_STRING, start, Math.min(at, text.length()));
  }
}
