package dev.assay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something to compile.
 *
 * @param size the methods, statements or calls of a generated class, or else 0
 */
record Workload(String id, Kind kind, int size) {
  enum Kind {
    LIBRARY,
    JDK_MODULE,
    MAVEN_REBUILD,
    SMALL_FILE,
    METHODS,
    STATEMENTS,
    CALLS
  }

  static final List<Workload> ALL =
      List.of(
          new Workload("commons-codec", Kind.LIBRARY, 0),
          new Workload("commons-lang3", Kind.LIBRARY, 0),
          new Workload("commons-collections4", Kind.LIBRARY, 0),
          new Workload("commons-compress", Kind.LIBRARY, 0),
          new Workload("commons-imaging", Kind.LIBRARY, 0),
          new Workload("commons-math3", Kind.LIBRARY, 0),
          new Workload("gson", Kind.LIBRARY, 0),
          new Workload("guava", Kind.LIBRARY, 0),
          new Workload("jackson-core", Kind.LIBRARY, 0),
          new Workload("javassist", Kind.LIBRARY, 0),
          new Workload("joda-time", Kind.LIBRARY, 0),
          new Workload("java.base", Kind.JDK_MODULE, 0),
          new Workload("service", Kind.MAVEN_REBUILD, 0),
          new Workload("small-file", Kind.SMALL_FILE, 0),
          new Workload("methods-200", Kind.METHODS, 200),
          new Workload("methods-2000", Kind.METHODS, 2000),
          new Workload("statements-200", Kind.STATEMENTS, 200),
          new Workload("statements-2000", Kind.STATEMENTS, 2000),
          new Workload("calls-200", Kind.CALLS, 200),
          new Workload("calls-2000", Kind.CALLS, 2000));

  private static final String SMALL_FILE =
      "samples/showcase/src/main/java/dev/assay/samples/histogram/Histogram.java";

  boolean isLibrary() {
    return kind == Kind.LIBRARY || kind == Kind.JDK_MODULE;
  }

  /** The methods of commons-collections4 clash with those that Java 21 gave to lists and maps. */
  static List<String> optionsFor(String id) {
    return id.equals("commons-collections4") ? List.of("--release", "17") : List.of();
  }

  /** Two of the libraries have a comment that is not UTF-8. */
  String encoding() {
    return id.equals("commons-math3") || id.equals("commons-compress") ? "ISO-8859-1" : "UTF-8";
  }

  /** The source files. A generated one is written into {@code folder}. */
  List<Path> sources(Path root, Path libraries, Path folder) throws IOException {
    Path generated = folder.resolve("Generated.java");
    return switch (kind) {
      case LIBRARY, JDK_MODULE -> javaFilesUnder(libraries.resolve(id));
      case MAVEN_REBUILD -> throw new IllegalStateException("Maven finds the sources of " + id);
      case SMALL_FILE -> List.of(root.resolve(SMALL_FILE));
      case METHODS -> List.of(Files.writeString(generated, WorkloadGenerator.methods(size)));
      case STATEMENTS -> List.of(Files.writeString(generated, WorkloadGenerator.statements(size)));
      case CALLS -> List.of(Files.writeString(generated, WorkloadGenerator.calls(size)));
    };
  }

  /** Writes a javac argument file that names the sources relative to its own folder. */
  static Path writeList(Path list, List<Path> sources) throws IOException {
    Path folder = list.resolveSibling("");
    return Files.write(
        list,
        sources.stream()
            .map(file -> '"' + folder.relativize(file).toString().replace('\\', '/') + '"')
            .toList());
  }

  /** The jars that a library may be compiled against: all that were downloaded, but its own. */
  static List<Path> dependenciesOf(String id, Path work) throws IOException {
    return filesIn(work.resolve("dependencies")).stream()
        .filter(jar -> !jar.endsWith(id + ".jar"))
        .toList();
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static List<Path> javaFilesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }
}
