package dev.assay.oracle;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tries scenarios, counts what happens, and saves each distinct fault of Assay's, shrunk. */
final class ScenarioCampaign {
  private static final int BATCH = 250;

  private final Path folder;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<Topic, List<Long>> missedSeeds = new TreeMap<>();
  int programs;
  int accepted;
  int failing;
  private int inTwoSteps;
  private int breakdowns;

  ScenarioCampaign(Path folder) {
    this.folder = folder;
  }

  void run(List<Long> seeds) throws IOException {
    for (List<Long> batch : Lists.partition(seeds, BATCH)) {
      List<ScenarioTrial> trials =
          ScenarioTrial.of(
              batch.stream().map(seed -> ScenarioGenerator.generate(seed, Set.of())).toList());
      for (ScenarioTrial trial : trials) {
        programs++;
        accepted += trial.findings().isEmpty() ? 1 : 0;
        failing += trial.failure().isPresent() ? 1 : 0;
        inTwoSteps += trial.scenario().library().isEmpty() ? 0 : 1;
      }
      List<ScenarioTrial> faulty = trials.stream().filter(ScenarioTrial::isFaulty).toList();
      for (ScenarioTrial small : ScenarioTrial.shrink(faulty, ScenarioTrial::isFaulty)) {
        save(small);
      }
      System.out.println("oracle: " + this);
    }
  }

  private void save(ScenarioTrial trial) throws IOException {
    Scenario scenario = trial.scenario();
    if (trial.isMiss()) {
      missedSeeds
          .computeIfAbsent(scenario.topic(), topic -> new ArrayList<>())
          .add(scenario.seed());
    } else {
      breakdowns++;
    }
    if (seen.add(scenario.parts().toString().replaceAll("\\d", ""))) {
      String name = (trial.isMiss() ? "miss-" : "breakdown-") + scenario.seed() + ".java";
      Files.writeString(Files.createDirectories(folder).resolve(name), trial.report());
      faults.add(trial.report());
    }
  }

  /** The source of each distinct scenario that shows a fault. */
  List<String> faults() {
    return faults;
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
            "%s scenarios, %s in two steps, %s accepted, %s fail when run, %s breakdowns, %s misses"
                .formatted(
                    programs,
                    inTwoSteps,
                    accepted,
                    failing,
                    breakdowns,
                    missedSeeds.values().stream().mapToInt(List::size).sum()));
    missedSeeds.forEach(
        (topic, seeds) ->
            text.append(
                "\n  %s: %s, first at seed %s".formatted(topic.label, seeds.size(), seeds.get(0))));
    return text.toString();
  }
}
