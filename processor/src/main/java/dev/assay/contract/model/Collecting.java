package dev.assay.contract.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/**
 * What a stub says that a collector makes; see {@code @Collects}.
 *
 * @param holds for each type argument, the parameter whose results fill it, or {@link
 *     DeclaredEffects#RECEIVER} for the input
 */
public record Collecting(
    Map<Measure, ExecutableElement> observers,
    List<Optional<Integer>> holds,
    Optional<ExecutableElement> groupSize,
    Optional<Integer> factory,
    Optional<Integer> result,
    Optional<Integer> finishes) {
  public static final Collecting UNKNOWN =
      new Collecting(
          Map.of(),
          List.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  /** How an observer of the result depends on the number of inputs. */
  public enum Measure {
    COUNT,
    DISTINCT
  }
}
