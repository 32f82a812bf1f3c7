package dev.assay.finding;

import java.util.List;

/**
 * What would remove a finding.
 *
 * @param text the source to paste, as the message prints it
 * @param edits what pastes it, imports included; none for advice that is not about the source
 */
public record Help(String text, List<SourceEdit> edits) {
  public Help {
    edits = List.copyOf(edits);
  }
}
