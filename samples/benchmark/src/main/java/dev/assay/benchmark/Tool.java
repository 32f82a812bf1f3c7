package dev.assay.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A way to compile. All but the script are the javac executable with the same JVM flags. */
enum Tool {
  JAVAC("Plain javac", "-proc:none"),
  ASSAY("Assay"),
  LIKELY("`safety=likely`", "-Aassay.safety=likely"),
  SAFETY_OFF("`safety=off`", "-Aassay.safety=off"),
  SUMMARIES_USED("`safety=off`, `summaries=used`", "-Aassay.safety=off", "-Aassay.summaries=used"),
  OVERFLOW_IGNORED("`overflow=ignore`", "-Aassay.overflow=ignore"),
  SCRIPT("`./assay`"),
  INDEX(
      "Index Checker", "-processor", "org.checkerframework.checker.index.IndexChecker", "-Awarns");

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

  /** Whether it runs unless it is asked not to. */
  boolean isDefault() {
    return this != OVERFLOW_IGNORED && this != SCRIPT && this != INDEX;
  }

  /** The other modes say something only of unannotated code. */
  boolean suits(Workload workload) {
    return switch (this) {
      case JAVAC, ASSAY -> true;
      case SCRIPT -> workload.kind() != Workload.Kind.MAVEN_REBUILD;
      default -> workload.isLibrary();
    };
  }

  List<String> command(Path root, Path jdk, List<String> jvmFlags, List<Path> dependencies)
      throws IOException {
    List<Path> classPath = new ArrayList<>(dependencies);
    List<String> command = new ArrayList<>();
    if (this == SCRIPT) {
      command.addAll(List.of("env", "JAVA_HOME=" + jdk, root.resolve("assay").toString()));
    } else {
      command.add(jdk.resolve("bin/javac").toString());
      command.addAll(this == JAVAC ? List.of() : List.of("-processorpath", processorPath(root)));
    }
    classPath.add(assayJars(root).resolve("assay-qual.jar"));
    classPath.add(assayJars(root).resolve("checker-qual.jar"));
    command.addAll(List.of("-cp", joined(classPath)));
    jvmFlags.forEach(flag -> command.add("-J" + flag));
    if (this == INDEX) {
      JAVAC_PACKAGES.forEach(
          name ->
              command.add(
                  "-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
      command.add("-J-Xmx4g");
    } else if (this != JAVAC) {
      command.add("-Aassay.stats");
    }
    command.addAll(List.of("-Xmaxwarns", "1000000", "-Xmaxerrs", "1000000"));
    command.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return command;
  }

  static Path assayJars(Path root) {
    return root.resolve("tools/target/quick/lib");
  }

  static String processorPath(Path root) throws IOException {
    return joined(Workload.filesIn(assayJars(root)));
  }

  private static String joined(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
