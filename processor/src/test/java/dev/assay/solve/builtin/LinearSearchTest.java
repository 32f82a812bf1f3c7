package dev.assay.solve.builtin;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.logic.Literal;
import dev.assay.logic.RandomTerms;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Satisfiability;
import dev.assay.solve.smt.Backend;
import dev.assay.solve.smt.Budget;
import dev.assay.solve.smt.InstalledBackend;
import dev.assay.solve.smt.SmtSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fast path against Z3, and against models known beforehand. */
final class LinearSearchTest {
  private static final Backend Z3 = new InstalledBackend("z3");
  private static final int QUESTIONS = Integer.getInteger("assay.questions", 20);

  @ParameterizedTest
  @EnumSource
  void neverContradictsZ3(RandomTerms.Theory theory) {
    int compared = 0;
    for (int seed = 0; seed < QUESTIONS; seed++) {
      List<Term> formulas =
          new RandomTerms(seed, theory)
              .formulas(6, theory == RandomTerms.Theory.FLOATS ? 1 : 3).stream()
                  .filter(formula -> !(formula instanceof Literal))
                  .toList();
      Satisfiability fast = new LinearSearch(formulas, 40, Steps.unlimited()).satisfy(List.of());
      Satisfiability exact = new SmtSearch(Z3, Budget.toDecide(150)).satisfy(formulas);
      if (fast != Satisfiability.UNKNOWN && exact != Satisfiability.UNKNOWN) {
        assertWithMessage("seed %s: %s", seed, formulas)
            .that(fast == Satisfiability.IMPOSSIBLE)
            .isEqualTo(exact == Satisfiability.IMPOSSIBLE);
        compared++;
      }
    }
    assertThat(compared).isAtLeast(QUESTIONS / 2);
  }

  /** Each formula is turned so that it holds in a chosen model, so together they are possible. */
  @ParameterizedTest
  @EnumSource
  void neverDeniesAModelThatExists(RandomTerms.Theory theory) {
    int found = 0;
    for (int seed = 0; seed < 10 * QUESTIONS; seed++) {
      RandomTerms random = new RandomTerms(seed, theory);
      Map<Term, Literal> values = random.assignment();
      Model constants = new Model(term -> null);
      Model chosen =
          new Model(term -> values.containsKey(term) ? constants.valueOf(values.get(term)) : null);
      List<Term> formulas = new ArrayList<>();
      for (Term formula : random.formulas(10, 3)) {
        formulas.add(chosen.satisfies(formula) ? formula : Terms.not(formula));
      }
      Satisfiability outcome = new LinearSearch(formulas, 40, Steps.unlimited()).satisfy(List.of());
      assertWithMessage("seed %s: %s", seed, formulas)
          .that(outcome)
          .isNotEqualTo(Satisfiability.IMPOSSIBLE);
      found += outcome == Satisfiability.UNKNOWN ? 0 : 1;
    }
    assertThat(found).isAtLeast(5 * QUESTIONS);
  }
}
