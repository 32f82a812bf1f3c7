package dev.assay.solve;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.make;
import static dev.assay.logic.Terms.ofDouble;
import static dev.assay.logic.Terms.same;

import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.Concretisation;
import dev.assay.solve.builtin.theory.Model;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The short cuts that spare the SMT solver, the lemmas about floats, and instances. */
final class QuickSolverTest {
  private static final Term X = new Variable("x", Domain.INT);
  private static final Term Y = new Variable("y", Domain.INT);
  private static final Term P = new Variable("p", Domain.DOUBLE);
  private static final Term Q = new Variable("q", Domain.DOUBLE);
  private static final Term A = new Variable("a", Domain.REFERENCE);

  private final Solvers solvers = new Solvers("z3", 60_000, Optional.empty());

  private static Term element(Term index) {
    return Terms.apply(Symbol.element(Domain.INT), A, index);
  }

  private static Optional<Model> byConstants(List<Term> formulas) {
    return Concretisation.solve(formulas, new Model(term -> null), Steps.unlimited());
  }

  @Test
  void aQuickSolverLeavesHardProofsUndecided() {
    Term goal = same(make(Op.BIT_XOR, make(Op.BIT_XOR, X, Y), Y), X);

    assertThat(solvers.openQuick(Steps.unlimited()).decide(List.of(), goal))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(solvers.summary()).startsWith("0 solver calls");
    assertThat(solvers.open().decide(List.of(), goal)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void constantsForFloatsLeaveALinearQuestion() {
    Term size = make(Op.TRUNCATE_TO_INT, make(Op.MULTIPLY, P, Q));
    List<Term> formulas = List.of(less(ZERO, size), same(X, Terms.add(size, Terms.of(12_345))));

    Model model = byConstants(formulas).orElseThrow();

    assertThat(formulas.stream().allMatch(model::satisfies)).isTrue();
    assertThat(byConstants(List.of(less(make(Op.MULTIPLY, P, P), ofDouble(0))))).isEmpty();
  }

  @Test
  void aRoundedResultThatOnlyBranchesIsTheSameInFactsAndGoals() {
    Term isSmall = less(make(Op.MULTIPLY, P, Q), ofDouble(1));
    Term isOther = less(make(Op.ADD, P, Q), ofDouble(1));
    List<Term> facts = List.of(Terms.implies(isSmall, less(ZERO, X)));

    assertThat(solvers.open().follows(facts, less(ZERO, Terms.choose(isSmall, X, Terms.ONE))))
        .isTrue();
    assertThat(solvers.open().follows(facts, less(ZERO, Terms.choose(isOther, X, Terms.ONE))))
        .isFalse();
  }

  @Test
  void aGoalAboutFloatsKeepsTheirLemmas() {
    List<Term> facts =
        List.of(
            atMost(ofDouble(0), P), atMost(P, ofDouble(1)), same(Q, make(Op.ADD, P, ofDouble(1))));

    assertThat(solvers.open().follows(facts, atMost(ofDouble(1), Q))).isTrue();
    assertThat(solvers.open().follows(facts, less(ofDouble(1), Q))).isFalse();
  }

  @Test
  void unquantifiedCodeGetsInstancesOnlyForGoalsAboutElements() {
    Variable index = Quantifier.newIndex("i");
    Term all = Quantifier.forall(index, ZERO, Terms.of(100), less(ZERO, element(index)));
    Solver sparing = solvers.forUnquantifiedCode().open();
    List<Term> impossibleBranch = List.of(all, less(element(Terms.ONE), ZERO));

    assertThat(sparing.follows(List.of(all), less(ZERO, element(Terms.ONE)))).isTrue();
    assertThat(sparing.follows(List.of(all, same(X, element(Terms.ONE))), less(ZERO, X))).isTrue();
    assertThat(sparing.follows(impossibleBranch, less(ZERO, X))).isFalse();
    assertThat(solvers.open().follows(impossibleBranch, less(ZERO, X))).isTrue();
  }
}
