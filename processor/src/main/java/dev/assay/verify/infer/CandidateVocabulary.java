package dev.assay.verify.infer;

import dev.assay.core.ClassRules;
import dev.assay.core.Frame;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.HornVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The terms that the solution of one Horn variable may mention, and how to restate others in them.
 */
final class CandidateVocabulary {
  private final Function<Term, @Nullable Term> translation;
  private final Predicate<Term> isAllowed;
  private final Predicate<Term> isRelevant;
  private final boolean allowsNull;
  private final Map<Term, Term> translated = new HashMap<>();
  private final Map<Term, Boolean> isRefused = new HashMap<>();

  /**
   * @param isAllowed whether a term may occur in a condition, given that its arguments may
   * @param isRelevant whether a condition that holds the term says something of the Horn variable
   * @param allowsNull whether nothing is claimed of an array or a string that is null
   */
  private CandidateVocabulary(
      Function<Term, @Nullable Term> translation,
      Predicate<Term> isAllowed,
      Predicate<Term> isRelevant,
      boolean allowsNull) {
    this.translation = translation;
    this.isAllowed = isAllowed;
    this.isRelevant = isRelevant;
    this.allowsNull = allowsNull;
  }

  /**
   * The vocabularies in which to restate a goal that has these subterms. Fields and results may
   * always be null, so candidates that depend on them must allow null too.
   */
  static List<CandidateVocabulary> of(HornVariable kappa, Set<Term> parts, boolean allowsNull) {
    if (kappa instanceof HornVariable.LoopHead loop) {
      boolean assumesOthers =
          !loop.clauses().get(0).path().kappas().stream()
              .allMatch(HornVariable.LoopHead.class::isInstance);
      return List.of(
          new CandidateVocabulary(
              term -> term, loop::canState, loop::varies, allowsNull && assumesOthers));
    } else if (kappa instanceof HornVariable.Entry entry) {
      List<Variable> parameters = entry.routine().parameters();
      return List.of(
          new CandidateVocabulary(
              term -> term,
              term -> isAtEntry(term, parameters),
              term -> !(term instanceof Literal),
              allowsNull));
    } else if (kappa instanceof HornVariable.Result result) {
      Variable value = result.routine().result();
      return result.uses().stream()
          .filter(
              use ->
                  use.entrySet().stream()
                      .anyMatch(each -> each.getValue() == value && parts.contains(each.getKey())))
          .map(
              use ->
                  new CandidateVocabulary(
                      use::get,
                      term -> isFixed(term, use),
                      term -> Traversal.mentions(term, value),
                      true))
          .toList();
    } else if (kappa instanceof HornVariable.Contents contents) {
      return parts.stream().filter(contents::isTaken).map(each -> of(contents, each)).toList();
    }
    ClassRules rules = ((HornVariable.Fields) kappa).rules();
    return List.of(
        new CandidateVocabulary(
            term -> ownField(term, rules),
            term -> isOfFields(term, rules),
            term -> !(term instanceof Literal),
            true));
  }

  /** What never changes of the element, and what was there before the collection. */
  private static CandidateVocabulary of(HornVariable.Contents contents, Term taken) {
    Variable element = contents.element();
    return new CandidateVocabulary(
        term -> term.equals(taken) ? element : null,
        term ->
            Traversal.mentions(term, element)
                ? !(term instanceof Application read) || !Frame.isMutable(read.symbol())
                : contents.canState(term),
        term -> Traversal.mentions(term, element),
        true);
  }

  @Nullable Term restate(Term term) {
    Term restated = Traversal.rewrite(term, translation, translated);
    if (Quantifier.occursIn(restated)) {
      Set<Variable> free = Traversal.variables(restated);
      Predicate<Term> isBound = part -> part instanceof Variable own && !free.contains(own);
      return Traversal.any(restated, isAllowed.or(isBound).negate()) ? null : restated;
    }
    return Traversal.any(restated, isAllowed.negate(), isRefused) ? null : restated;
  }

  /** Null if it is outside the vocabulary, or says nothing of the Horn variable. */
  @Nullable Inequality restate(Inequality wanted) {
    Map<Term, Term> atoms = new HashMap<>();
    for (Term atom : wanted.atoms()) {
      Term restated = restate(atom);
      if (restated == null || CounterCandidates.isElement(restated)) {
        return null;
      }
      atoms.put(atom, restated);
    }
    return atoms.values().stream().anyMatch(isRelevant)
        ? wanted.mapAtoms(atom -> atoms.getOrDefault(atom, atom))
        : null;
  }

  boolean isAbout(Term condition) {
    return isRelevant.test(condition);
  }

  Term claim(Term condition) {
    List<Term> cases = new ArrayList<>();
    for (Term term : allowsNull ? Traversal.subterms(condition) : Set.<Term>of()) {
      if (term instanceof Application measure
          && measure.symbol().storage() == Symbol.Storage.NONE) {
        measure.arguments().stream()
            .filter(each -> each.sort() == Sort.REFERENCE)
            .forEach(each -> cases.add(Terms.isNull(each)));
      }
    }
    cases.add(condition);
    return Terms.or(cases);
  }

  private static boolean isAtEntry(Term part, List<Variable> parameters) {
    return part instanceof Variable
        ? parameters.contains(part)
        : !(part instanceof Application read) || read.symbol().version() == 0;
  }

  /** The caller's heap is not the callee's, so only what never changes means the same in both. */
  private static boolean isFixed(Term part, Map<Term, Term> use) {
    return part instanceof Variable
        ? use.containsValue(part)
        : !(part instanceof Application read) || read.symbol().storage() == Symbol.Storage.NONE;
  }

  private static @Nullable Term ownField(Term part, ClassRules rules) {
    return part instanceof Application read
            && rules.inferable().contains(read.symbol().atVersion(0))
        ? Terms.apply(
            read.symbol().atVersion(0),
            read.arguments().isEmpty() ? List.of() : List.of(rules.self()))
        : null;
  }

  /** Only the class's own writes give clauses, so nothing else that can change may be mentioned. */
  private static boolean isOfFields(Term part, ClassRules rules) {
    if (part instanceof Application read) {
      return rules.inferable().contains(read.symbol())
          || (read.symbol().storage() == Symbol.Storage.NONE
              && !read.arguments().contains(rules.self()));
    }
    return !(part instanceof Variable) || part.equals(rules.self());
  }
}
