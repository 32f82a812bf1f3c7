package dev.assay.verify.totality;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.infer.Inequality;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Guesses what a loop or a recursion counts down. */
final class Measures {
  private static final int MOST = 40;

  private Measures() {}

  /** The distances to the bounds that some tests set, such as {@code 11 - i} for {@code i < 12}. */
  static List<Term> distances(Collection<Term> tests, Predicate<Term> isMeasurable) {
    return tests.stream()
        .flatMap(test -> Stream.of(test, Terms.not(test)))
        .flatMap(outcome -> Inequality.within(outcome).stream())
        .filter(bound -> bound.constant().signum() < 0 && isMeasurable.test(bound.slack()))
        .map(Inequality::distance)
        .distinct()
        .limit(MOST)
        .toList();
  }

  /**
   * The likeliest come first.
   *
   * @param facts what is tested or known on the way round
   * @param isMeasurable whether a term has a value at the place, which may differ between visits
   */
  static List<Term> guess(
      List<Variable> variables, Collection<Term> facts, Predicate<Term> isMeasurable) {
    Set<Term> measures = new LinkedHashSet<>();
    Set<Term> subterms = Traversal.subterms(facts);
    for (Term fact : facts) {
      for (Inequality test : Inequality.within(fact)) {
        if (isMeasurable.test(test.slack())) {
          measures.add(test.slack());
        }
      }
    }
    Set<Term> quantities = new LinkedHashSet<>(variables);
    quantities.removeIf(variable -> variable.sort() != Sort.INTEGER);
    for (Term term : subterms) {
      boolean isRead = term instanceof Application || Terms.is(term, Op.TEXT_LENGTH);
      if (isRead && term.sort() == Sort.INTEGER && isMeasurable.test(term)) {
        quantities.add(term);
      }
    }
    measures.addAll(quantities);
    for (Variable variable : variables) {
      if (variable.sort() == Sort.REFERENCE && subterms.contains(Terms.height(variable))) {
        measures.add(Terms.height(variable));
      } else if (variable.sort() == Sort.BOOLEAN) {
        measures.add(Terms.choose(variable, Terms.ONE, Terms.ZERO));
        measures.add(Terms.choose(variable, Terms.ZERO, Terms.ONE));
      }
    }
    // A count that chases a growing collection stops only when memory runs out.
    boolean resizes =
        quantities.stream()
            .anyMatch(
                each ->
                    each instanceof Application read
                        && read.symbol().storage() == Symbol.Storage.MODEL);
    List<Term> plain = new ArrayList<>(measures);
    for (Term quantity : quantities) {
      Term negated = Terms.make(Op.NEGATE, quantity);
      if (!resizes) {
        measures.add(negated);
      }
      measures.add(Terms.choose(Terms.less(quantity, Terms.ZERO), negated, quantity));
      if (quantity instanceof Variable number && number.domain() != Domain.INTEGER) {
        boolean isLong = number.domain() == Domain.LONG;
        measures.add(Terms.convert(number, isLong ? Domain.UNSIGNED_LONG : Domain.UNSIGNED_INT));
      }
    }
    // A distance that is closed from either side, as by "while (i != n)", may wrap on the way.
    plain.stream()
        .filter(measure -> Terms.is(measure, Op.SUBTRACT) && measure.bounds().low() != null)
        .forEach(distance -> measures.add(Terms.convert(distance, Domain.UNSIGNED_INT)));
    measures.removeIf(Literal.class::isInstance);
    return measures.stream().limit(MOST).toList();
  }
}
