package dev.assay.logic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Text;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Normalising keeps a term's value, and its bounds hold that value. */
final class NormaliserTest {
  private static Term normalised(Term term, Map<Term, Term> done) {
    Term result = done.get(term);
    if (result == null) {
      result =
          term instanceof Compound compound
              ? compound.with(
                  term.arguments().stream().map(argument -> normalised(argument, done)).toList())
              : term;
      done.put(term, result);
    }
    return result;
  }

  @ParameterizedTest
  @EnumSource
  void rewritesAndBoundsAgreeWithEvaluation(RandomTerms.Theory theory) {
    for (int seed = 0; seed < 400; seed++) {
      RandomTerms random = new RandomTerms(seed, theory, Operation::new);
      List<Term> raw = random.formulas(3, 4);
      Map<Term, Term> done = new HashMap<>();
      for (int round = 0; round < 5; round++) {
        Map<Term, Literal> values = random.assignment();
        Model model = new Model(term -> valueOf(values.get(term), term));
        for (Term term : Traversal.subterms(raw)) {
          Object value = model.valueOf(term);
          assertWithMessage("seed %s: %s at %s", seed, term, values)
              .that(model.valueOf(normalised(term, done)))
              .isEqualTo(value);
          if (value instanceof BigInteger number) {
            assertWithMessage("bounds of %s at %s", term, values)
                .that(term.bounds().contains(number))
                .isTrue();
          }
        }
      }
    }
  }

  /** An undefined value is made huge, to catch a rule that takes it to be small. */
  private static Object valueOf(Literal assigned, Term term) {
    if (assigned == null) {
      return term instanceof Operation && term.sort() == Sort.INTEGER
          ? BigInteger.ONE.shiftLeft(200)
          : null;
    }
    return assigned.value() instanceof String content ? Text.of(content) : assigned.value();
  }

  @Test
  void rangesDecideComparisons() {
    Term masked = Terms.make(Op.BIT_AND, new Variable("x", Domain.INT), Terms.of(255));
    assertThat(Terms.less(masked, Terms.of(256))).isEqualTo(Terms.TRUE);
    assertThat(Terms.less(masked, Terms.of(255))).isInstanceOf(Operation.class);
    assertThat(Terms.make(Op.TO_INT, masked)).isEqualTo(masked);
  }

  @Test
  void sharedSubtermsAreVisitedOnce() {
    Term x = new Variable("x", Domain.INT);
    Term doubled = x;
    for (int i = 0; i < 100; i++) {
      doubled = Terms.add(doubled, doubled);
    }
    assertThat(Traversal.subterms(doubled)).hasSize(101);
    assertThat(Traversal.substitute(doubled, Map.of(x, Terms.ONE)))
        .isEqualTo(Terms.of(BigInteger.ONE.shiftLeft(100)));
  }
}
