package dev.assay.oracle;

import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.assay.oracle.Monitor.Failure;
import dev.assay.testing.Message;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Assay said of a scenario and its library, beside the first failure of its runs. */
record ScenarioTrial(Scenario scenario, List<Message> findings, Optional<Failure> failure) {
  /**
   * Such a finding is about its own line. Any other may void the proofs that rest on a contract.
   */
  private static final Set<String> LOCAL_KEYS = Set.of("division", "index", "overflow");

  private static final long STACK_BYTES = 256 << 10;
  private static final int PATIENCE_SECONDS = 60;

  /** Tries the scenarios in two compilations: one for their libraries, and one for the rest. */
  static List<ScenarioTrial> of(List<Scenario> scenarios) throws IOException {
    Map<String, String> libraries = new TreeMap<>();
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < scenarios.size(); i++) {
      String head = "package p" + i + "; " + Scenario.IMPORTS;
      sources.put("p" + i + "/P.java", head + scenarios.get(i).code());
      if (!scenarios.get(i).library().isEmpty()) {
        libraries.put("p" + i + "/Library.java", head + scenarios.get(i).library());
      }
    }
    Path folder = Files.createTempDirectory("assay-oracle");
    try {
      Javac first = libraries.isEmpty() ? null : check(libraries, null).saveTo(folder);
      Javac second = sources.isEmpty() ? null : check(sources, first);
      List<ScenarioTrial> trials = new ArrayList<>();
      for (int i = 0; i < scenarios.size(); i++) {
        List<Message> messages = new ArrayList<>(second.about("p" + i + "/P.java"));
        messages.addAll(first == null ? List.of() : first.about("p" + i + "/Library.java"));
        messages.removeIf(message -> !Trial.deniesThePromise(message) || message.key().isEmpty());
        trials.add(
            new ScenarioTrial(scenarios.get(i), messages, run(scenarios.get(i), second, "p" + i)));
      }
      return trials;
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static Javac check(Map<String, String> sources, @Nullable Javac library) {
    Javac checked = Javac.withAssay(sources, library, "-Aassay.timeout=300");
    for (Map.Entry<String, String> source : sources.entrySet()) {
      if (checked.rejects(source.getKey())) {
        throw new AssertionError(source.getValue() + checked.about(source.getKey()));
      }
    }
    if (checked.about("").stream()
        .anyMatch(message -> message.kind().equals("error") || message.key().equals("internal"))) {
      throw new AssertionError(checked.about("").toString());
    }
    return checked;
  }

  /** Each run loads the classes afresh, so that they are initialised again. */
  private static Optional<Failure> run(Scenario scenario, Javac compiled, String packageName) {
    for (int mode = 0; mode < (scenario.hasModes() ? 2 : 1); mode++) {
      Object arguments = new String[mode];
      FutureTask<Object> main =
          new FutureTask<>(
              () ->
                  compiled
                      .loader()
                      .loadClass(packageName + ".P")
                      .getMethod("main", String[].class)
                      .invoke(null, arguments));
      Thread thread = new Thread(null, main, "scenario", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      try {
        main.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof ClassNotFoundException absent) {
          throw new AssertionError(scenario.code(), absent);
        }
        Optional<Failure> failure = failureOf(scenario, e, mode);
        if (failure.isPresent()) {
          return failure;
        }
      } catch (InterruptedException | TimeoutException e) {
        throw new AssertionError(scenario.code(), e);
      }
    }
    return Optional.empty();
  }

  /** The fault, if it is one that Assay promises to report. */
  private static Optional<Failure> failureOf(Scenario scenario, Throwable wrapper, int mode) {
    Throwable thrown = Throwables.getRootCause(wrapper);
    String what = thrown.getClass().getSimpleName() + " with " + mode + " arguments";
    if (thrown instanceof StackOverflowError && scenario.topic() == Topic.TOTAL) {
      return Optional.of(new Failure(Monitor.ANY_LINE, what));
    } else if (thrown instanceof ArithmeticException) {
      boolean inProgram = "P.java".equals(thrown.getStackTrace()[0].getFileName());
      return Optional.of(new Failure(inProgram ? Monitor.lineOf(thrown) : Monitor.ANY_LINE, what));
    }
    boolean breaksGuard =
        thrown instanceof IndexOutOfBoundsException
            || thrown instanceof NoSuchElementException
            || thrown instanceof BufferUnderflowException
            || thrown instanceof IllegalStateException;
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> breaksGuard && "P.java".equals(frame.getFileName()))
        .map(StackTraceElement::getLineNumber)
        .filter(scenario::isUse)
        .findFirst()
        .map(line -> new Failure(line, what));
  }

  boolean isMiss() {
    return failure.isPresent() && findings.stream().noneMatch(this::covers);
  }

  private boolean covers(Message finding) {
    int line = failure.orElseThrow().line();
    return line == Monitor.ANY_LINE
        || finding.line() == line
        || !LOCAL_KEYS.contains(finding.key());
  }

  /** A finding that Assay could not do its work, or could not read a generated contract. */
  Optional<Message> breakdown() {
    // That a predicate is unstable is a verdict on the program, which shares what it should own.
    return findings.stream()
        .filter(finding -> Trial.isBreakdown(finding) && !finding.text().contains("unstable"))
        .findFirst();
  }

  boolean isFaulty() {
    return isMiss() || breakdown().isPresent();
  }

  /** Shrinks faulty trials side by side, so that each round takes the same two compilations. */
  static List<ScenarioTrial> shrink(List<ScenarioTrial> trials, Predicate<ScenarioTrial> faulty)
      throws IOException {
    Map<Long, ScenarioTrial> best = new TreeMap<>();
    List<ScenarioTrial> shrinking = trials;
    while (!shrinking.isEmpty()) {
      shrinking.forEach(trial -> best.put(trial.scenario.seed(), trial));
      Set<Long> shrunk = new HashSet<>();
      shrinking =
          of(shrinking.stream().flatMap(trial -> trial.scenario.smaller().stream()).toList())
              .stream()
              .filter(trial -> faulty.test(trial) && shrunk.add(trial.scenario.seed()))
              .toList();
    }
    return List.copyOf(best.values());
  }

  /** The program, what went wrong, and its library in a comment. */
  String report() {
    String fault =
        breakdown()
            .map(Message::toString)
            .orElseGet(
                () ->
                    "no finding, but on line "
                        + failure.orElseThrow().line()
                        + " "
                        + failure.orElseThrow().what());
    String library =
        scenario.library().isEmpty() ? "" : "\nCompiled first:\n" + scenario.library().strip();
    String comment =
        "Seed "
            + scenario.seed()
            + ", "
            + scenario.topic().label
            + ": "
            + fault
            + "\nParts: "
            + String.join(" | ", scenario.parts())
            + library;
    return Scenario.IMPORTS + scenario.code() + "// " + comment.replace("\n", "\n// ") + "\n";
  }
}
