package dev.assay.checker;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assay.finding.Finding;
import dev.assay.java.TreeSite;
import dev.assay.report.AtomicFile;
import dev.assay.report.Baseline;
import dev.assay.report.Diagnosis;
import dev.assay.report.JavacDiagnostics;
import dev.assay.report.Locations;
import dev.assay.report.Repeats;
import dev.assay.report.ReportException;
import dev.assay.report.Sarif;
import dev.assay.report.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/** Sends the findings to the framework's reporting, the baseline and SARIF, as the options say. */
record Publication(RefinementChecker checker, Options options, Policy policy, SourceFiles sources) {

  void publish(Tally outcome, List<TreePath> classes) {
    Locations places = new Locations(Trees.instance(checker.getProcessingEnvironment()), sources);
    List<Diagnosis> found = new ArrayList<>();
    Set<List<Object>> leftOut = new HashSet<>();
    for (Finding finding : outcome.findings) {
      Optional<Diagnostic.Kind> severity = policy.severityOf(finding);
      if (severity.isPresent() && policy.leavesOut(finding)) {
        leftOut.add(List.of(finding.basis(), finding.site()));
      } else if (severity.isPresent()) {
        found.add(new Diagnosis(finding, severity.get(), places.of(finding.site()), 1));
      }
    }
    found.forEach(each -> leftOut.remove(List.of(each.finding().basis(), each.finding().site())));
    ProofListener.of(checker.getProcessingEnvironment())
        .ifPresent(tool -> tool.foundEach(Diagnosis.inOrder(found)));
    // Merging comes last, so that a finding in the baseline cannot hide a new one beside it.
    List<Diagnosis> reported = Repeats.merge(applyBaseline(Diagnosis.inOrder(found), classes));
    out().makeRoomFor(reported.size());
    FindingListener.of(checker.getProcessingEnvironment())
        .ifPresentOrElse(tool -> tool.found(reported), () -> reported.forEach(this::print));
    if (options.warnUnneededSuppressions()) {
      classes.forEach(this::warnOfUnneededSuppressions);
    }
    if (options.sarif().isPresent()) {
      try {
        Sarif.write(options.sarif().get(), reported, options.root(), classes);
      } catch (ReportException e) {
        out().error(String.valueOf(e.getMessage()));
      }
    }
    if (options.report().isPresent() && outcome.report.isPresent()) {
      try {
        AtomicFile.write(options.report().get(), outcome.report.get());
      } catch (ReportException e) {
        out().error(String.valueOf(e.getMessage()));
      }
    }
    outcome.notes.forEach(note -> out().note(note.startsWith("assay: ") ? note : "assay: " + note));
    if (options.stats()) {
      out().note("assay: " + outcome.stats());
    }
    if (options.safety() == Options.Safety.LIKELY) {
      noteLeftOut(leftOut.size());
    }
  }

  private void noteLeftOut(int count) {
    String what =
        count == 1
            ? "1 safety finding that is only unproved; -Aassay.safety=warn shows it"
            : count + " safety findings that are only unproved; -Aassay.safety=warn shows them";
    out().note("assay: left out " + (count == 0 ? "0 safety findings" : what));
  }

  private void print(Diagnosis diagnosis) {
    Finding finding = diagnosis.finding();
    checker.print(
        diagnosis.severity(),
        finding.key().id(),
        diagnosis.message(),
        finding.site() instanceof TreeSite site ? site.path() : null,
        finding.details().stream().map(Finding.Detail::text).toArray());
  }

  /** What is left to report once the baseline has been written or read. */
  private List<Diagnosis> applyBaseline(List<Diagnosis> all, List<TreePath> classes) {
    try {
      if (options.writeBaseline().isPresent()) {
        Path file = options.writeBaseline().get();
        Set<String> checked =
            classes.stream()
                .filter(path -> !policy.skips(path))
                .map(Locations::topLevelClassOf)
                .collect(Collectors.toSet());
        Baseline baseline = Baseline.update(file, checked, all);
        baseline.doubt().ifPresent(doubt -> out().note("assay: " + doubt));
        List<Diagnosis> rest = baseline.newAmong(all);
        int recorded = all.size() - rest.size();
        String noun = recorded == 1 ? " finding" : " findings";
        out().note("assay: recorded " + recorded + noun + " in " + file);
        return rest;
      }
      if (options.baseline().isPresent()) {
        Baseline baseline = Baseline.read(options.baseline().get());
        List<Diagnosis> rest = baseline.newAmong(all);
        if (!rest.isEmpty()) {
          baseline.doubt().ifPresent(doubt -> out().note("assay: " + doubt));
        }
        return rest;
      }
    } catch (ReportException e) {
      out().error(String.valueOf(e.getMessage()));
    }
    return all;
  }

  private void warnOfUnneededSuppressions(TreePath topLevelClass) {
    for (Suppressions.Written written : policy.suppressions().unneeded(topLevelClass)) {
      if (!policy.skips(written.annotation())
          && options
              .warnUnneededSuppressionsExceptions()
              .filter(exempt -> exempt.matcher(written.text()).find())
              .isEmpty()) {
        checker.print(
            Diagnostic.Kind.WARNING,
            "unneeded.suppression",
            "the suppression \"" + written.text() + "\" hides nothing",
            written.annotation());
      }
    }
  }

  private JavacDiagnostics out() {
    return new JavacDiagnostics(checker.getProcessingEnvironment());
  }
}
