package dev.assay.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks a library whole, and then each of its packages alone, with the rest as the class files of
 * that first build. Both ways must give findings with the same places and keys, and no note that a
 * summary is out of date. The words may differ: a class file may lack the names of parameters.
 */
public final class ByPackage {
  private static final List<String> LIBRARIES =
      List.of("commons-lang3", "commons-codec", "commons-collections4");
  private static final String WHOLE = "whole";

  private final Path root;
  private final String library;
  private final Path folder;

  private ByPackage(Path root, String library) {
    this.root = root;
    this.library = library;
    this.folder = root.resolve("samples/benchmark/target/quick/by-package").resolve(library);
  }

  /** The first argument is the root of Assay's checkout, which the run script supplies. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String library = args.length > 1 ? args[1] : LIBRARIES.get(0);
    if (args.length > 2 || !LIBRARIES.contains(library)) {
      System.err.println("Usage: samples/benchmark/run by-package [LIBRARY]");
      System.err.println("Libraries: " + String.join(" ", LIBRARIES));
      System.exit(library.equals("--help") ? 0 : 2);
    }
    System.exit(new ByPackage(Path.of(args[0]), library).check() ? 0 : 1);
  }

  private boolean check() throws IOException, InterruptedException {
    Files.createDirectories(folder);
    Path sources = root.resolve("samples/benchmark/target/quick/libraries").resolve(library);
    List<Path> files = Workload.javaFilesUnder(sources);
    Map<Path, List<Path>> packages =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    file -> sources.relativize(file).resolveSibling(""),
                    TreeMap::new,
                    Collectors.toList()));
    List<String> whole = findings(WHOLE, files, List.of("-d", WHOLE));
    List<String> parts = new ArrayList<>();
    for (var each : packages.entrySet()) {
      String name = each.getKey().toString().replace(File.separatorChar, '.');
      parts.addAll(findings(name, each.getValue(), List.of("-cp", WHOLE, "-d", "parts")));
    }
    List<String> differences = differences(whole, parts);
    differences.forEach(System.out::println);
    System.out.printf(
        "%s: %d findings whole, %d in %d packages, %d differences%n",
        library, whole.size(), parts.size(), packages.size(), differences.size());
    return differences.isEmpty();
  }

  /** The findings that only one of the two builds has. */
  static List<String> differences(List<String> whole, List<String> parts) {
    List<String> unmatched = new ArrayList<>(parts);
    List<String> found = new ArrayList<>();
    for (String finding : whole) {
      if (!unmatched.remove(finding)) {
        found.add("only whole: " + finding);
      }
    }
    unmatched.forEach(finding -> found.add("only by package: " + finding));
    return found;
  }

  private List<String> findings(String name, List<Path> files, List<String> options)
      throws IOException, InterruptedException {
    Workload.writeList(folder.resolve(name + ".txt"), files);
    List<String> command = new ArrayList<>(List.of(root.resolve("assay").toString()));
    command.addAll(Workload.optionsFor(library));
    command.addAll(options);
    command.addAll(List.of("-J-Duser.language=en", "-encoding", "UTF-8", "-proc:none"));
    command.add("@" + name + ".txt");
    Path log = folder.resolve(name + ".log");
    Run run = Run.of(command, folder, log);
    if (run.status() != 0) {
      System.err.println("The compilation failed; see " + root.relativize(log));
      System.exit(1);
    }
    return verdicts(new String(Files.readAllBytes(log), UTF_8));
  }

  /**
   * The place and key of each finding, and each note that asks for a class to be compiled again.
   */
  static List<String> verdicts(String output) {
    return Stream.concat(
            Findings.in(output).messages().stream().map(Findings::placeAndKey),
            output.lines().filter(line -> line.matches("Note: assay: compile .* again: .*")))
        .toList();
  }
}
