package dev.assay.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A way to compile. All but the script are the javac executable with its default JVM settings. */
enum Tool {
  JAVAC("plain javac", "-proc:none"),
  INDEX(
      "Index Checker", "-processor", "org.checkerframework.checker.index.IndexChecker", "-Awarns"),
  ASSAY("Assay"),
  SCRIPT("`./assay`"),
  SAFETY_OFF("Assay, `safety=off`", "-Aassay.safety=off"),
  OVERFLOW_IGNORED("Assay, `overflow=ignore`", "-Aassay.overflow=ignore");

  static final List<String> JAVAC_PACKAGES =
      List.of(
          "api",
          "code",
          "comp",
          "file",
          "jvm",
          "main",
          "model",
          "parser",
          "processing",
          "tree",
          "util");

  private final String title;
  private final String options;

  Tool(String title, String... options) {
    this.title = title;
    this.options = String.join(" ", options);
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return title;
  }

  /** Whether it says something only of unannotated code. */
  boolean isForLibraries() {
    return this == INDEX || this == SAFETY_OFF || this == OVERFLOW_IGNORED;
  }

  List<String> command(Path root) throws IOException {
    Path jars = root.resolve("tools/target/quick/lib");
    List<String> command = new ArrayList<>();
    if (this == SCRIPT) {
      command.add(root.resolve("assay").toString());
    } else {
      command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
      command.add("-cp");
      command.add(
          jars.resolve("assay-qual.jar") + File.pathSeparator + jars.resolve("checker-qual.jar"));
      command.addAll(this == JAVAC ? List.of() : List.of("-processorpath", pathOf(jars)));
    }
    if (this == INDEX) {
      JAVAC_PACKAGES.forEach(
          name ->
              command.add(
                  "-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
    } else if (this != JAVAC) {
      command.addAll(List.of("-J-Xmx1g", "-Aassay.stats"));
    }
    command.addAll(List.of("-J-Duser.language=en", "-encoding", "UTF-8"));
    command.addAll(List.of("-Xmaxwarns", "1000000", "-Xmaxerrs", "1000000"));
    command.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return command;
  }

  private static String pathOf(Path jars) throws IOException {
    try (Stream<Path> files = Files.list(jars)) {
      return files.map(Path::toString).sorted().collect(Collectors.joining(File.pathSeparator));
    }
  }
}
