package dev.assay.checker;

import dev.assay.finding.Finding;
import dev.assay.solve.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The findings and counts of a compilation, as they come in. */
final class Tally {
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private int notAnalysed;
  private Supplier<SortedSet<String>> absentSources = TreeSet::new;
  private Optional<String> report = Optional.empty();

  void add(Finding finding) {
    findings.add(finding);
  }

  void count(Verdict verdict) {
    verdicts.merge(verdict, 1, Integer::sum);
  }

  void countNotAnalysed(int methods) {
    notAnalysed += methods;
  }

  void explainWith(Supplier<SortedSet<String>> absent) {
    absentSources = absent;
  }

  Tally with(String json) {
    report = Optional.of(json);
    return this;
  }

  CheckResult outcome(List<String> notes, String solverSummary) {
    return new CheckResult(
        findings,
        notes,
        verdicts.getOrDefault(Verdict.PROVED, 0),
        verdicts.getOrDefault(Verdict.REFUTED, 0),
        verdicts.getOrDefault(Verdict.UNDECIDED, 0),
        notAnalysed,
        solverSummary,
        report,
        absentSources);
  }
}
