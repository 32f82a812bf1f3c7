package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Compound;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Fact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a goal wants of one element, as a claim about all of them.
 *
 * @param isStated whether the goal itself is quantified
 */
record ElementProperty(Quantifier claim, boolean isStated) {
  private static final int LARGEST_GOAL = 300;

  /** The properties in a goal, over one index. */
  static List<ElementProperty> of(Term goal, Variable index) {
    List<ElementProperty> found = new ArrayList<>();
    for (Term part : Terms.conjuncts(goal)) {
      if (Traversal.subterms(part).size() > LARGEST_GOAL) {
        continue;
      } else if (Quantifier.occursIn(part)) {
        addStated(part, index, found);
        continue;
      }
      for (ElementRead read : ElementRead.within(List.of(part))) {
        Term length = read.length();
        Map<Term, Term> general =
            read.index() instanceof Literal
                ? Map.of(read.term(), ((Compound) read.term()).with(List.of(read.holder(), index)))
                : Map.of(read.index(), index);
        if (length != null) {
          Term body = Traversal.substitute(part, general);
          found.add(new ElementProperty(new Quantifier(index, Terms.ZERO, length, body), false));
        }
      }
    }
    return found;
  }

  private static void addStated(Term term, Variable index, List<ElementProperty> found) {
    Traversal.rewrite(
        term,
        part -> {
          Quantifier all = Quantifier.of(part);
          if (all != null) {
            Quantifier claim = new Quantifier(index, all.from(), all.to(), all.at(index));
            found.add(new ElementProperty(claim, true));
          }
          return all != null ? part : null;
        });
  }

  /**
   * For each variable that the facts equate with an element, as a for-each loop does, that read.
   */
  static Map<Term, Term> namedElements(List<Fact> facts) {
    Map<Term, Term> named = new HashMap<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Known known
          && Terms.is(known.condition(), Op.SAME)
          && known.condition().arguments().get(0) instanceof Variable variable
          && known.condition().arguments().get(1) instanceof Application read
          && ElementRead.of(read) != null) {
        named.put(variable, read);
      }
    }
    return named;
  }

  /** A goal with each read of a copy, which the facts describe, turned to the original. */
  static Term beforeCopies(Term goal, List<Fact> facts) {
    Term earlier = goal;
    for (int i = facts.size() - 1; i >= 0; i--) {
      Quantifier all =
          facts.get(i) instanceof Fact.Known known ? Quantifier.of(known.condition()) : null;
      ElementRead copy =
          all != null
                  && Terms.is(all.body(), Op.SAME)
                  && ElementRead.behind(all.body().arguments().get(1)) != null
              ? ElementRead.of(all.body().arguments().get(0))
              : null;
      if (all != null && copy != null && copy.index().equals(all.index())) {
        earlier = Traversal.rewrite(earlier, part -> original(part, copy, all));
      }
    }
    return earlier;
  }

  private static @Nullable Term original(Term part, ElementRead copy, Quantifier fact) {
    ElementRead read = ElementRead.of(part);
    return read != null && read.holder().equals(copy.holder()) && part.sort() == copy.term().sort()
        ? Traversal.substitute(fact.body().arguments().get(1), Map.of(fact.index(), read.index()))
        : null;
  }

  /** The reads that depend on the index. */
  List<ElementRead> reads() {
    return ElementRead.within(List.of(claim.body())).stream()
        .filter(read -> Traversal.mentions(read.index(), claim.index()))
        .toList();
  }
}
