package dev.assay.verify;

import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the goals that no invariant can prove. An invariant holds as its loop is entered, so it is
 * no help to a goal that fails while each loop is in its first round.
 *
 * @param lenient a solution that takes nothing to wrap, so that the failure is no overflow either
 */
record FirstRounds(Solver solver, Houdini lenient) {
  boolean refute(Obligation obligation) {
    List<HornVariable> kappas =
        obligation.path().kappas().stream().filter(lenient::isUsable).toList();
    if (kappas.isEmpty() || !kappas.stream().allMatch(HornVariable.LoopHead.class::isInstance)) {
      return false;
    }
    List<Term> formulas = new ArrayList<>(lenient.facts(obligation.path()));
    formulas.add(obligation.goal());
    if (formulas.stream().anyMatch(Quantifier::occursIn)) {
      // Instances that refute one form of a question may prove another.
      return false;
    }
    // A later loop starts from values of the earlier ones.
    for (int i = kappas.size() - 1; i >= 0; i--) {
      formulas.replaceAll(((HornVariable.LoopHead) kappas.get(i))::onEntry);
    }
    Term goal = formulas.remove(formulas.size() - 1);
    return solver.decide(formulas, goal) == Verdict.REFUTED;
  }
}
