package dev.assay.solve.smt;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The formulas that share unknowns, directly or through others, with some chosen ones. */
final class Slice {
  private Slice() {}

  /** The slice, in the order given. */
  static List<Term> around(List<Term> formulas, Predicate<Term> chosen) {
    Map<Term, List<Integer>> users = new HashMap<>();
    List<List<Term>> unknowns = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int i = 0; i < formulas.size(); i++) {
      unknowns.add(Traversal.subterms(formulas.get(i)).stream().filter(Slice::isUnknown).toList());
      for (Term unknown : unknowns.get(i)) {
        users.computeIfAbsent(unknown, key -> new ArrayList<>()).add(i);
      }
      if (chosen.test(formulas.get(i))) {
        pending.add(i);
      }
    }
    BitSet reached = new BitSet();
    while (!pending.isEmpty()) {
      int next = pending.poll();
      if (!reached.get(next)) {
        reached.set(next);
        for (Term unknown : unknowns.get(next)) {
          pending.addAll(users.getOrDefault(unknown, List.of()));
          users.remove(unknown);
        }
      }
    }
    return reached.stream().mapToObj(formulas::get).toList();
  }

  private static boolean isUnknown(Term term) {
    return term instanceof Variable
        || (term instanceof Application
            && term.arguments().stream().allMatch(Literal.class::isInstance));
  }
}
