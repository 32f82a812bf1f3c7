package dev.assay.checker;

import dev.assay.finding.Finding;
import java.util.List;

/**
 * What checking a compilation gave.
 *
 * @param solverSummary solver calls and times, as one line for {@code -Aassay.stats}
 */
public record Outcome(
    List<Finding> findings,
    List<String> notes,
    int proved,
    int failed,
    int undecided,
    int methodsNotAnalysed,
    String solverSummary) {
  public int obligations() {
    return proved + failed + undecided;
  }
}
