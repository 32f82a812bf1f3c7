package dev.assay.checker;

import dev.assay.finding.Finding;
import dev.assay.report.Baseline;
import dev.assay.report.Diagnosis;
import dev.assay.report.Locations;
import dev.assay.report.Repeats;
import dev.assay.report.ReportException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Foresees which findings {@link Publication} will show, so that only those are explained. */
final class Visibility {
  private final Options options;
  private final Policy policy;
  private final Locations places;
  private final Optional<Baseline> baseline;

  Visibility(Options options, Policy policy, Locations places) {
    this.options = options;
    this.policy = policy;
    this.places = places;
    this.baseline = readBaseline(options);
  }

  private static Optional<Baseline> readBaseline(Options options) {
    try {
      return options.baseline().isPresent()
          ? Optional.of(Baseline.read(options.baseline().get()))
          : Optional.empty();
    } catch (ReportException reportedAtTheEnd) {
      return Optional.empty();
    }
  }

  /** Of one class's findings, those that each message will stand for. */
  List<List<Finding>> messages(List<Finding> findings) {
    if (options.writeBaseline().isPresent()) {
      return List.of();
    }
    List<Diagnosis> shown = new ArrayList<>();
    for (Finding finding : findings) {
      policy
          .severityOf(finding)
          .filter(unused -> !policy.leavesOut(finding))
          .ifPresent(kind -> shown.add(new Diagnosis(finding, kind, places.of(finding.site()), 1)));
    }
    List<Diagnosis> inOrder = Diagnosis.inOrder(shown);
    return Repeats.groups(baseline.map(known -> known.newAmong(inOrder)).orElse(inOrder)).stream()
        .map(group -> group.stream().map(Diagnosis::finding).toList())
        .toList();
  }
}
