package dev.assay.typesystem;

import dev.assay.contract.model.Refinement;
import java.util.List;

/**
 * That every value which satisfies the premises satisfies the conclusion.
 *
 * @param isProved whether the qualifier hierarchy has proved it. If not, it needs the facts of a
 *     path, or is false, and becomes an obligation.
 */
public record Implication(
    List<Refinement> premises, Refinement conclusion, Role role, boolean isProved) {
  /** Which values an implication is about. */
  public enum Role {
    /** The value that flows. */
    VALUE,
    /** The values inside it. */
    CONTENTS,
    /** The values that its new holder could write to it. */
    WRITES
  }
}
