package dev.assay.oracle;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Silence means safety: no generated program fails where Assay has reported nothing. */
final class OracleTest {
  @Test
  void everyFailureIsReportedAndCounterexamplesFail() throws Exception {
    Campaign campaign = new Campaign(Seeds.FAULTS);
    List<Long> seeds = Seeds.ofComputations();
    campaign.run(seeds);

    assertThat(campaign.faults().stream().findFirst()).isEmpty();
    // A message may leave out a value that a narrow path needs, and then the replay cannot find it.
    assertThat(campaign.countOf(Campaign.nameOf(Replay.Result.DOES_NOT_FAIL)))
        .isAtMost(campaign.countOf(Campaign.nameOf(Replay.Result.FAILS)) / 200);
    // A checker that refused everything, or programs that never failed, would show nothing.
    assertThat(campaign.countOf(Campaign.PROGRAMS)).isEqualTo(seeds.size());
    assertThat(campaign.countOf(Campaign.ACCEPTED)).isAtLeast(seeds.size() / 5);
    assertThat(campaign.countOf(Campaign.FAILING)).isAtLeast(seeds.size() / 4);
  }

  @Test
  void aSilentCheckerWouldBeCaughtOnASmallProgram() throws Exception {
    List<GeneratedProgram> programs =
        LongStream.range(0, 10).mapToObj(Generator::generate).toList();
    Trial failing =
        Trial.of(programs, true).stream()
            .filter(OracleTest::isMissedInSilence)
            .findFirst()
            .orElseThrow();
    Trial small = Shrinker.shrink(failing, OracleTest::isMissedInSilence);
    assertThat(isMissedInSilence(small)).isTrue();
    assertThat(small.report("").lines().count()).isAtMost(12);
  }

  private static boolean isMissedInSilence(Trial trial) {
    return new Trial(trial.execution(), List.of(), trial.failures()).miss().isPresent();
  }
}
