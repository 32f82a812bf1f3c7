package dev.assay.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One diagnostic, before suppression, baselines and severity are applied.
 *
 * @param basis the obligation's own key, which differs from {@code key} for {@code overflow},
 *     {@code timeout} and {@code internal} and decides their severity
 */
public record Finding(Key key, Key basis, Site site, String headline, List<Detail> details) {
  public Finding {
    details = List.copyOf(details);
  }

  public static Finding of(Key key, Site site, String headline, Detail... details) {
    return new Finding(key, key, site, headline, List.of(details));
  }

  /** Its {@code help} line, with the edits that apply it. */
  public Optional<Help> help() {
    return details.stream()
        .filter(each -> each.label().equals(Detail.HELP))
        .map(each -> new Help(each.text(), each.edits()))
        .findFirst();
  }

  /** Whether the code's own text shows the way to the failure. No contract should hide it then. */
  public boolean isLikely() {
    return details.stream().anyMatch(each -> each.label().equals(Detail.LIKELY));
  }

  /** The same finding as a likely fault, which needs a fix and so has no {@code help}. */
  public Finding asLikely(String reason) {
    List<Detail> lines = new ArrayList<>(details);
    lines.removeIf(each -> each.label().equals(Detail.HELP));
    lines.add(new Detail(Detail.LIKELY, reason));
    return new Finding(key, basis, site, headline, lines);
  }

  /** The kind that decides how severe it is. */
  public Key.Kind kind() {
    return key.kind() == Key.Kind.AS_OBLIGATION || key == Key.OVERRIDE ? basis.kind() : key.kind();
  }

  /** The same failure as a safety finding, for code that no written contract touches. */
  public Finding withoutContracts() {
    if (key.kind() == Key.Kind.ERROR) {
      return new Finding(Key.LIBRARY, key, site, headline, details);
    }
    return basis.kind() == Key.Kind.ERROR
        ? new Finding(key, key == Key.INTERNAL ? key : Key.LIBRARY, site, headline, details)
        : this;
  }

  /** A labelled line under the headline, such as {@code required: b != 0}. */
  public record Detail(String label, String text, List<SourceEdit> edits) {
    public static final String REQUIRED = "required";
    public static final String KNOWN = "known";
    public static final String COUNTEREXAMPLE = "counterexample";
    public static final String LOST = "lost";
    public static final String LIKELY = "likely";
    public static final String HELP = "help";

    public Detail(String label, String text) {
      this(label, text, List.of());
    }

    public Detail(Help help) {
      this(HELP, help.text(), help.edits());
    }
  }
}
