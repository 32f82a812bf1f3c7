package dev.assay.verify.likely;

import dev.assay.logic.Application;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.Obligation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds a test such as {@code hasNext()} that is made once for two calls that each need it. */
final class SpentTests {
  private SpentTests() {}

  static Optional<Witness> before(Execution execution, Obligation obligation) {
    List<Term> known = new ArrayList<>();
    collect(obligation.path().facts(), known);
    Set<Term> tests = Boundaries.atoms(execution.conditions());
    for (Term part : Traversal.subterms(obligation.goal())) {
      if (part instanceof Application needed && part.sort() == Sort.BOOLEAN) {
        List<Term> asked =
            known.stream()
                .filter(each -> tests.contains(each) && isSameQuestion(each, needed))
                .toList();
        Term last = asked.isEmpty() ? needed : asked.get(asked.size() - 1);
        // The path has it once from the test, and once more from the call that it guarded.
        if (!last.equals(needed)
            && asked.indexOf(last) < asked.size() - 1
            && execution.obligations().stream().anyMatch(each -> each.goal().equals(last))) {
          return Optional.of(new Witness(Witness.Source.SPENT_TEST, Terms.not(needed)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isSameQuestion(Term term, Application needed) {
    return term instanceof Application read
        && read.symbol().key().equals(needed.symbol().key())
        && read.arguments().equals(needed.arguments());
  }

  private static void collect(List<Fact> facts, List<Term> known) {
    for (Fact fact : facts) {
      if (fact instanceof Fact.Known plain) {
        known.add(plain.condition());
      } else if (fact instanceof Fact.Either either) {
        collect(either.first(), known);
        collect(either.second(), known);
      }
    }
  }
}
