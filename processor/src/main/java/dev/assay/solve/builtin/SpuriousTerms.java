package dev.assay.solve.builtin;

import dev.assay.logic.Application;
import dev.assay.logic.Compound;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.linear.LinearSolver;
import dev.assay.solve.builtin.theory.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the opaque terms that make a solution and its exact model disagree on some formulas. */
final class SpuriousTerms {
  /**
   * An opaque term.
   *
   * @param branch the literals of the choices that lead to it
   */
  record SpuriousTerm(Compound term, @Nullable Branch branch) {}

  /** A list of literals. */
  record Branch(int literal, @Nullable Branch outer) {}

  private final Abstraction abstraction;
  private final Model model;
  private final Map<Term, List<Term>> helpers;
  private final Set<Term> seen = new HashSet<>();
  private final List<SpuriousTerm> found = new ArrayList<>();

  private SpuriousTerms(Abstraction abstraction, Model model, Map<Term, List<Term>> helpers) {
    this.abstraction = abstraction;
    this.model = model;
    this.helpers = helpers;
  }

  /**
   * The spurious terms, inner ones first.
   *
   * @param helpers for an opaque term, the other opaque terms that its lemmas use
   */
  static List<SpuriousTerm> in(
      List<Term> formulas, Abstraction abstraction, Model model, Map<Term, List<Term>> helpers) {
    SpuriousTerms finder = new SpuriousTerms(abstraction, model, helpers);
    finder.visitAll(formulas, null);
    return finder.found;
  }

  private void visitAll(List<Term> terms, @Nullable Branch branch) {
    for (Term term : terms) {
      visit(term, branch);
    }
  }

  private void visit(Term term, @Nullable Branch branch) {
    if (!(term instanceof Compound compound) || !seen.add(term)) {
      return;
    }
    Object solved = abstraction.valueOf(term);
    // A disjunction that was required as a clause has no literal, but its parts have.
    if (solved == null
        ? !Terms.is(term, Op.OR)
        : term.sort() != Sort.TEXT && solved.equals(model.valueOf(term))) {
      return;
    }
    if (Terms.is(term, Op.IF)) {
      int condition = abstraction.literal(compound.argument(0));
      boolean taken =
          !Boolean.FALSE.equals(abstraction.valueOf(compound.argument(0)))
              && condition != LinearSolver.FALSE;
      visit(compound.argument(0), branch);
      visit(
          compound.argument(taken ? 1 : 2),
          new Branch(taken ? condition : LinearSolver.not(condition), branch));
      return;
    }
    visitAll(term.arguments(), branch);
    if (abstraction.isOpaque(term)) {
      visitAll(helpers.getOrDefault(term, List.of()), branch);
      if (term instanceof Application) {
        visitAll(model.firstCallLike(compound).arguments(), branch);
      }
      found.add(new SpuriousTerm(compound, branch));
    }
  }
}
