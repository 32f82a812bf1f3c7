package dev.assay.lower.body;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A refinement says nothing of null, so the length of a refined array that may be null is unknown.
 * Proofs hold whatever length null has, so we may pick one that meets the refinement. Then a
 * refined result can be passed on without a null test. Observers such as {@code size()} are treated
 * alike.
 */
public final class NullLengths {
  /** For a variable: its measures, such as its length, each with the term to read in its place. */
  private final Map<Term, Map<Term, Term>> readings = new HashMap<>();

  /** Notes what has been assumed of a reference, unless it is null. */
  public void note(Term reference, Term assumed) {
    for (Term fact : Terms.conjuncts(assumed)) {
      List<Term> cases = new ArrayList<>(Terms.is(fact, Op.OR) ? fact.arguments() : List.of());
      if (cases.remove(Terms.isNull(reference))
          && cases.size() == 1
          && Flows.isStable(withoutMeasures(cases.get(0), reference))) {
        Terms.conjuncts(cases.get(0)).forEach(bound -> noteBound(reference, bound, cases.get(0)));
      }
    }
  }

  private static Term withoutMeasures(Term condition, Term reference) {
    return Traversal.rewrite(
        condition,
        part ->
            domainOf(part, reference) != null ? IrBuilder.temporary(Domain.of(part.sort())) : null);
  }

  private void noteBound(Term reference, Term bound, Term whole) {
    if (!(bound instanceof Operation test)
        || test.arguments().size() != 2
        || !isExactNumber(test.argument(0))) {
      return;
    }
    for (int side = 0; side < 2; side++) {
      Term measure = test.argument(side);
      Domain domain = domainOf(measure, reference);
      if (domain != null && !Traversal.mentions(test.argument(1 - side), reference)) {
        Term step = Terms.of(test.op() != Op.LESS ? 0 : 2L * side - 1);
        Term limit =
            Terms.add(test.argument(1 - side), Terms.convert(step, Domain.of(measure.sort())));
        Term isOwn =
            Terms.or(
                Terms.nonNull(reference),
                whole,
                Terms.not(domain.range().low() == null ? Terms.TRUE : Terms.fits(limit, domain)));
        editable(reference).putIfAbsent(measure, Terms.choose(isOwn, measure, limit));
      }
    }
  }

  private static boolean isExactNumber(Term term) {
    return term.sort() == Sort.INTEGER || term.sort() == Sort.DECIMAL;
  }

  private static @Nullable Domain domainOf(Term term, Term reference) {
    if (Terms.is(term, Op.TEXT_LENGTH)) {
      return term.arguments().get(0).equals(Terms.text(reference)) ? Domain.LENGTH : null;
    }
    return term instanceof Application read
            && isExactNumber(read)
            && read.arguments().equals(List.of(reference))
        ? read.symbol().domain()
        : null;
  }

  public Map<Term, Term> readings(Term reference) {
    return readings.getOrDefault(reference, Map.of());
  }

  /** Says that a variable holds the same reference as another. */
  public void copy(Term from, Variable to) {
    UnaryOperator<Term> renamed = term -> Traversal.substitute(term, Map.of(from, to));
    readings(from)
        .forEach(
            (measure, reading) -> editable(to).put(renamed.apply(measure), renamed.apply(reading)));
  }

  private Map<Term, Term> editable(Term reference) {
    return readings.computeIfAbsent(reference, unused -> new LinkedHashMap<>());
  }

  /** A contract's condition, read so. A reference that it tests for null needs no such reading. */
  public Term read(Term condition) {
    if (readings.isEmpty()) {
      return condition;
    }
    Map<Term, Term> replacements = new HashMap<>();
    Set<Term> subterms = Traversal.subterms(condition);
    for (Term term : subterms) {
      if (!subterms.contains(term.sort() == Sort.REFERENCE ? Terms.isNull(term) : term)) {
        replacements.putAll(readings(term));
      }
    }
    return Traversal.substitute(condition, replacements);
  }

  /**
   * A library method throws if it must look into null, which is not this checker's finding.
   *
   * @param guard over the parameters, for an argument may share its value with another term
   */
  public static Term unlessNull(Term guard, List<? extends Term> parameters) {
    List<Term> cases = new ArrayList<>();
    for (Term parameter : parameters) {
      if (parameter.sort() == Sort.REFERENCE
          && Traversal.any(guard, part -> looksInto(part, parameter))
          && !Traversal.mentions(guard, Terms.isNull(parameter))) {
        cases.add(Terms.isNull(parameter));
      }
    }
    cases.add(guard);
    return Terms.or(cases);
  }

  private static boolean looksInto(Term term, Term reference) {
    return term instanceof Application read
        && !read.arguments().isEmpty()
        && read.argument(0).equals(reference)
        && read.symbol().notation() != Symbol.Notation.TYPE_TEST
        && read.symbol().notation() != Symbol.Notation.STATIC_METHOD;
  }
}
