package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.HornVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The terms that a loop's candidates are built from. The loops of one body share them. */
final class RelevantTerms {
  private final Map<HornVariable, Set<Term>> byLoop = new HashMap<>();

  /**
   * @param mentioned for each loop, the subterms of the goals that rest on it
   */
  RelevantTerms(
      HornSystem system, Map<HornVariable, Set<Term>> mentioned, Set<HornVariable> wanted) {
    for (Execution execution : system.executions()) {
      List<HornVariable.LoopHead> loops = new ArrayList<>(execution.loops());
      loops.retainAll(wanted);
      Set<Term> terms = new LinkedHashSet<>();
      for (HornVariable loop : loops) {
        terms.addAll(mentioned.getOrDefault(loop, Set.of()));
        byLoop.put(loop, terms);
      }
      loops.forEach(loop -> addCountersStartingAt(terms, loop));
      Collections.reverse(loops);
      for (int pass = 0; pass < 2; pass++) {
        loops.forEach(loop -> addSourcesOf(terms, loop));
      }
    }
  }

  Set<Term> at(HornVariable loop) {
    return byLoop.getOrDefault(loop, Set.of());
  }

  /** A counter that starts at a length, say, and is tested, bounds that length in turn. */
  private static void addCountersStartingAt(Set<Term> terms, HornVariable.LoopHead loop) {
    for (Term variable : loop.variables()) {
      Term first = loop.onEntry(variable);
      if (first instanceof Application && terms.contains(first)) {
        terms.add(variable);
      }
    }
  }

  private static void addSourcesOf(Set<Term> terms, HornVariable.LoopHead loop) {
    for (Term variable : loop.variables().stream().filter(terms::contains).toList()) {
      loop.clauses()
          .forEach(clause -> terms.addAll(Traversal.subterms(clause.instance().apply(variable))));
    }
  }
}
