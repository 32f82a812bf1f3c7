package dev.assay.oracle;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Silence means safety in the Index Checker's idioms too. */
final class IndexIdiomTest {
  private static final int BATCH = 250;

  @Test
  void everyFailureIsReported() throws Exception {
    List<ScenarioTrial> trials = new ArrayList<>();
    for (List<Long> seeds : Lists.partition(Seeds.ofComputations(), BATCH)) {
      trials.addAll(ScenarioTrial.of(seeds.stream().map(IndexIdiomGenerator::generate).toList()));
    }
    long accepted = trials.stream().filter(trial -> trial.findings().isEmpty()).count();
    long failing = trials.stream().filter(trial -> trial.failure().isPresent()).count();
    System.out.printf(
        "oracle: %s index idioms, %s accepted, %s fail when run%n",
        trials.size(), accepted, failing);

    Stream<String> faults =
        trials.stream().filter(IndexIdiomTest::isFaulty).map(ScenarioTrial::report);
    assertThat(faults.findFirst()).isEmpty();
    assertThat(accepted).isAtLeast(trials.size() / 5);
    assertThat(failing).isAtLeast(trials.size() / 10);
  }

  /** A program has one use, and its finding may lie in the class that is called. */
  private static boolean isFaulty(ScenarioTrial trial) {
    return (trial.failure().isPresent() && trial.findings().isEmpty())
        || trial.breakdown().isPresent();
  }
}
