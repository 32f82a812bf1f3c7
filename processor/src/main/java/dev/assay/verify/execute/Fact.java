package dev.assay.verify.execute;

import dev.assay.finding.Site;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import java.util.List;
import java.util.function.UnaryOperator;

/** Something that holds on a path. */
public sealed interface Fact {
  record Known(Term condition) implements Fact {}

  /** A contract that has been checked. It is taken to hold, unless that would end every run. */
  record Checked(Obligation obligation) implements Fact {}

  /** The solution of a Horn variable, with the values that its terms have on this path. */
  record Inferred(HornVariable kappa, UnaryOperator<Term> instance) implements Fact {}

  /** An operation that may wrap. It gives a fact only when wrapping is ignored. */
  record MayWrap(Term exact, Domain domain, Site site) implements Fact {}

  /** The path has passed a hole, so no run gets here. */
  record Unfinished() implements Fact {}

  /** The path has passed a call that is meant to throw. A proof may not count on that. */
  record Abandoned() implements Fact {}

  /** Two paths have met: the first was taken if the condition holds. */
  record Either(Term condition, List<Fact> first, List<Fact> second) implements Fact {}
}
