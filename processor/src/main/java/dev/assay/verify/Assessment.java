package dev.assay.verify;

import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How an obligation came out.
 *
 * @param holdsWithoutWrapping whether it failed only because some operation may wrap
 */
public record Assessment(
    Execution execution, Obligation obligation, Verdict verdict, boolean holdsWithoutWrapping) {

  /**
   * Of the failures with one key at one place, the gravest. A finalizer is run more than once, and
   * a call may have several guards, but either is one thing to mend.
   */
  public static Collection<Assessment> oneFailureForEachPlace(List<Assessment> assessments) {
    Map<List<Object>, Assessment> gravest = new LinkedHashMap<>();
    for (Assessment each : assessments) {
      if (each.verdict != Verdict.PROVED) {
        gravest.merge(
            each.place(), each, (first, next) -> next.gravity() > first.gravity() ? next : first);
      }
    }
    return gravest.values();
  }

  /** Equal for the obligations that get one finding between them. */
  public List<Object> place() {
    return List.of(obligation.claim().key(), obligation.claim().site());
  }

  private int gravity() {
    return holdsWithoutWrapping ? 0 : verdict == Verdict.UNDECIDED ? 1 : 2;
  }
}
