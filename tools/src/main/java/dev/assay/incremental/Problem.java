package dev.assay.incremental;

import dev.assay.finding.Help;
import dev.assay.finding.SourceEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.Diagnostic;

/**
 * A finding, or a message of javac's, at its place in a text. It holds no tree, so it can be kept.
 *
 * @param source {@link #ASSAY} or {@link #JAVAC}
 * @param key empty unless it is a finding
 */
public record Problem(
    Span span,
    Diagnostic.Kind severity,
    String source,
    String key,
    String message,
    Optional<Help> help,
    Optional<Help> suppression) {
  public static final String ASSAY = "assay";
  public static final String JAVAC = "javac";

  static Problem message(Span span, Diagnostic.Kind severity, String source, String text) {
    return new Problem(span, severity, source, "", text, Optional.empty(), Optional.empty());
  }

  /** Says at the top of a file why it is not checked. */
  public static Problem obstacle(String reason) {
    return message(
        new Span(0, 0), Diagnostic.Kind.ERROR, ASSAY, "this file is not checked: " + reason);
  }

  /** The same in a later text, unless its own code has changed. */
  Optional<Problem> after(TextDiff diff) {
    return diff.moved(span)
        .map(
            moved ->
                new Problem(
                    moved,
                    severity,
                    source,
                    key,
                    message,
                    help.flatMap(fix -> moved(fix, diff)),
                    suppression.flatMap(fix -> moved(fix, diff))));
  }

  private static Optional<Help> moved(Help fix, TextDiff diff) {
    List<SourceEdit> edits = new ArrayList<>();
    for (SourceEdit edit : fix.edits()) {
      diff.moved(new Span(edit.start(), edit.end()))
          .ifPresent(
              at -> edits.add(new SourceEdit(edit.file(), at.start(), at.end(), edit.text())));
    }
    return edits.size() == fix.edits().size()
        ? Optional.of(new Help(fix.text(), edits))
        : Optional.empty();
  }
}
