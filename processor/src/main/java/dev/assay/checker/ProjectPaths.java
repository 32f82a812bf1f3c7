package dev.assay.checker;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.util.Context;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/**
 * The folders that paths are relative to. The JVM's working folder will not always do: Gradle's
 * daemon, for one, starts in a folder of its own and serves many projects.
 *
 * @param root the absolute folder that SARIF's paths start from
 * @param bases where a relative path in an option is looked for; a new file goes in the first
 */
record ProjectPaths(Path root, List<Path> bases) {
  private static final Path WORKING_FOLDER = Path.of("");
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");
  private static final List<String> GRADLE_SETTINGS =
      List.of("settings.gradle", "settings.gradle.kts");
  private static final List<String> REPOSITORY = List.of(".git");

  /** Everything is relative to one folder. */
  static ProjectPaths in(Path folder) {
    return new ProjectPaths(folder.toAbsolutePath().normalize(), List.of(folder));
  }

  static ProjectPaths of(Context javac) {
    List<Path> sources =
        Arguments.instance(javac).getFileObjects().stream()
            .map(JavaFileObject::toUri)
            .flatMap(uri -> onDisk(uri).stream())
            .sorted()
            .toList();
    return of(WORKING_FOLDER, sources, javac.get(JavacTask.class) instanceof JavacTaskImpl);
  }

  /**
   * Finds the project around the sources.
   *
   * @param isEmbedded whether javac runs inside another tool, and not from a command line
   */
  static ProjectPaths of(Path workingFolder, List<Path> sources, boolean isEmbedded) {
    Optional<Path> module =
        sources.stream()
            .map(Path::getParent)
            .distinct()
            .flatMap(folder -> moduleAround(folder).stream())
            .findFirst();
    if (module.isEmpty()) {
      return in(workingFolder);
    }
    Path project = projectAround(module.get());
    Path start = workingFolder.toAbsolutePath().normalize();
    boolean holdsSources = sources.stream().anyMatch(source -> source.startsWith(start));
    boolean isInside = start.startsWith(project) || nearest(start, REPOSITORY).isPresent();
    return new ProjectPaths(
        holdsSources && isInside ? start : project,
        holdsSources || !isEmbedded
            ? List.of(workingFolder, project, module.get())
            : List.of(project, module.get(), start));
  }

  /** A path from an option: the first that exists, or else the place for a new file. */
  Path resolve(Path given) {
    List<Path> candidates = bases.stream().map(base -> base.resolve(given)).toList();
    return candidates.stream().filter(Files::exists).findFirst().orElse(candidates.get(0));
  }

  /** The same for a file that each run replaces, whose place must not depend on earlier runs. */
  Path resolveOutput(Path given) {
    return bases.get(0).resolve(given);
  }

  /** A tool may give a source in memory any URI. */
  private static Optional<Path> onDisk(URI source) {
    try {
      return Optional.of(source)
          .filter(uri -> "file".equals(uri.getScheme()))
          .map(uri -> Path.of(uri).normalize());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> moduleAround(Path folder) {
    return upFrom(folder)
        .filter(each -> holds(each, BUILD_FILES) || holds(each, GRADLE_SETTINGS))
        .findFirst();
  }

  /** Gradle marks its top folder. A Maven module lies directly in its parent's. */
  private static Path projectAround(Path module) {
    if (!Files.exists(module.resolve("pom.xml"))) {
      return nearest(module, GRADLE_SETTINGS).orElse(module);
    }
    Path top = module;
    for (Path folder : upFrom(module).takeWhile(each -> holds(each, BUILD_FILES)).toList()) {
      top = folder;
      if (holds(folder, REPOSITORY) || Files.isDirectory(folder.resolve(".mvn"))) {
        break;
      }
    }
    return top;
  }

  private static Optional<Path> nearest(Path folder, List<String> names) {
    return upFrom(folder).filter(each -> holds(each, names)).findFirst();
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder, each -> each != null, Path::getParent);
  }

  private static boolean holds(Path folder, List<String> names) {
    return names.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
  }
}
