package dev.assay.oracle;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Silence means safety for objects and calls: no scenario fails without a finding. */
final class ScenarioTest {
  @Test
  void everyFailureOfAScenarioIsReported() throws Exception {
    ScenarioCampaign campaign = new ScenarioCampaign(Seeds.FAULTS);
    campaign.run(Seeds.ofScenarios());

    assertThat(campaign.faults().stream().findFirst()).isEmpty();
    // A checker that refused everything, or programs that never failed, would show nothing.
    assertThat(campaign.accepted).isAtLeast(campaign.programs / 4);
    assertThat(campaign.failing).isAtLeast(campaign.programs / 5);
  }

  @Test
  void aSilentCheckerWouldBeCaughtOnEachTopicAndTheProgramsShrunk() throws Exception {
    List<ScenarioTrial> trials =
        ScenarioTrial.of(
            LongStream.range(0, 500)
                .mapToObj(seed -> ScenarioGenerator.generate(seed, Set.of()))
                .toList());
    assertThat(
            trials.stream()
                .filter(
                    trial ->
                        new ScenarioTrial(trial.scenario(), List.of(), trial.failure()).isMiss())
                .map(trial -> trial.scenario().topic())
                .distinct()
                .toList())
        .containsExactlyElementsIn(Topic.values());

    List<ScenarioTrial> large =
        trials.stream()
            .filter(trial -> trial.failure().isPresent() && trial.scenario().parts().size() > 7)
            .limit(3)
            .toList();
    List<ScenarioTrial> small = ScenarioTrial.shrink(large, trial -> trial.failure().isPresent());
    assertThat(small).hasSize(3);
    assertThat(length(small)).isLessThan(length(large));
  }

  private static int length(List<ScenarioTrial> trials) {
    return trials.stream().mapToInt(trial -> trial.scenario().code().length()).sum();
  }
}
