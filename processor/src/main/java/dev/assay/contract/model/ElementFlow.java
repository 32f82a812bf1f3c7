package dev.assay.contract.model;

import java.util.Map;
import java.util.Optional;

/** What a stub says of the values that a method hands to its function and puts in its result. */
public record ElementFlow(Map<Role, Integer> operands) {
  public static final ElementFlow UNKNOWN = new ElementFlow(Map.of());

  /**
   * The part that an operand plays: one for each element of {@code @Applies} and {@code @Yields}.
   */
  public enum Role {
    TO_ELEMENTS_OF,
    TO_INDICES_OF,
    TO_SIZE_OF,
    ELEMENTS_OF,
    ACCEPTED_BY,
    RESULTS_OF,
    FLATTENING,
    RETURNED_BY,
    IN_PARALLEL,
    COLLECTED_BY,
    AT_LEAST,
    BELOW,
    AT_MOST
  }

  public boolean has(Role role) {
    return operands.containsKey(role);
  }

  /** A parameter's index, or {@link DeclaredEffects#RECEIVER}. */
  public Optional<Integer> operand(Role role) {
    return Optional.ofNullable(operands.get(role));
  }
}
