package dev.assay.benchmark;

import java.util.ArrayList;
import java.util.List;

/** The runs of one tool on one workload. */
final class Series {
  private final List<Run> runs = new ArrayList<>();

  void add(Run run) {
    runs.add(run);
  }

  double medianSeconds() {
    return median(runs.stream().mapToDouble(Run::seconds).sorted().toArray());
  }

  static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  long peakMegabytes() {
    return runs.stream().mapToLong(Run::peakKilobytes).max().orElse(0) / 1024;
  }

  int worstStatus() {
    return runs.stream().mapToInt(Run::status).max().orElse(0);
  }

  Findings findings() {
    return runs.get(0).findings();
  }

  boolean findingsVary() {
    return runs.stream().map(Run::findings).distinct().count() > 1;
  }
}
