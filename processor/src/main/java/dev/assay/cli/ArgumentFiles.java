package dev.assay.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code @file} arguments as javac does, to see which options they hold. */
final class ArgumentFiles {
  private ArgumentFiles() {}

  static List<String> expand(List<String> args) {
    List<String> words = new ArrayList<>();
    for (String arg : args) {
      if (arg.startsWith("@") && !arg.startsWith("@@")) {
        words.addAll(split(read(arg.substring(1))));
      } else {
        words.add(arg);
      }
    }
    return words;
  }

  /** A file that cannot be read is javac's to report. */
  private static String read(String file) {
    try {
      return new String(Files.readAllBytes(Path.of(file)), Charset.defaultCharset());
    } catch (IOException e) {
      return "";
    }
  }

  /** Quotes hold white space and escapes; {@code #} before a word starts a comment. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (isLineEnd(c) || (quote == 0 && Character.isWhitespace(c))) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        quote = 0;
      } else if (word == null && c == '#') {
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
          at++;
        }
      } else {
        word = word == null ? new StringBuilder() : word;
        if (c == quote) {
          quote = 0;
        } else if (quote == 0 && (c == '"' || c == '\'')) {
          quote = c;
        } else if (quote != 0 && c == '\\' && at < text.length()) {
          at = appendEscaped(text, at, word);
        } else {
          word.append(c);
        }
      }
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  /** Appends what follows a backslash, and returns the position after it. */
  private static int appendEscaped(String text, int from, StringBuilder word) {
    char c = text.charAt(from);
    int at = from + 1;
    if (isLineEnd(c)) {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    } else {
      int control = "nrtf".indexOf(c);
      word.append(control < 0 ? c : "\n\r\t\f".charAt(control));
    }
    return at;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
