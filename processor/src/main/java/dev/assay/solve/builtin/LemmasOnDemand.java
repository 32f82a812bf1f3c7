package dev.assay.solve.builtin;

import dev.assay.logic.Compound;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.SpuriousTerms.SpuriousTerm;
import dev.assay.solve.builtin.linear.LinearSolver;
import dev.assay.solve.builtin.theory.Lemmas;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.ProductLemmas;
import dev.assay.solve.builtin.theory.RegularTests;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rules out a solution that is not a real model, by adding truths about the opaque terms that it
 * gets wrong. Each step reads the whole solution before it adds anything.
 */
final class LemmasOnDemand {
  /** How often one operation gets lemmas about particular values, which may never end. */
  private static final int MOST_ATTEMPTS = 10;

  /** How many others of its kind an operation is compared with. */
  private static final int MOST_PARTNERS = 6;

  private final Abstraction abstraction;
  private final RangeLemmas ranges;
  private final Map<Term, List<Term>> helpers = new HashMap<>();
  private final Set<Term> explained = new HashSet<>();
  private final Set<Term> added = new HashSet<>();
  private final Map<Term, Integer> attempts = new HashMap<>();

  LemmasOnDemand(Abstraction abstraction, LinearSolver solver) {
    this.abstraction = abstraction;
    this.ranges = new RangeLemmas(abstraction, solver);
  }

  List<SpuriousTerm> spuriousTerms(List<Term> broken, Model model) {
    return broken.isEmpty() ? List.of() : SpuriousTerms.in(broken, abstraction, model, helpers);
  }

  /** Lets each operation have its attempts again, less the costly first, for another question. */
  void renew() {
    attempts.replaceAll((term, count) -> Math.min(count, 1));
  }

  /**
   * Adds definitions, general lemmas and congruence, of which there are few. False if none is new.
   */
  boolean explain(List<SpuriousTerm> spurious, Model model) {
    Map<Term, List<Term>> lemmas = new LinkedHashMap<>();
    List<Operation> unexplained = new ArrayList<>();
    for (SpuriousTerm each : spurious) {
      Compound term = each.term();
      if (term instanceof Operation operation && explained.add(operation)) {
        unexplained.add(operation);
        lemmas.put(
            term, LinearForms.Window.of(operation) == null ? Lemmas.about(operation) : List.of());
      } else {
        lemmas.put(term, congruences(term, model));
      }
    }
    for (Operation term : unexplained) {
      abstraction.translateArguments(term);
      abstraction.define(term);
    }
    return addAll(lemmas) || !unexplained.isEmpty();
  }

  private List<Term> congruences(Compound term, Model model) {
    List<Term> lemmas = new ArrayList<>();
    Compound first = model.firstCallLike(term);
    if (!agree(term, first)) {
      lemmas.add(congruence(term, first));
    }
    if (term instanceof Operation operation) {
      for (Operation other : abstraction.opaqueOperations()) {
        if (other.op() == operation.op()
            && !agree(term, other)
            && agreeOnArguments(term, other, model)) {
          lemmas.add(congruence(term, other));
          break;
        }
      }
    } else if (term.sort() == Sort.TEXT && term.arguments().size() == 1) {
      // The content of an interned string is known.
      model
          .literalOf(term.argument(0))
          .map(known -> instance(term, List.of(known)))
          .ifPresent(lemmas::add);
    }
    return lemmas;
  }

  private boolean agree(Term one, Term other) {
    return Objects.equals(abstraction.valueOf(one), abstraction.valueOf(other));
  }

  private boolean agreeOnArguments(Compound term, Compound other, Model model) {
    if (term.arguments().size() != other.arguments().size()) {
      return false;
    }
    for (int i = 0; i < term.arguments().size(); i++) {
      Term mine = term.argument(i);
      Term theirs = other.argument(i);
      if (mine.sort() != theirs.sort()
          || !(abstraction.knows(theirs)
              ? agree(mine, theirs)
              : Objects.equals(model.valueOf(mine), model.valueOf(theirs)))) {
        return false;
      }
    }
    return true;
  }

  private static Term congruence(Compound term, Compound other) {
    return whenEqual(term.arguments(), other.arguments(), Terms.same(term, other));
  }

  /** That the term has its constant value at these arguments, if it has one. */
  private static Term instance(Compound term, List<Term> arguments) {
    return term.with(arguments) instanceof Literal value
        ? whenEqual(term.arguments(), arguments, Terms.same(term, value))
        : Terms.TRUE;
  }

  private static Term whenEqual(List<Term> these, List<Term> those, Term conclusion) {
    List<Term> cases = new ArrayList<>();
    for (int i = 0; i < these.size(); i++) {
      cases.add(Terms.not(Terms.same(these.get(i), those.get(i))));
    }
    cases.add(conclusion);
    return Terms.or(cases);
  }

  private boolean addAll(Map<Term, List<Term>> lemmas) {
    boolean progress = false;
    for (Map.Entry<Term, List<Term>> entry : lemmas.entrySet()) {
      List<Term> fresh = new ArrayList<>();
      for (Term lemma : entry.getValue()) {
        if (!lemma.equals(Terms.TRUE) && added.add(lemma)) {
          abstraction.require(lemma);
          fresh.add(lemma);
          progress = true;
        }
      }
      if (entry.getKey() instanceof Operation owner) {
        Set<Term> seen = new HashSet<>(owner.arguments());
        seen.add(owner);
        findHelpers(fresh, seen, helpers.computeIfAbsent(owner, key -> new ArrayList<>()));
      }
    }
    return progress;
  }

  private void findHelpers(List<Term> terms, Set<Term> seen, List<Term> found) {
    for (Term term : terms) {
      if (term instanceof Compound && seen.add(term)) {
        if (abstraction.isOpaque(term)) {
          found.add(term);
        } else {
          findHelpers(term.arguments(), seen, found);
        }
      }
    }
  }

  boolean canNarrow(SpuriousTerm each) {
    return each.term() instanceof Operation term
        && !LinearForms.defines(term)
        && attempts.getOrDefault(term, 0) < MOST_ATTEMPTS;
  }

  /** Adds lemmas about the ranges and values at hand. False if there is nothing left to try. */
  boolean narrow(List<SpuriousTerm> spurious, int[] assumptions) {
    Map<Term, List<Term>> lemmas = new LinkedHashMap<>();
    List<Runnable> later = new ArrayList<>();
    for (SpuriousTerm each : spurious) {
      Operation term = (Operation) each.term();
      List<Term> point = constants(term.arguments());
      int attempt = attempts.getOrDefault(term, 0);

      attempts.put(term, attempt + 1);
      if (point == null) {
        lemmas.put(term, objections(term));
        continue;
      }
      Literal solved = constant(term);
      boolean numeric = point.get(0).sort() != Sort.TEXT && term.op() != Op.OLD;
      if (numeric && attempt == 0) {
        later.add(() -> ranges.addBox(term, each.branch(), assumptions));
        lemmas.put(term, related(term, point));
      } else if (!(term.with(point) instanceof Literal exact) || exact.equals(solved)) {
        attempts.put(term, attempt);
      } else if (!numeric || solved == null) {
        lemmas.put(term, List.of(instance(term, point)));
      } else if (term.sort() == Sort.INTEGER && point.get(0).sort() == Sort.INTEGER) {
        lemmas.put(term, sections(term, point, attempt));
      } else {
        later.add(() -> ranges.addSpan(term, point, solved, attempt, assumptions));
      }
    }
    boolean progress = addAll(lemmas);
    later.forEach(Runnable::run);
    return progress || !later.isEmpty();
  }

  private List<Term> objections(Operation term) {
    if (term.sort() != Sort.BOOLEAN || term.argument(0) instanceof Literal) {
      return List.of();
    }
    return new RegularTests(term.argument(0), abstraction.operationsOnTexts(), abstraction::valueOf)
        .objection(abstraction::valueOf).stream().toList();
  }

  /** Fixing one operand leaves an operation that has a linear definition, or at least a value. */
  private List<Term> sections(Operation term, List<Term> point, int attempt) {
    List<Term> lemmas = new ArrayList<>(related(term, point));
    lemmas.add(instance(term, point));
    if (point.size() == 2) {
      boolean commutes = term.op() == Op.MULTIPLY || term.op() == Op.BIT_AND;
      int fixed = commutes && attempt % 2 == 0 ? 0 : 1;
      List<Term> section = new ArrayList<>(term.arguments());
      section.set(fixed, point.get(fixed));
      lemmas.add(whenEqual(term.arguments(), section, Terms.same(term, term.with(section))));
    }
    return lemmas;
  }

  private List<Term> related(Operation term, List<Term> point) {
    if (!ProductLemmas.isNonLinear(term)) {
      return abstraction.opaqueOperations().stream()
          .map(other -> Lemmas.between(term, other))
          .filter(lemmas -> !lemmas.isEmpty())
          .limit(MOST_PARTNERS)
          .flatMap(List::stream)
          .toList();
    } else if (term.op() != Op.MULTIPLY) {
      return List.of(ProductLemmas.division(term.argument(0), term.argument(1)));
    }
    List<Term> lemmas = new ArrayList<>(ProductLemmas.tangent(term, point));
    for (Operation other : abstraction.opaqueOperations()) {
      if (other.op() == Op.MULTIPLY && other.sort() == Sort.INTEGER && !other.equals(term)) {
        lemmas.addAll(ProductLemmas.comparisons(term, other, abstraction::valueOf));
      }
    }
    return lemmas;
  }

  private @Nullable Literal constant(Term term) {
    return Model.literal(term.sort(), abstraction.valueOf(term));
  }

  private @Nullable List<Term> constants(List<Term> terms) {
    List<Term> constants = new ArrayList<>();
    for (Term term : terms) {
      Literal constant = constant(term);
      if (constant == null) {
        return null;
      }
      constants.add(constant);
    }
    return constants;
  }
}
