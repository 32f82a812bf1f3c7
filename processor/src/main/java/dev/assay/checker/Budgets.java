package dev.assay.checker;

import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Steps;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Gives each stage its steps, and counts those of the whole compilation. Safe on any thread. */
final class Budgets {
  /** A class gets one method's budget, and another for each so many methods. */
  private static final int METHODS_PER_SHARE = 20;

  private static final int SEARCHES_PER_SHARE = 32;
  private static final int MESSAGES_PER_SHARE = 64;

  private final long perMethod;
  private final LongAdder spent = new LongAdder();

  private final BooleanSupplier isCancelled;

  /** Once an editor cancels the check, no stage has any steps left. */
  Budgets(long perMethod, Optional<EditorListener> editor) {
    this.perMethod = perMethod;
    this.isCancelled = () -> editor.isPresent() && editor.get().isCancelled();
  }

  boolean isCancelled() {
    return isCancelled.getAsBoolean();
  }

  /** The result of a stage on one method, or nothing if it ran out of steps. */
  <T> Optional<T> within(Function<Steps, T> stage) {
    return within(1, stage);
  }

  /** The same for a stage that takes several methods together. */
  <T> Optional<T> within(int methods, Function<Steps, T> stage) {
    return run(perMethod + perMethod * Math.max(0, methods - 1) / METHODS_PER_SHARE, stage);
  }

  /** The same for a search that costs no proof if it is cut short. */
  <T> Optional<T> briefly(Function<Steps, T> search) {
    return run(perMethod / SEARCHES_PER_SHARE, search);
  }

  /** The same for a search that is made for each message. */
  <T> Optional<T> inPassing(Function<Steps, T> search) {
    return run(perMethod / MESSAGES_PER_SHARE, search);
  }

  private <T> Optional<T> run(long limit, Function<Steps, T> stage) {
    Steps steps = new Steps(limit, isCancelled);
    try {
      return Optional.of(stage.apply(steps));
    } catch (Steps.Exhausted e) {
      return Optional.empty();
    } finally {
      spent.add(steps.spent());
    }
  }

  long spent() {
    return spent.sum();
  }

  /** The one finding for a method that is given up. Its basis says how severe it is. */
  static Finding timeout(Key basis, Site site, String what) {
    return new Finding(
        Key.TIMEOUT,
        basis,
        site,
        what + ": it takes too many steps, even with less precision",
        List.of(new Finding.Detail(Finding.Detail.HELP, "split it, or raise -Aassay.steps")));
  }
}
