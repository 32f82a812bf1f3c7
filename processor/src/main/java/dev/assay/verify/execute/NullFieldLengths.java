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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What is known of a field's length says nothing of null. No element of null can be reached, so an
 * index for a null field is judged by the length that the field has otherwise.
 */
final class NullFieldLengths {
  private NullFieldLengths() {}

  /**
   * The goal, with each comparison that wants a value below a field's length put under the bounds
   * on that length. No other part may use them, since all nulls share one length.
   */
  static Term given(Term goal, Theory theory) {
    if (Terms.is(goal, Op.AND) || Terms.is(goal, Op.OR)) {
      List<Term> parts = goal.arguments().stream().map(part -> given(part, theory)).toList();
      if (parts.equals(goal.arguments())) {
        return goal;
      }
      return Terms.is(goal, Op.AND) ? Terms.and(parts) : Terms.or(parts);
    } else if (!Terms.is(goal, Op.LESS) && !Terms.is(goal, Op.AT_MOST)) {
      return goal;
    }
    Term limit = goal.arguments().get(1);
    Term length = Terms.is(limit, Op.SUBTRACT) ? limit.arguments().get(0) : limit;
    if (sequence(length) instanceof Application field
        && (field.symbol().notation() == Symbol.Notation.FIELD
            || field.symbol().notation() == Symbol.Notation.STATIC_FIELD)) {
      Axiom axiom = theory.meaning(field.symbol());
      List<Term> bounds = axiom == null ? List.of() : lengthBounds(axiom, field, length).toList();
      if (!bounds.isEmpty()) {
        // For a field that is not null these are facts already, unless it is still being set.
        return Terms.implies(Terms.or(Terms.nonNull(field), Terms.and(bounds)), goal);
      }
    }
    return goal;
  }

  /** The array or string that a term is the length of, or else null's literal. */
  private static Term sequence(Term length) {
    Term read = Terms.is(length, Op.TEXT_LENGTH) ? length.arguments().get(0) : length;
    return read instanceof Application measure
            && (measure.symbol().equals(Symbol.ARRAY_LENGTH)
                || measure.symbol().equals(Symbol.TEXT))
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
