package dev.assay.verify.execute;

import dev.assay.core.Axiom;
import dev.assay.core.Theory;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known of a field's length says nothing of null. No element of null can be reached, so an
 * index for a null field is judged by the length that the field has otherwise.
 */
final class NullFieldLengths {
  private NullFieldLengths() {}

  /** The goal, under the bounds on the lengths that it wants a value to stay below. */
  static Term given(Term goal, Theory theory) {
    Set<Term> limits = new LinkedHashSet<>();
    addLimits(goal, limits);
    List<Term> bounds = new ArrayList<>();
    for (Term limit : limits) {
      if (sequence(limit) instanceof Application field
          && (field.symbol().notation() == Symbol.Notation.FIELD
              || field.symbol().notation() == Symbol.Notation.STATIC_FIELD)) {
        Axiom axiom = theory.meaning(field.symbol());
        if (axiom != null) {
          // For a field that is not null these are facts already, unless it is still being set.
          lengthBounds(axiom, field, limit)
              .forEach(bound -> bounds.add(Terms.or(Terms.nonNull(field), bound)));
        }
      }
    }
    return bounds.isEmpty() ? goal : Terms.implies(Terms.and(bounds), goal);
  }

  private static void addLimits(Term goal, Set<Term> limits) {
    for (Term part : Terms.conjuncts(goal)) {
      for (Term option : Terms.disjuncts(part)) {
        for (Term test : Terms.conjuncts(option)) {
          if (Terms.is(test, Op.LESS) || Terms.is(test, Op.AT_MOST)) {
            Term limit = test.arguments().get(1);
            limits.add(Terms.is(limit, Op.SUBTRACT) ? limit.arguments().get(0) : limit);
          }
        }
      }
    }
  }

  /** The array or string that a term is the length of, or else null's literal. */
  private static Term sequence(Term length) {
    Term read = Terms.is(length, Op.TEXT_LENGTH) ? length.arguments().get(0) : length;
    return read instanceof Application measure
            && (measure.symbol().equals(Symbol.ARRAY_LENGTH) || measure.symbol().equals(Symbol.TEXT))
        ? measure.argument(0)
        : Terms.NULL;
  }

  /** The field's facts that compare its length with constants, as they are when it is not null. */
  private static Stream<Term> lengthBounds(Axiom axiom, Term field, Term length) {
    Term ifPresent =
        Traversal.substitute(axiom.facts(), Map.of(Terms.isNull(axiom.result()), Terms.FALSE));
    Term facts = Traversal.substitute(ifPresent, Map.of(axiom.result(), field));
    return Terms.conjuncts(facts).stream()
        .filter(fact -> Traversal.mentions(fact, length))
        .filter(fact -> Traversal.substitute(fact, Map.of(length, Terms.ZERO)) instanceof Literal);
  }
}
