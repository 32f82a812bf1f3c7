package dev.assay.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** One row for each workload, with each tool's time as a multiple of plain javac's. */
  static String summary(Map<Workload, Map<Tool, Series>> results) {
    List<Tool> tools =
        Arrays.stream(Tool.values())
            .filter(tool -> tool != Tool.JAVAC)
            .filter(tool -> results.values().stream().anyMatch(row -> row.containsKey(tool)))
            .toList();
    StringBuilder table = new StringBuilder("\n### Multiples of plain javac\n\n");
    table.append(row("Workload", "Plain javac", tools, Tool::title));
    table.append("|---|--:|" + "--:|".repeat(tools.size()) + "\n");
    results.forEach(
        (workload, byTool) ->
            table.append(
                row(
                    workload.id(),
                    String.format(Locale.ROOT, "%.1f s", seconds(byTool, Tool.JAVAC)),
                    tools,
                    tool -> cell(byTool, tool))));
    List<Map<Tool, Series>> libraries =
        results.keySet().stream().filter(Workload::isLibrary).map(results::get).toList();
    if (!libraries.isEmpty()) {
      Function<Tool, double[]> ratios =
          tool -> libraries.stream().mapToDouble(each -> ratio(each, tool)).sorted().toArray();
      table.append(
          row("**Median library**", "", tools, tool -> tenths(Series.median(ratios.apply(tool)))));
      table.append(
          row(
              "**Worst library**",
              "",
              tools,
              tool -> tenths(ratios.apply(tool)[libraries.size() - 1])));
    }
    return table.toString();
  }

  private static String row(
      String name, String plain, List<Tool> tools, Function<Tool, String> cell) {
    return Stream.concat(Stream.of(name, plain), tools.stream().map(cell))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String cell(Map<Tool, Series> byTool, Tool tool) {
    Series series = byTool.get(tool);
    return series == null
        ? ""
        : tenths(ratio(byTool, tool)) + (series.worstStatus() == 0 ? "" : " **failed**");
  }

  private static double ratio(Map<Tool, Series> byTool, Tool tool) {
    return seconds(byTool, tool) / seconds(byTool, Tool.JAVAC);
  }

  private static double seconds(Map<Tool, Series> byTool, Tool tool) {
    return Objects.requireNonNull(byTool.get(tool)).medianSeconds();
  }

  private static String tenths(double ratio) {
    return String.format(Locale.ROOT, "%.1f", ratio);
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
