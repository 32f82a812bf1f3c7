package dev.assay.checker;

import dev.assay.finding.Finding;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;

/**
 * What checking a compilation gave.
 *
 * @param solverSummary solver calls and times, as one line for {@code -Aassay.stats}
 * @param absentSources the classes in use whose source a full build has, but this one has not
 * @param report the JSON for {@code -Aassay.report}, if that was asked for
 */
public record CheckResult(
    List<Finding> findings,
    List<String> notes,
    int proved,
    int failed,
    int undecided,
    int methodsNotAnalysed,
    String solverSummary,
    Optional<String> report,
    Supplier<SortedSet<String>> absentSources) {
  public int obligations() {
    return proved + failed + undecided;
  }
}
