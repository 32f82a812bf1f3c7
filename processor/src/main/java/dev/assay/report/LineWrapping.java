package dev.assay.report;

import java.util.ArrayList;
import java.util.List;

/** Breaks a message's text into lines, between its parts where it can. */
final class LineWrapping {
  private static final List<String> BREAKS = List.of("; ", ", ", " && ", " -> ", " ");

  private LineWrapping() {}

  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      String rest = line;
      while (rest.length() > width) {
        int end = lineEnd(rest, width);
        lines.add(rest.substring(0, end).stripTrailing());
        rest = rest.substring(end);
      }
      lines.add(rest);
    }
    return lines;
  }

  private static int lineEnd(String text, int width) {
    for (String separator : BREAKS) {
      int at = text.lastIndexOf(separator, width - separator.stripTrailing().length());
      if (at > width / 3) {
        return at + separator.length();
      }
    }
    return Character.isHighSurrogate(text.charAt(width - 1)) ? width - 1 : width;
  }
}
