package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers questions about boolean terms, on any thread. Variables and applications range over their
 * domains. The same question always gets the same answer, whatever was asked before.
 */
public interface Solver {
  /** Whether the facts, most of which may be beside the point, imply the goal. */
  Verdict decide(List<Term> facts, Term goal);

  /**
   * Which of many cheap goals the facts imply. A goal that is hard to decide counts as not implied.
   */
  BitSet implied(List<Term> facts, List<Term> goals);

  /** Whether one goal is {@linkplain #implied implied}. That spares the search for a refutation. */
  default boolean follows(List<Term> facts, Term goal) {
    return implied(facts, List.of(goal)).get(0);
  }

  /**
   * Values under which the facts hold and the goal does not.
   *
   * @param shown terms that each take the value nearest zero (positive on a tie; false; the
   *     shortest text) that the earlier ones allow
   * @param probes further terms whose values are wanted, whatever they are
   * @return the values, less those of references that are neither null nor a known object; empty if
   *     none were found
   */
  Optional<Map<Term, Literal>> counterexample(
      List<Term> facts, Term goal, List<Term> shown, List<Term> probes);
}
