package dev.assay.solve.builtin;

import dev.assay.logic.Domain;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.theory.Lemmas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the results of float arithmetic by unknowns, where they can only choose a branch. That
 * allows more models, so proofs carry over, and the lemmas about rounding are never needed.
 */
public final class Roundings {
  private final Map<Term, Term> done = new HashMap<>();

  /** Whether there are floats, and no goal computes with one. */
  public static boolean onlyBranch(List<Term> facts, List<Term> goals) {
    return occurIn(goals)
        ? Traversal.reachable(goals, Traversal::operands).stream()
            .noneMatch(part -> part.sort().isFloating())
        : occurIn(facts);
  }

  /** The same result gets the same unknown in each call. */
  public List<Term> forget(List<Term> formulas) {
    return formulas.stream()
        .map(each -> Traversal.rewrite(each, Roundings::replacement, done))
        .toList();
  }

  private static boolean occurIn(List<Term> terms) {
    for (Term term : terms) {
      if (term.hasFloats()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Term replacement(Term term) {
    if (!term.hasFloats()) {
      return term;
    } else if (term instanceof Operation operation && Lemmas.rounds(operation)) {
      return term.sort() == Sort.INTEGER ? term : new Variable("", Domain.of(term.sort()));
    }
    return null;
  }
}
