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
import static dev.assay.testing.Core.solvers;

import dev.assay.core.Statement;
import dev.assay.finding.Finding;
import dev.assay.finding.Help;
import dev.assay.finding.Site;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.verify.Assessment;
import dev.assay.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The words for the one failed obligation of a hand-built program. */
final class ExplainerTest {
  private final Variable x = integer("x");
  private final Variable other = integer("other");

  /** A method in which both parameters are in scope everywhere. */
  private final class TwoParameters implements MethodSource, SourceScope {
    @Override
    public Map<Variable, SourceExpression> variables() {
      return Map.of(
          x,
          new ContractName("x", x.domain(), false),
          other,
          new ContractName("other", other.domain(), false));
    }

    @Override
    public int line() {
      return 1;
    }

    @Override
    public SourceScope at(Site place) {
      return this;
    }

    @Override
    public SourceScope onEntry() {
      return this;
    }

    @Override
    public SourceScope inGuard() {
      return this;
    }

    @Override
    public SourceScope inInvariant() {
      return SourceScope.EMPTY;
    }

    @Override
    public boolean isLength(Symbol symbol) {
      return false;
    }

    @Override
    public Optional<Callee> callee(Site expression) {
      return Optional.empty();
    }

    @Override
    public Optional<Help> write(Remedy remedy) {
      return Optional.of(new Help(remedy.annotation(), List.of()));
    }
  }

  private List<String> explain(Statement... body) {
    Verifier verifier =
        new Verifier(
            run(program(routine("f", x, other), body)), solvers(), Steps.unlimited(), false);
    Assessment failed = verifier.verify().get(0);
    Explainer explainer = new Explainer(failed);
    explainer.investigate(solver(), verifier.houdini(), new TwoParameters());
    explainer.suggest(solver(), verifier.houdini(), new TwoParameters(), List.of(failed));
    Finding finding = explainer.finding();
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
        .isEqualTo(
            "[overflow] this step may break the check, because `this step` can overflow int");
    assertThat(explain(compute(y, add(x, ONE)), check(less(other, y))).get(0))
        .isEqualTo("[check] this step may break the check");
  }
}
