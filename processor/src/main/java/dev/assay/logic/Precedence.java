package dev.assay.logic;

import java.util.List;

/** How tightly Java's operators bind. A greater level binds more tightly. */
final class Precedence {
  static final int CHOICE = 1;
  static final int OR = 2;
  static final int AND = 3;
  static final int BIT_OR = 4;
  static final int BIT_XOR = 5;
  static final int BIT_AND = 6;
  static final int COMPARISON = 7;
  static final int SHIFT = 8;
  static final int SUM = 9;
  static final int PRODUCT = 10;
  static final int PREFIX = 11;
  static final int PRIMARY = 12;

  /** The infix operators of each level, from 0. */
  private static final List<List<String>> INFIX =
      List.of(
          List.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="),
          List.of("?"),
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!=", "<", "<=", ">", ">=", "instanceof"),
          List.of("<<", ">>", ">>>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private Precedence() {}

  /** The level of an expression as javac prints it, with spaces round its infix operators. */
  static int of(String source) {
    String outline = outline(source);
    List<String> words = List.of(outline.split(" "));
    for (int level = 0; level < INFIX.size(); level++) {
      if (INFIX.get(level).stream().anyMatch(words::contains)) {
        return level;
      }
    }
    return outline.matches("[-+~!].*|\\(\\)[^.\\[].*") ? PREFIX : PRIMARY;
  }

  /** The text without its literals, and without what stands inside brackets. */
  private static String outline(String source) {
    StringBuilder outline = new StringBuilder();
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < source.length(); i++) {
      char unit = source.charAt(i);
      if (quote != 0) {
        i += unit == '\\' ? 1 : 0;
        quote = unit == quote ? 0 : quote;
        continue;
      }
      quote = unit == '"' || unit == '\'' ? unit : 0;
      depth -= ")]}".indexOf(unit) >= 0 ? 1 : 0;
      if (depth == 0) {
        outline.append(unit);
      }
      depth += "([{".indexOf(unit) >= 0 ? 1 : 0;
    }
    return outline.toString();
  }
}
