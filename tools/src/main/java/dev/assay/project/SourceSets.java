package dev.assay.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds what a file is compiled with: its Maven module, or else the root's {@code assay.args}, or
 * else the root's sources. Maven is asked again only when a {@code pom.xml} changes.
 */
public final class SourceSets {
  private static final String ARGUMENTS = "assay.args";
  private static final List<String> DEFAULTS = List.of("-encoding", "UTF-8");

  /** From 23, javac runs no processor on the class path, such as Lombok, unless it is told to. */
  private static final int FIRST_WITH_PROC_FULL = 21;

  private final Consumer<String> progress;
  private final Consumer<String> failures;
  private final Map<Path, Answer> answers = new HashMap<>();

  /** What Maven said, if it did not fail, while the files that it read had these times. */
  private record Answer(Map<Path, Long> times, Optional<MavenReactor> module) {
    boolean isCurrent() {
      return times.equals(timesOf(times.keySet().stream()));
    }
  }

  /** Each of Maven's {@code failures} is told once. */
  public SourceSets(Consumer<String> progress, Consumer<String> failures) {
    this.progress = progress;
    this.failures = failures;
  }

  /** For a file under no {@code root}, only its own folder is searched for sources. */
  public SourceSet of(Path file, Optional<Path> root) throws ProjectException {
    Optional<Path> pom = MavenProject.pomAround(file);
    Optional<MavenReactor> module = pom.flatMap(this::module);
    if (pom.isPresent() && module.isPresent()) {
      SourceSet sources = ofModule(pom.get(), module.get(), file);
      if (sources.contains(file)) {
        return sources;
      }
    }
    Path folder = root.orElseGet(() -> file.resolveSibling(""));
    Path arguments = folder.resolve(ARGUMENTS);
    if (Files.exists(arguments)) {
      return ofArguments(arguments, folder);
    }
    return new SourceSet(folder, List.of(folder), root.isPresent(), DEFAULTS, 0);
  }

  private Optional<MavenReactor> module(Path pom) {
    Answer answer = answers.get(pom);
    if (answer == null || !answer.isCurrent()) {
      Map<Path, Long> times = timesOf(MavenReactor.pomsAbove(pom).stream());
      progress.accept("asking Maven about " + pom);
      try {
        MavenReactor reactor = MavenReactor.around(pom);
        timesOf(reactor.siblings().stream()).forEach(times::putIfAbsent);
        answer = new Answer(times, Optional.of(reactor));
      } catch (ProjectException e) {
        failures.accept(
            e.getMessage()
                + "\nUntil the pom.xml is saved again, files are checked without its dependencies"
                + " and options.");
        answer = new Answer(times, Optional.empty());
      }
      answers.put(pom, answer);
    }
    return answer.module();
  }

  private static Map<Path, Long> timesOf(Stream<Path> files) {
    Map<Path, Long> times = new HashMap<>();
    files.forEach(file -> times.put(file, file.toFile().lastModified()));
    return times;
  }

  private static SourceSet ofModule(Path pom, MavenReactor reactor, Path file) {
    MavenProject module = reactor.module();
    List<Path> roots = new ArrayList<>(module.sourceRoots());
    roots.addAll(module.generatedRoots());
    boolean isTest = module.testRoots().stream().map(SourceSet::real).anyMatch(file::startsWith);
    roots.addAll(isTest ? module.testRoots() : List.of());
    List<String> options = module.withClassPath(isTest ? module.testOptions() : module.options());
    if (!reactor.processorPath().isEmpty()) {
      options.addAll(List.of("-processorpath", reactor.processorPath().strip()));
    }
    if (Runtime.version().feature() >= FIRST_WITH_PROC_FULL) {
      options.add("-proc:full");
    }
    return SourceSet.of(pom, pom.resolveSibling(""), roots, options);
  }

  private static SourceSet ofArguments(Path file, Path root) throws ProjectException {
    JavacCommand command = InProcessCheck.command(List.of("@" + file));
    if (command.options().contains("@" + file)) {
      throw new ProjectException("cannot read " + file);
    }
    List<String> options = new ArrayList<>(DEFAULTS);
    options.addAll(command.options());
    try {
      List<Path> files = command.files().stream().map(root::resolve).toList();
      return SourceSet.of(file, root, files.isEmpty() ? List.of(root) : files, options);
    } catch (InvalidPathException e) {
      throw new ProjectException("cannot use " + file, e);
    }
  }
}
