package dev.assay.checker;

import dev.assay.finding.Finding;
import dev.assay.runtime.EntryChecks;
import dev.assay.solve.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The findings and counts of a compilation, as they come in. */
final class Tally {
  final List<Finding> findings = new ArrayList<>();
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  int notAnalysed;
  long steps;
  String solverSummary = "";
  final List<String> notes = new ArrayList<>();

  /** The JSON for {@code -Aassay.report}, if that was asked for. */
  Optional<String> report = Optional.empty();

  /** The run-time checks, if those were asked for. */
  Optional<EntryChecks> entryChecks = Optional.empty();

  void count(Verdict verdict) {
    verdicts.merge(verdict, 1, Integer::sum);
  }

  /** The note of {@code -Aassay.stats}. */
  String stats() {
    int proved = verdicts.getOrDefault(Verdict.PROVED, 0);
    int failed = verdicts.getOrDefault(Verdict.REFUTED, 0);
    int undecided = verdicts.getOrDefault(Verdict.UNDECIDED, 0);
    return String.format(
            "%s obligations, %s proved, %s failed, %s undecided, %s methods not analysed",
            proved + failed + undecided, proved, failed, undecided, notAnalysed)
        + (solverSummary.isEmpty()
            ? ""
            : "\n" + solverSummary.replaceFirst("(?m)$", ", " + steps + " steps"));
  }
}
