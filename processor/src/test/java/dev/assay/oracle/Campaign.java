package dev.assay.oracle;

import com.google.common.collect.Lists;
import dev.assay.testing.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Tries computations, counts what happens, and saves each fault of Assay's as a small file. */
final class Campaign {
  static final String PROGRAMS = "programs";
  static final String ACCEPTED = "accepted";
  static final String FAILING = "fail when run";

  private static final int BATCH = 100;
  private static final int MOST_SHRUNK = Integer.getInteger("assay.oracle.shrunk", 3);

  private final Path folder;
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  Campaign(Path folder) {
    this.folder = folder;
  }

  void run(List<Long> seeds) throws ReflectiveOperationException, IOException {
    for (List<Long> some : Lists.partition(seeds, BATCH)) {
      List<GeneratedProgram> batch = some.stream().map(Generator::generate).toList();
      for (Trial trial : Trial.of(batch, true)) {
        tally(trial);
        look("miss", trial, Campaign::miss);
        look("breakdown", trial, other -> other.breakdown().map(Message::toString));
        Map<Message, Replay.Result> replays = replays(trial);
        replays.values().forEach(result -> count(nameOf(result), true));
        Optional<String> unconfirmed = unconfirmed(replays);
        if (unconfirmed.isPresent()) {
          save("unconfirmed", trial, trial.report(unconfirmed.get()));
        }
      }
      System.out.println("oracle: " + counts);
    }
  }

  private void tally(Trial trial) {
    count(PROGRAMS, true);
    count(ACCEPTED, trial.isAccepted());
    count(
        "accepted and @Total",
        trial.isAccepted() && trial.program().features().contains(Feature.TOTAL));
    count(FAILING, !trial.failures().isEmpty());
    count(
        "with a timeout",
        trial.findings().stream().anyMatch(finding -> finding.key().equals("timeout")));
  }

  static String nameOf(Replay.Result result) {
    return "counterexample " + result;
  }

  private void count(String name, boolean happened) {
    counts.merge(name, happened ? 1 : 0, Integer::sum);
  }

  private static Optional<String> miss(Trial trial) {
    return trial
        .miss()
        .map(
            witness ->
                "no finding, but on line "
                    + witness.failure().line()
                    + " "
                    + witness.failure().what()
                    + "\ninput: "
                    + witness.input());
  }

  private static Map<Message, Replay.Result> replays(Trial trial) {
    Map<Message, Replay.Result> results = new LinkedHashMap<>();
    try {
      for (Message finding :
          trial.program().isReplayable() ? trial.findings() : List.<Message>of()) {
        Replay.of(trial.execution(), finding).ifPresent(result -> results.put(finding, result));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return results;
  }

  private static Optional<String> unconfirmed(Map<Message, Replay.Result> replays) {
    return replays.entrySet().stream()
        .filter(replay -> replay.getValue() == Replay.Result.DOES_NOT_FAIL)
        .findFirst()
        .map(replay -> "this does not fail when run\n" + replay.getKey());
  }

  private void look(String kind, Trial trial, Function<Trial, Optional<String>> fault)
      throws ReflectiveOperationException, IOException {
    boolean faulty = fault.apply(trial).isPresent();
    count(kind, faulty);
    if (faulty) {
      Trial small =
          countOf(kind) <= MOST_SHRUNK
              ? Shrinker.shrink(trial, other -> fault.apply(other).isPresent())
              : trial;
      String report = small.report(fault.apply(small).orElse("it depends on what ran before"));
      save(kind, trial, report);
      faults.add(report);
    }
  }

  private void save(String kind, Trial trial, String report) throws IOException {
    Files.writeString(
        Files.createDirectories(folder).resolve(kind + "-" + trial.program().seed() + ".java"),
        report);
  }

  int countOf(String name) {
    return counts.getOrDefault(name, 0);
  }

  /** The source of each program that shows a fault. */
  List<String> faults() {
    return faults;
  }
}
