package dev.assay.checker;

import dev.assay.finding.Finding;
import java.util.List;
import java.util.Optional;

/**
 * What checking a compilation gave.
 *
 * @param solverSummary solver calls and times, as one line for {@code -Aassay.stats}
 * @param report the JSON for {@code -Aassay.report}, if that was asked for
 */
public record Outcome(
    List<Finding> findings,
    List<String> notes,
    int proved,
    int failed,
    int undecided,
    int methodsNotAnalysed,
    String solverSummary,
    Optional<String> report) {
  public int obligations() {
    return proved + failed + undecided;
  }
}
