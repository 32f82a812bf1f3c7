package dev.assay.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks five libraries with {@code -Aassay.safety=likely}, and sorts the findings. One counts as
 * throwing only if {@code likely/Triggers.java} makes its line throw in this run; the others have
 * their labels in {@code likely/labels.tsv}.
 */
public final class LikelyPrecision {
  private static final List<String> LIBRARIES =
      List.of("commons-lang3", "commons-codec", "gson", "joda-time", "jackson-core");

  private enum Outcome {
    THROWS,
    WRONG_TEST,
    NOT_REAL,
    UNLABELLED
  }

  private final Path root;
  private final Path libraries;
  private final Path folder;

  private LikelyPrecision(Path root) {
    Path work = root.resolve("samples/benchmark/target/quick");
    this.root = root;
    this.libraries = work.resolve("libraries");
    this.folder = work.resolve("likely");
  }

  /** The one argument is the root of Assay's checkout, which the run script supplies. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 1) {
      System.err.println("Usage: samples/benchmark/run likely");
      System.exit(List.of(args).contains("--help") ? 0 : 2);
    }
    new LikelyPrecision(Path.of(args[0])).measure();
  }

  private void measure() throws IOException, InterruptedException {
    Files.createDirectories(folder);
    Map<String, List<String>> places = new HashMap<>();
    for (String library : LIBRARIES) {
      places.put(library, check(library));
    }
    Map<String, Outcome> outcomes = outcomes();
    List<String> unlabelled = new ArrayList<>();
    System.out.println("\n| Library | Lines | Findings | Throw | Wrong test | Not real |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (String library : LIBRARIES) {
      List<String> found = places.getOrDefault(library, List.of());
      Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
      found.forEach(
          place -> counts.merge(outcomes.getOrDefault(place, Outcome.UNLABELLED), 1, Integer::sum));
      found.stream().filter(place -> !outcomes.containsKey(place)).forEach(unlabelled::add);
      System.out.printf(
          "| %s | %d | %d | %d | %d | %d |%n",
          library,
          lines(library),
          found.size(),
          counts.getOrDefault(Outcome.THROWS, 0),
          counts.getOrDefault(Outcome.WRONG_TEST, 0),
          counts.getOrDefault(Outcome.NOT_REAL, 0));
    }
    if (!unlabelled.isEmpty()) {
      System.out.println("\nNeither thrown nor labelled: " + String.join(", ", unlabelled));
      System.exit(1);
    }
  }

  /** The places of the findings, such as {@code Base64.java:713}. */
  private List<String> check(String library) throws IOException, InterruptedException {
    Workload.writeList(folder.resolve(library + ".txt"), sources(library));
    List<String> command = new ArrayList<>(List.of(root.resolve("assay").toString()));
    command.addAll(List.of("-Aassay.safety=likely", "-J-Duser.language=en", "-proc:none"));
    command.addAll(List.of("-encoding", "UTF-8", "-cp", dependencies(), "-d", "classes"));
    command.add("@" + library + ".txt");
    return succeeded(command, library + ".log").findings().messages().stream()
        .filter(message -> message.contains("likely: "))
        .map(message -> message.replaceFirst("(?s)^.*?(\\w+\\.java:\\d+): .*", "$1"))
        .toList();
  }

  private Map<String, Outcome> outcomes() throws IOException, InterruptedException {
    Path given = root.resolve("samples/benchmark/likely");
    Map<String, Outcome> outcomes = new HashMap<>();
    for (String line : Files.readAllLines(given.resolve("labels.tsv"))) {
      if (!line.startsWith("#")) {
        String[] fields = line.split("\t", -1);
        outcomes.put(
            fields[0], fields[1].equals("wrong test") ? Outcome.WRONG_TEST : Outcome.NOT_REAL);
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = "classes" + File.pathSeparator + dependencies();
    succeeded(
        List.of(java, "-cp", classPath, given.resolve("Triggers.java").toString()), "thrown.log");
    for (String line : Files.readAllLines(folder.resolve("thrown.log"))) {
      outcomes.put(line.split("\t", -1)[0], Outcome.THROWS);
    }
    return outcomes;
  }

  private Run succeeded(List<String> command, String log) throws IOException, InterruptedException {
    Run run = Run.of(command, folder, folder.resolve(log));
    if (run.status() != 0) {
      throw new IOException("exit status " + run.status() + "; see " + folder.resolve(log));
    }
    return run;
  }

  private String dependencies() {
    return libraries.resolveSibling("dependencies") + "/*";
  }

  private List<Path> sources(String library) throws IOException {
    return Workload.javaFilesUnder(libraries.resolve(library));
  }

  private long lines(String library) throws IOException {
    long count = 0;
    for (Path source : sources(library)) {
      count += Files.readAllLines(source, ISO_8859_1).size();
    }
    return count;
  }
}
