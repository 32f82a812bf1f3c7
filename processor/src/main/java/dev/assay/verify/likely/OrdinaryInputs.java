package dev.assay.verify.likely;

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
import dev.assay.verify.execute.Execution;
import dev.assay.verify.likely.Witness.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a contract that nobody wrote would most often say: a number is not negative, and an array is
 * neither empty nor huge. A run that breaks this shows no fault, unless the text asks for it.
 */
final class OrdinaryInputs {
  private static final Term LONGEST = Terms.of(1 << 24);

  private OrdinaryInputs() {}

  static List<Term> upperBounds(Collection<Term> terms) {
    return Traversal.subterms(terms).stream()
        .filter(OrdinaryInputs::isSize)
        .map(size -> Terms.atMost(size, LONGEST))
        .toList();
  }

  /** Those of the inputs that bear on a failure, less the ones to which the text gives a value. */
  static List<Term> lowerBounds(Evidence evidence, Witness witness, Term failure) {
    Set<Term> given = new HashSet<>();
    for (Witness each : evidence.witnesses()) {
      if (each.source() == Source.RESULT) {
        given.addAll(each.condition().arguments());
      }
    }
    List<Term> sides = witness.condition().arguments();
    if (witness.source() == Source.BOUNDARY) {
      given.addAll(sides.stream().anyMatch(Literal.class::isInstance) ? sides : List.of());
    } else {
      given.addAll(Traversal.subterms(witness.condition()));
    }
    List<Term> bounds = new ArrayList<>();
    for (Term term : new Dependence(failure, evidence.facts()).values()) {
      if (given.contains(term) || evidence.loops().isState(term)) {
        continue;
      }
      if (term instanceof Application read && read.symbol().equals(Symbol.ARRAY_LENGTH)) {
        bounds.add(Terms.less(Terms.ZERO, term));
      } else if (isInput(term) && !term.bounds().equals(Domain.BYTE.range())) {
        bounds.add(Terms.atMost(Terms.ZERO, term));
      }
    }
    return bounds;
  }

  /** Whether a condition asks about an object that a body without inputs has made for itself. */
  static boolean isOfOwnMaking(Term condition, Execution execution) {
    return execution.program().routine().parameters().isEmpty()
        && Traversal.any(
            condition,
            part ->
                part instanceof Application call
                    && call.symbol().notation() == Symbol.Notation.METHOD
                    && execution.symbolic().isAllocation(call.argument(0)));
  }

  private static boolean isInput(Term term) {
    return term.sort() == Sort.INTEGER
        && (term instanceof Variable
            || isField(term)
            || (term instanceof Application read
                && read.symbol().storage() == Symbol.Storage.ELEMENT));
  }

  static boolean isField(Term term) {
    return term instanceof Application read
        && (read.symbol().storage() == Symbol.Storage.FIELD
            || read.symbol().storage() == Symbol.Storage.FINAL_FIELD);
  }

  private static boolean isSize(Term term) {
    return Terms.is(term, Op.TEXT_LENGTH)
        || (term instanceof Application read
            && (read.symbol().domain() == Domain.LENGTH
                || (read.symbol().domain() == Domain.INT
                    && read.symbol().storage() == Symbol.Storage.MODEL)));
  }
}
