package dev.assay.lower.call;

import dev.assay.contract.model.Refinement;
import dev.assay.core.Statement;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** What holds just as a function has returned. */
sealed interface FunctionFacts {
  /** Of the argument for which a predicate has given this answer. */
  ElementFacts answered(boolean answer);

  /** Of the value that it has returned. */
  default ElementFacts results() {
    return ElementFacts.NONE;
  }

  boolean mayWrite();

  /** A function whose body is out of sight. */
  record Unknown() implements FunctionFacts {
    @Override
    public ElementFacts answered(boolean answer) {
      return ElementFacts.NONE;
    }

    @Override
    public boolean mayWrite() {
      return true;
    }
  }

  /** The opposite of a predicate. */
  record Negation(FunctionFacts operand) implements FunctionFacts {
    @Override
    public ElementFacts answered(boolean answer) {
      return operand.answered(!answer);
    }

    @Override
    public boolean mayWrite() {
      return operand.mayWrite();
    }
  }

  /** Asks the second predicate unless the first gives the decisive answer. */
  record ShortCircuit(FunctionFacts first, FunctionFacts second, boolean decisive)
      implements FunctionFacts {
    @Override
    public ElementFacts answered(boolean answer) {
      if (answer == decisive) {
        return first.answered(answer).or(second.answered(answer));
      }
      ElementFacts earlier = first.answered(answer);
      return (second.mayWrite() ? earlier.onlyLasting() : earlier).and(second.answered(answer));
    }

    @Override
    public boolean mayWrite() {
      return first.mayWrite() || second.mayWrite();
    }
  }

  /**
   * A lambda or a method reference. Each answer has witnesses of its own, for two runs on one value
   * need not agree.
   */
  final class Run implements FunctionFacts {
    private final IntSupplier serials;
    private final @Nullable Variable parameter;
    private final Statement steps;
    private final Statement currentSteps;
    private final Term result;
    private final Variable returned;
    private final List<Refinement> lastingResults;

    /**
     * Describes one run.
     *
     * @param parameter null unless there is exactly one
     * @param currentSteps the steps, with what is known of mutable state on entry too
     */
    Run(
        IntSupplier serials,
        @Nullable Variable parameter,
        Statement steps,
        Statement currentSteps,
        Term result,
        Domain domain) {
      this.serials = serials;
      this.parameter = parameter;
      this.steps = steps;
      this.currentSteps = currentSteps;
      this.result = result;
      this.returned = new Variable("_", domain);
      this.lastingResults =
          StrongestPost.lasting(serials, returned, steps, Terms.same(returned, result));
    }

    List<Refinement> lastingResults() {
      return lastingResults;
    }

    @Override
    public ElementFacts answered(boolean answer) {
      if (parameter == null || result.sort() != Sort.BOOLEAN) {
        return ElementFacts.NONE;
      }
      Term conclusion = answer ? result : Terms.not(result);
      return new ElementFacts(
          StrongestPost.lasting(serials, parameter, steps, conclusion),
          StrongestPost.current(serials, parameter, steps, conclusion));
    }

    @Override
    public ElementFacts results() {
      return new ElementFacts(
          lastingResults,
          StrongestPost.current(serials, returned, currentSteps, Terms.same(returned, result)));
    }

    @Override
    public boolean mayWrite() {
      return steps.any(StrongestPost::isWrite);
    }
  }
}
