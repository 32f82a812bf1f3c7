package dev.assay.benchmark;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The results as Markdown. */
final class Tables {
  private Tables() {}

  static String of(Workload workload, Map<Tool, Series> byTool) {
    StringBuilder table = new StringBuilder("\n### " + workload.id() + "\n\n");
    table.append("| Tool | Seconds | Times javac | Peak MB | Index lines | Findings | Notes |\n");
    table.append("|---|--:|--:|--:|--:|---|---|\n");
    double plain = Objects.requireNonNull(byTool.get(Tool.JAVAC)).medianSeconds();
    byTool.forEach(
        (tool, series) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "| %s | %.2f | %.1f | %s | %d | %s | %s |\n",
                    tool.title(),
                    series.medianSeconds(),
                    series.medianSeconds() / plain,
                    series.peakMegabytes() == 0 ? "?" : series.peakMegabytes(),
                    series.findings().indexLines(),
                    series.findings().byKey().entrySet().stream()
                        .map(count -> count.getKey() + " " + count.getValue())
                        .collect(Collectors.joining(", ")),
                    notes(series))));
    return table.toString();
  }

  private static String notes(Series series) {
    return ((series.worstStatus() == 0 ? "" : "**exit status " + series.worstStatus() + "** ")
            + (series.findingsVary() ? "**findings vary between runs** " : "")
            + series.findings().stats())
        .strip();
  }

  /** How Assay's time grows between each pair of generated classes, one ten times the other. */
  static String scaling(Map<Workload, Map<Tool, Series>> results) {
    StringBuilder lines = new StringBuilder();
    for (var small : results.entrySet()) {
      for (var large : results.entrySet()) {
        Series before = small.getValue().get(Tool.ASSAY);
        Series after = large.getValue().get(Tool.ASSAY);
        if (before != null && after != null && isTenfold(small.getKey(), large.getKey())) {
          lines.append(
              String.format(
                  Locale.ROOT,
                  "\nAssay takes %.1f times as long on %s as on %s.\n",
                  after.medianSeconds() / before.medianSeconds(),
                  large.getKey().id(),
                  small.getKey().id()));
        }
      }
    }
    return lines.toString();
  }

  private static boolean isTenfold(Workload small, Workload large) {
    return small.kind() == large.kind() && small.size() > 0 && large.size() == 10 * small.size();
  }
}
