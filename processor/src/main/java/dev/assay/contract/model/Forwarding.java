package dev.assay.contract.model;

import java.util.List;
import java.util.Map;

/**
 * What a stub says of a function or a collector that passes its input on to others. An operand is a
 * parameter's index, or {@link DeclaredEffects#RECEIVER}.
 *
 * @param direct the operands that get the input as it is
 * @param shares what each operand gets, those included
 */
public record Forwarding(List<Integer> direct, Map<Integer, Share> shares, Connective connective) {
  public static final Forwarding NONE = new Forwarding(List.of(), Map.of(), Connective.NONE);

  /** What an operand gets of the input: one for each element of {@code @Forwards}. */
  public enum Share {
    ALL,
    PARTS,
    GROUPS,
    MAPPED,
    ACCEPTED
  }

  /** How a predicate's answer follows from those of its direct operands. */
  public enum Connective {
    NONE,
    NOT,
    AND,
    OR
  }
}
