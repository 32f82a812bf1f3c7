package dev.assay.summary.model;

import dev.assay.finding.Site;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A part of a {@link Behaviour}. */
public sealed interface Step {
  /**
   * How a step appears in a chain of causes.
   *
   * @param text a verb phrase, such as {@code writes counter}
   * @param remedy what would tell Assay more, where the step is unknown code
   */
  record Label(Site site, String text, @Nullable String remedy) {
    public Label(Site site, String text) {
      this(site, text, null);
    }
  }

  record Act(Label label, Action action) implements Step {}

  /**
   * Runs another body.
   *
   * @param operands the origin of the receiver and of each argument
   * @param functions what calling each argument does
   */
  record Call(
      Label label,
      Behaviour callee,
      IntFunction<Origin> operands,
      IntFunction<List<Step>> functions)
      implements Step {}

  /** Steps of which only some actions get out, as from a {@code try} block. */
  record Group(List<Step> steps, Predicate<Action> escapes) implements Step {}

  /** Steps as they look from further out: each of their actions stands for any number of others. */
  record Translated(List<Step> steps, Function<Action, List<Action>> translation) implements Step {}

  /** Makes code that may run at any later time, such as a lambda. Only its reads count here. */
  record Defer(Label label, Behaviour code) implements Step {}

  /** Names the method of a call. It has no action: other steps say what the call does. */
  non-sealed interface Run extends Step {}
}
