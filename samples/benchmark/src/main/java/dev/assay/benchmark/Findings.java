package dev.assay.benchmark;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a compiler's output reports.
 *
 * @param indexLines the source lines with an {@code index} or {@code array.access} finding
 * @param messages each finding in full, sorted
 * @param stats Assay's count of obligations, or empty
 */
record Findings(Map<String, Integer> byKey, int indexLines, List<String> messages, String stats) {
  private static final Pattern FINDING =
      Pattern.compile(
          "^(\\S.*\\.java:\\d+): (?:error|warning): \\[(?:\\w+:)?([\\w.]+)]", Pattern.MULTILINE);
  private static final Pattern NEXT_MESSAGE =
      Pattern.compile(
          "^(?=\\S.*\\.java:\\d+: |(?:Note|warning|error): |\\d+ (?:warning|error)s?$)",
          Pattern.MULTILINE);
  private static final Pattern STATS = Pattern.compile("assay: (\\d+ obligations.*)");

  /** The start of one of the {@link #messages}: its file, line, severity and key. */
  static String placeAndKey(String message) {
    Matcher finding = FINDING.matcher(message);
    return finding.lookingAt() ? finding.group() : message;
  }

  static Findings in(String output) {
    Map<String, Integer> byKey = new TreeMap<>();
    Set<String> indexLines = new HashSet<>();
    Matcher finding = FINDING.matcher(output);
    while (finding.find()) {
      String key = finding.group(2);
      byKey.merge(key, 1, Integer::sum);
      if (key.equals("index") || key.startsWith("array.access")) {
        indexLines.add(finding.group(1));
      }
    }
    List<String> messages =
        NEXT_MESSAGE
            .splitAsStream(output)
            .filter(text -> FINDING.matcher(text).lookingAt())
            .map(String::strip)
            .sorted()
            .toList();
    Matcher stats = STATS.matcher(output);
    return new Findings(byKey, indexLines.size(), messages, stats.find() ? stats.group(1) : "");
  }
}
