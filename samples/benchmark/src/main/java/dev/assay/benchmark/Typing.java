package dev.assay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Edits a file of commons-lang3 in the language server, and prints how long the findings take and
 * how much memory stays in use. The edits are by turns harmless, faulty and half-written.
 */
public final class Typing {
  private static final String PACKAGE = "org/apache/commons/lang3";
  private static final String DEFAULT_FILE = "CharUtils.java";
  private static final int DEFAULT_EDITS = 1000;
  private static final int ROWS = 5;
  private static final String PLACE = "        return ";

  /** A statement, and what the answer to it has that the answer to the file itself has not. */
  private record Edit(String statement, String sign) {}

  private static final List<Edit> EDITS =
      List.of(
          new Edit("int probe = %d;", ""),
          new Edit("int probe = %d / (int) System.nanoTime();", "nanoTime"),
          new Edit("int probe = %d +", "\"javac\""));

  private Typing() {}

  /** The first argument is the root of Assay's checkout, which the run script supplies. */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    Path library = root.resolve("samples/benchmark/target/quick/libraries/commons-lang3");
    Path file = library.resolve(PACKAGE).resolve(args.length > 2 ? args[2] : DEFAULT_FILE);
    String count = args.length > 1 ? args[1] : "" + DEFAULT_EDITS;
    if (args.length > 3 || !count.matches("[1-9]\\d{1,6}") || !Files.isRegularFile(file)) {
      System.err.println("Usage: samples/benchmark/run typing [EDITS [FILE]]");
      System.err.printf(
          "EDITS is at least 10 (%d). FILE is under %s (%s).%n",
          DEFAULT_EDITS, PACKAGE, DEFAULT_FILE);
      System.exit(count.equals("--help") ? 0 : 2);
    }
    String text = Files.readString(file);
    try (ServerProcess server = new ServerProcess(root.resolve("assay"), library)) {
      long start = System.nanoTime();
      server.open(file, text);
      System.out.printf(
          "%s, %d lines: first findings after %d ms (%d ms of CPU)%n%n",
          file.getFileName(), text.lines().count(), millisSince(start), server.cpuMillis());
      System.out.println(
          "| Edits | Median | 95th percentile | Slowest | CPU per edit | Live heap | Resident |");
      System.out.println("|---|---|---|---|---|---|---|");
      int perRow = Integer.parseInt(count) / ROWS;
      for (int row = 0; row < ROWS; row++) {
        measure(server, file, text, row * perRow + 1, (row + 1) * perRow);
      }
    }
  }

  private static void measure(ServerProcess server, Path file, String text, int first, int last)
      throws IOException {
    int place = text.indexOf(PLACE, text.length() / 2);
    long cpu = server.cpuMillis();
    List<Long> times = new ArrayList<>();
    for (int version = first; version <= last; version++) {
      Edit edit = EDITS.get(version % EDITS.size());
      String edited =
          new StringBuilder(text)
              .insert(place, edit.statement.formatted(version) + "\n")
              .toString();
      long start = System.nanoTime();
      String answer = server.change(file, version, edited);
      times.add(millisSince(start));
      if (EDITS.stream()
          .anyMatch(
              each -> !each.sign.isEmpty() && answer.contains(each.sign) != each.equals(edit))) {
        throw new IllegalStateException("wrong findings for " + edit.statement + ": " + answer);
      }
    }
    times.sort(null);
    System.out.printf(
        "| %d to %d | %d ms | %d ms | %d ms | %d ms | %d MB | %d MB |%n",
        first,
        last,
        times.get(times.size() / 2),
        times.get(times.size() * 95 / 100),
        times.get(times.size() - 1),
        (server.cpuMillis() - cpu) / times.size(),
        server.liveHeapMegabytes(),
        server.residentMegabytes());
  }

  private static long millisSince(long start) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }
}
