package dev.assay.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The diagnostics that a source file expects. A mark ends the line that it speaks of, as in {@code
 * // error: key} or {@code // warning: key|otherKey "in the message" !"not in it"}. A marked line
 * must get one diagnostic and any other line none.
 */
public final class Marks {
  static final Pattern MARK =
      Pattern.compile("// (error|warning): ([\\w.|]+)((?: !?\"[^\"]*\")*)\\s*$");
  private static final Pattern QUOTED = Pattern.compile("(!?)\"([^\"]*)\"");

  private record Mark(String written, String kind, List<String> keys, List<MatchResult> texts) {
    boolean accepts(Message message) {
      return kind.equals(message.kind())
          && keys.contains(message.key())
          && texts.stream()
              .allMatch(text -> message.text().contains(text.group(2)) == text.group(1).isEmpty());
    }
  }

  private final Map<Integer, Mark> byLine = new TreeMap<>();

  private Marks() {}

  public static Marks in(String source) {
    Marks marks = new Marks();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        List<String> keys = List.of(mark.group(2).split("\\|"));
        List<MatchResult> texts = QUOTED.matcher(mark.group(3)).results().toList();
        marks.byLine.put(i + 1, new Mark(mark.group().strip(), mark.group(1), keys, texts));
      }
    }
    return marks;
  }

  public boolean isEmpty() {
    return byLine.isEmpty();
  }

  /** A line for each difference between the marks and this file's errors and warnings. */
  public List<String> mismatches(List<Message> findings) {
    Map<Integer, Mark> unmet = new TreeMap<>(byLine);
    List<String> mismatches = new ArrayList<>();
    for (Message finding : findings) {
      Mark mark = unmet.remove(finding.line());
      if (mark == null) {
        mismatches.add("unexpected " + finding);
      } else if (!mark.accepts(finding)) {
        mismatches.add("wanted " + mark.written() + " but got " + finding);
      }
    }
    unmet.forEach((line, mark) -> mismatches.add("MISSED line " + line + " " + mark.written()));
    return mismatches;
  }
}
