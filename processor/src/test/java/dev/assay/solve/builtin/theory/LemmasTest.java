package dev.assay.solve.builtin.theory;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.logic.Domain;
import dev.assay.logic.EdgeValues;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A false lemma or a narrow image would prove false things, so each is tried on all edge values.
 */
final class LemmasTest {
  private static final String USES = "dev.assay.logic.EdgeValues#uses";

  private static Model at(List<Term> variables, List<Term> point) {
    Model constants = new Model(term -> null);
    return new Model(
        term ->
            variables.contains(term)
                ? constants.valueOf(point.get(variables.indexOf(term)))
                : null);
  }

  private static void assertHold(List<Term> lemmas, Model model, List<Term> point) {
    for (Term lemma : lemmas) {
      if (!model.satisfies(lemma)) {
        assertWithMessage("%s at %s", lemma, point).fail();
      }
    }
  }

  private static List<Term> lemmas(Op op, List<Term> arguments) {
    return Terms.make(op, arguments) instanceof Operation term ? Lemmas.about(term) : List.of();
  }

  @ParameterizedTest
  @MethodSource(USES)
  void lemmasAreTrue(EdgeValues.Use use) {
    List<Term> variables = use.variables();
    List<Term> general = lemmas(use.op(), variables);
    for (List<Term> point : use.points()) {
      Model model = at(variables, point);
      assertHold(general, model, point);
      for (int fixed = 0; fixed < point.size(); fixed++) {
        List<Term> partly = new ArrayList<>(variables);
        partly.set(fixed, point.get(fixed));
        assertHold(lemmas(use.op(), partly), model, point);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(USES)
  void imagesHoldEveryResult(EdgeValues.Use use) {
    List<List<Term>> points = use.points();
    Sort operands = use.operands().get(0).sort();
    if (!(Terms.make(use.op(), use.variables()) instanceof Operation term)
        || term.sort() == Sort.BOOLEAN
        || operands == Sort.TEXT) {
      return;
    }
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      List<Term> point = points.get(random.nextInt(points.size()));
      List<Interval> ranges = new ArrayList<>();
      for (int i = 0; i < point.size(); i++) {
        Interval range = only(point.get(i));
        for (int more = random.nextInt(3); more > 0; more--) {
          range = range.hull(only(points.get(random.nextInt(points.size())).get(i)));
        }
        ranges.add(range);
      }
      if (term.with(point) instanceof Literal result) {
        Interval image = Images.of(term, ranges.get(0), ranges.get(ranges.size() - 1));
        assertWithMessage("%s within %s", point, ranges)
            .that(image.contains(only(result)))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource(USES)
  void lemmasAboutPairsAreTrue(EdgeValues.Use use) {
    List<Term> variables = new ArrayList<>(use.variables());
    List<Term> others = use.variables();
    if (!(Terms.make(use.op(), variables) instanceof Operation one
        && Terms.make(use.op(), others) instanceof Operation other)) {
      return;
    }
    variables.addAll(others);
    List<Term> lemmas = Lemmas.between(one, other);
    List<List<Term>> points = use.points();
    Random random = new Random(1);
    for (int round = 0; round < 10_000 && !lemmas.isEmpty(); round++) {
      List<Term> point = new ArrayList<>(points.get(random.nextInt(points.size())));
      point.addAll(points.get(random.nextInt(points.size())));
      assertHold(lemmas, at(variables, point), point);
    }
  }

  @Test
  void lemmasAboutATruncatedProductAreTrue() {
    for (Domain real : List.of(Domain.FLOAT, Domain.DOUBLE)) {
      EdgeValues.Use use = new EdgeValues.Use(Op.MULTIPLY, List.of(real, Domain.LONG));
      List<Term> variables = use.variables();
      Term product =
          Terms.make(Op.MULTIPLY, variables.get(0), Terms.convert(variables.get(1), real));
      for (Op cut : List.of(Op.TRUNCATE_TO_INT, Op.TRUNCATE_TO_LONG)) {
        List<Term> lemmas = lemmas(cut, List.of(product));
        use.points().forEach(point -> assertHold(lemmas, at(variables, point), point));
      }
    }
  }

  @Test
  void theGreatestFractionShrinksOnlyNormalNumbers() {
    List<Term> variables =
        new EdgeValues.Use(Op.MULTIPLY, List.of(Domain.DOUBLE, Domain.DOUBLE)).variables();
    for (double value :
        List.of(Double.MIN_VALUE, Double.MIN_NORMAL, Math.nextUp(Double.MIN_NORMAL), 1.0, 3.0)) {
      List<Term> point = List.of(Terms.ofDouble(value), Terms.ofDouble(Math.nextDown(1.0)));
      assertHold(lemmas(Op.MULTIPLY, variables), at(variables, point), point);
    }
  }

  private static Interval only(Term constant) {
    BigInteger ordinal = Ordinals.of((Literal) constant);
    assertWithMessage("round trip")
        .that(Ordinals.number(constant.sort(), ordinal))
        .isEqualTo(constant);
    return new Interval(ordinal, ordinal);
  }

  @Test
  void productLemmasAreTrue() {
    List<Term> variables =
        new EdgeValues.Use(Op.MULTIPLY, Collections.nCopies(3, Domain.INT)).variables();
    Operation one = (Operation) Terms.make(Op.MULTIPLY, variables.get(0), variables.get(2));
    Operation other = (Operation) Terms.make(Op.MULTIPLY, variables.get(2), variables.get(1));
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      List<Term> values = random.ints(6, -4, 5).<Term>mapToObj(Terms::of).toList();
      Model model = at(variables, values);
      List<Term> elsewhere = values.subList(3, 6);
      assertHold(ProductLemmas.tangent(one, elsewhere), model, values);
      assertHold(
          ProductLemmas.comparisons(one, other, at(variables, elsewhere)::valueOf), model, values);
      assertHold(
          List.of(ProductLemmas.division(variables.get(0), variables.get(1))), model, values);
    }
  }
}
