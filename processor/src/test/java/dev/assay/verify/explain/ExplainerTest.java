package dev.assay.verify.explain;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.testing.Core.check;
import static dev.assay.testing.Core.compute;
import static dev.assay.testing.Core.integer;
import static dev.assay.testing.Core.program;
import static dev.assay.testing.Core.routine;
import static dev.assay.testing.Core.run;
import static dev.assay.testing.Core.solver;

import dev.assay.core.Statement;
import dev.assay.finding.Finding;
import dev.assay.finding.Help;
import dev.assay.logic.Steps;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.verify.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The words for the one failed obligation of a hand-built program. */
final class ExplainerTest {
  private final Variable x = integer("x");
  private final Variable other = integer("other");

  private List<String> explain(Statement... body) {
    Verifier verifier =
        new Verifier(
            run(program(routine("f", x, other), body)), solver(), Steps.unlimited(), false);
    Finding finding =
        Explainer.explain(
                solver(),
                verifier.houdini(),
                verifier.verify().get(0),
                remedy -> Optional.of(new Help(remedy.annotation(), List.of())))
            .get();
    return Stream.concat(
            Stream.of("[" + finding.key().id() + "] " + finding.headline()),
            finding.details().stream().map(each -> each.label() + ": " + each.text()))
        .toList();
  }

  @Test
  void aFailureShowsTheFactsThatMatterTheSmallestValuesAndARemedy() {
    assertThat(
            explain(
                new Statement.Assume(less(ONE, other)),
                new Statement.Assume(less(x, Terms.of(20))),
                new Statement.Assume(less(x, Terms.of(10))),
                check(atMost(ZERO, x))))
        .containsExactly(
            "[check] this step may break the check",
            "required: x >= 0",
            "known: x < 10",
            "counterexample: x = -1",
            "help: @NonNegative")
        .inOrder();
  }

  @Test
  void aCertainFailureSaysSoAndHasNoRemedy() {
    assertThat(explain(new Statement.Assume(less(x, ZERO)), check(atMost(ZERO, x))))
        .containsExactly(
            "[check] this step breaks the check",
            "required: x >= 0",
            "known: x < 0",
            "counterexample: x = -1")
        .inOrder();
  }

  @Test
  void aFailureThatNeedsWrappingIsAnOverflow() {
    Variable y = integer("y");
    assertThat(explain(compute(y, add(x, ONE)), check(less(x, y))).get(0))
        .isEqualTo("[overflow] this step may break the check, because this step can overflow int");
    assertThat(explain(compute(y, add(x, ONE)), check(less(other, y))).get(0))
        .isEqualTo("[check] this step may break the check");
  }
}
