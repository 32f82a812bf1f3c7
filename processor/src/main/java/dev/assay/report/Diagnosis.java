package dev.assay.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.nullsFirst;

import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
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
  private static final int WIDTH = 120;
  private static final int JAVAC_INDENT = 2;

  /** A copy that also names other places. */
  Diagnosis standingFor(String others) {
    List<Finding.Detail> details = new ArrayList<>(finding.details());
    details.add(new Finding.Detail("also", others));
    Finding longer =
        new Finding(finding.key(), finding.basis(), finding.site(), finding.headline(), details);
    return new Diagnosis(longer, severity, place, occurrence);
  }

  /** What stays the same when code is moved or laid out anew: four fields with tabs between. */
  String identity() {
    // Timeouts vary between machines, so a timeout is filed under its obligation's key.
    return identityAs(finding.key() == Key.TIMEOUT ? finding.basis() : finding.key());
  }

  /**
   * The identities under which another release may have filed it: with the key changed to or from
   * {@code overflow}, or with the key of a contract in place of {@code library}.
   */
  List<String> alternativeIdentities() {
    List<Key> keys =
        new ArrayList<>(List.of(finding.key() == Key.OVERFLOW ? finding.basis() : Key.OVERFLOW));
    if (finding.key() == Key.LIBRARY || finding.basis() == Key.LIBRARY) {
      keys.addAll(List.of(finding.basis(), Key.OVERRIDE));
    }
    return keys.stream().map(this::identityAs).toList();
  }

  private String identityAs(Key kind) {
    String key = kind.id();
    return place
        .map(at -> String.join("\t", at.topLevelClass(), at.member(), key, at.code()))
        .orElseGet(() -> String.join("\t", "-", "-", key, finding.site().text()));
  }

  /** The headline, then a line for each detail. */
  public String message() {
    StringBuilder message = new StringBuilder();
    int room = WIDTH - ("warning: [" + finding.key().id() + "] ").length();
    message.append(String.join("\n", LineWrapping.wrap(finding.headline(), room)));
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
    List<String> lines = LineWrapping.wrap(text, WIDTH - JAVAC_INDENT - lead.length());
    message.append('\n').append(lead).append(String.join("\n" + " ".repeat(lead.length()), lines));
  }

  /** Each finding once, by file, position, key and message, however they were found. */
  public static List<Diagnosis> inOrder(List<Diagnosis> found) {
    if (found.isEmpty()) {
      return List.of();
    }
    Comparator<Location> byPosition =
        comparing((Location place) -> place.file().toString()).thenComparing(Location::caret);
    SortedSet<Diagnosis> sorted =
        new TreeSet<>(
            comparing((Diagnosis d) -> d.place().orElse(null), nullsFirst(byPosition))
                .thenComparing(d -> d.finding().key())
                .thenComparing(Diagnosis::message));
    sorted.addAll(found);
    Map<String, Integer> seen = new HashMap<>();
    List<Diagnosis> numbered = new ArrayList<>();
    for (Diagnosis each : sorted) {
      int occurrence = seen.merge(each.identity(), 1, Integer::sum);
      numbered.add(new Diagnosis(each.finding, each.severity, each.place, occurrence));
    }
    return numbered;
  }
}
