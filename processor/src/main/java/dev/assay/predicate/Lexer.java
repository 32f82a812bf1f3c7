package dev.assay.predicate;

import dev.assay.predicate.Token.Kind;
import dev.assay.qual.Ensures;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.NonNegative;
import dev.assay.qual.Refined;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Splits a predicate into tokens. */
final class Lexer {
  /** Longer operators come before those that they start with. */
  private static final List<String> OPERATORS =
      List.of(
          "==> >>> == != <= >= && || << >> -> ++ -- + - * / % < > ! ~ & | ^ ? : ( ) [ ] . , ="
              .split(" ", -1));

  private static final Map<Character, String> TYPOGRAPHIC =
      Map.of(
          '≥', ">=", '≤', "<=", '≠', "!=", '−', "-", '×', "*", '∧', "&&", '∨', "||", '¬', "!", '⇒',
          "==>");

  /** What a decoder leaves for bytes that it cannot read. */
  private static final char UNDECODED = 0xFFFD;

  private final String text;
  private @NonNegative int at;

  private Lexer(String text) {
    this.text = text;
  }

  /** The tokens, of which the last is the end. */
  static @NonEmpty List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    if (text.indexOf(UNDECODED) >= 0) {
      throw lexer.error(
          text.indexOf(UNDECODED), "a character was lost in decoding; check the file's encoding");
    }
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).kind() != Kind.END);
    return tokens;
  }

  private Token next() {
    while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
      at++;
    }
    int start = at;
    if (at >= text.length()) {
      return new Token(Kind.END, "", start, start);
    }
    char first = peek(0);
    if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
      return number();
    } else if (Character.isJavaIdentifierStart(text.codePointAt(at))
        || (first == '#' && isDigit(peek(1)))) {
      at += first == '#' ? 1 : 0;
      skipName();
      return new Token(Kind.NAME, text.substring(start, at), start, at);
    } else if (first == '"' || first == '\'') {
      return quoted(first);
    } else if (first == '{') {
      return element();
    }
    String plain = TYPOGRAPHIC.get(first);
    if (plain != null) {
      return new Token(Kind.OPERATOR, plain, start, ++at);
    }
    for (String operator : OPERATORS) {
      if (text.startsWith(operator, at)) {
        at += operator.length();
        return new Token(Kind.OPERATOR, operator, start, at);
      }
    }
    throw error(start, unexpected(text.codePointAt(at)));
  }

  private static String unexpected(int character) {
    String advice = "";
    if ("“”„«»".indexOf(character) >= 0) {
      advice = "; write the plain quote \\\"";
    } else if ("‘’".indexOf(character) >= 0) {
      advice = "; write the plain quote '";
    } else if (Character.getType(character) == Character.DASH_PUNCTUATION) {
      advice = "; write the plain minus -";
    }
    String code =
        character > ' ' && character <= '~'
            ? ""
            : String.format(Locale.ROOT, " (U+%04X)", character);
    return "unexpected character " + Character.toString(character) + code + advice;
  }

  private void skipName() {
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
  }

  private Token element() {
    int start = at++;
    skipName();
    if (at == start + 1 || peek(0) != '}') {
      throw error(start, "braces hold the name of an alias's element, as in {value}");
    }
    return new Token(Kind.ELEMENT, text.substring(start + 1, at), start, ++at);
  }

  /** Takes all that could belong to a number; {@link Numbers} judges it. */
  private Token number() {
    int start = at;
    String exponents = text.regionMatches(true, at, "0x", 0, 2) ? "pP" : "eE";
    while (at < text.length()
        && (Character.isLetterOrDigit(peek(0))
            || peek(0) == '_'
            || peek(0) == '.'
            || ((peek(0) == '+' || peek(0) == '-') && exponents.indexOf(peek(-1)) >= 0))) {
      at++;
    }
    return new Token(Kind.NUMBER, text.substring(start, at), start, at);
  }

  private Token quoted(@Refined("quote == '\"' || quote == '\\''") char quote) {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (peek(0) != quote) {
      if (at >= text.length()) {
        throw error(start, "this quote is never closed");
      }
      content.append(peek(0) == '\\' ? escape() : text.charAt(at++));
    }
    if (quote == '\'' && content.length() != 1) {
      throw error(start, "single quotes hold one character; a string takes \\\"");
    }
    return new Token(quote == '"' ? Kind.STRING : Kind.CHARACTER, content.toString(), start, ++at);
  }

  @Ensures("at > old(at)")
  private char escape() {
    int start = at++;
    int simple = "btnfrs\"'\\".indexOf(peek(0));
    if (simple >= 0) {
      at++;
      return "\b\t\n\f\r \"'\\".charAt(simple);
    }
    if (peek(0) == 'u'
        && at + 5 <= text.length()
        && text.substring(at + 1, at + 5).matches("\\p{XDigit}+")) {
      at += 5;
      return (char) Integer.parseInt(text.substring(at - 4, at), 16);
    }
    int octal = 0;
    while (at - start <= 3 && octal < 32 && peek(0) >= '0' && peek(0) <= '7') {
      octal = octal * 8 + (text.charAt(at++) - '0');
    }
    if (at == start + 1) {
      throw error(
          start,
          "unknown escape; a backslash in a predicate's string is \\\\\\\\ in the annotation");
    }
    return (char) octal;
  }

  private char peek(int ahead) {
    return 0 <= at + ahead && at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private PredicateException error(int offset, String message) {
    return new PredicateException(message).at(text, offset);
  }
}
