package dev.assay.report;

import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.Diagnostic;

/**
 * A finding that is to be reported.
 *
 * @param place absent for a finding in a stub or a class file
 * @param occurrence counts, from 1 and in source order, the findings that share this one's identity
 */
public record Diagnosis(
    Finding finding, Diagnostic.Kind severity, Optional<Location> place, int occurrence) {
  private static final int LABEL_WIDTH = "required: ".length();

  /** Whether this is a failed proof, as opposed to a malformed predicate or a mere warning. */
  public boolean isUnprovedGoal() {
    return finding.key() != Key.PREDICATE && finding.key().kind() != Key.Kind.WARNING;
  }

  /**
   * A copy that also names other places. It drops the help, which was checked for one place only.
   */
  Diagnosis standingFor(String others) {
    List<Finding.Detail> details = new ArrayList<>(finding.details());
    details.removeIf(each -> each.label().equals(Finding.Detail.HELP));
    details.add(new Finding.Detail("also", others));
    Finding longer =
        new Finding(finding.key(), finding.basis(), finding.site(), finding.headline(), details);
    return new Diagnosis(longer, severity, place, occurrence);
  }

  Diagnosis withOccurrence(int number) {
    return new Diagnosis(finding, severity, place, number);
  }

  /** What stays the same when code is moved or laid out anew: four fields with tabs between. */
  String identity() {
    // Timeouts vary between machines, so a timeout is filed under its obligation's key.
    return identityAs(finding.key() == Key.TIMEOUT ? finding.basis() : finding.key());
  }

  /**
   * The identity with the key changed to or from {@code overflow}, as another release may file it.
   */
  String alternativeIdentity() {
    return identityAs(finding.key() == Key.OVERFLOW ? finding.basis() : Key.OVERFLOW);
  }

  private String identityAs(Key kind) {
    String key = kind.id();
    return place
        .map(at -> String.join("\t", at.topLevelClass(), at.member(), key, at.code()))
        .orElseGet(() -> String.join("\t", "-", "-", key, finding.site().text()));
  }

  /** The headline, then a line for each detail. */
  public String message() {
    StringBuilder message = new StringBuilder(finding.headline());
    for (Finding.Detail detail : finding.details()) {
      appendDetail(message, detail.label(), detail.text());
    }
    if (place.isEmpty() && !finding.headline().contains(finding.site().text())) {
      Site site = finding.site();
      appendDetail(message, "in", site.line() > 0 ? site.text() + ":" + site.line() : site.text());
    }
    return message.toString();
  }

  private static void appendDetail(StringBuilder message, String label, String text) {
    String lead = label + ": " + " ".repeat(Math.max(0, LABEL_WIDTH - label.length() - 2));
    message.append('\n').append(lead).append(text.replace("\n", "\n" + " ".repeat(lead.length())));
  }
}
