package dev.assay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Checks whole projects with the assay script: twice, and then with the files in reverse order.
 * Each run must end, analyse every method, report no error in code without contracts, and give the
 * same findings.
 */
public final class RealCode {
  private static final String OWN_SOURCE = "assay";
  private static final List<String> PROJECTS =
      List.of(
          "commons-codec",
          "commons-lang3",
          "commons-collections4",
          "guava",
          "javassist",
          "commons-math3",
          "java.xml",
          "java.base",
          OWN_SOURCE);
  private static final String JDK_OPTION = "--jdk=";

  private final Path root;
  private final Path work;

  private RealCode(Path root) {
    this.root = root;
    this.work = root.resolve("samples/benchmark/target/quick");
  }

  /** The first argument is the root of Assay's checkout, which the run script supplies. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> projects = new ArrayList<>();
    List<Path> jdks = new ArrayList<>();
    for (String arg : Arrays.asList(args).subList(1, args.length)) {
      if (arg.startsWith(JDK_OPTION)) {
        jdks.add(Path.of(arg.substring(JDK_OPTION.length())).toAbsolutePath());
      } else if (PROJECTS.contains(arg)) {
        projects.add(arg);
      } else {
        System.err.println("Usage: samples/benchmark/run real-code [--jdk=HOME]... [PROJECT]...");
        System.err.println("Projects: " + String.join(" ", PROJECTS));
        System.exit(arg.equals("--help") ? 0 : 2);
      }
    }
    RealCode realCode = new RealCode(Path.of(args[0]));
    System.out.println("\n| Project | JDK | Seconds | Findings | Obligations | Result |");
    System.out.println("|---|---|--:|--:|---|---|");
    boolean passed = true;
    if (jdks.isEmpty()) {
      jdks.add(Path.of(System.getProperty("java.home")));
    }
    for (String project : projects.isEmpty() ? PROJECTS : projects) {
      List<Path> suitable =
          JdkSources.isModule(project) ? JdkSources.find(jdks).stream().toList() : jdks;
      if (suitable.isEmpty()) {
        System.out.printf(
            "| %s | | | | | **needs --jdk=HOME of a JDK 25 with lib/src.zip** |%n", project);
        passed = false;
      }
      for (Path jdk : suitable) {
        passed &= realCode.check(project, jdk);
      }
    }
    System.exit(passed ? 0 : 1);
  }

  private boolean check(String project, Path jdk) throws IOException, InterruptedException {
    Path folder = work.resolve("real-code").resolve(project + "-" + jdk.getFileName());
    Files.createDirectories(folder);
    if (JdkSources.isModule(project)) {
      JdkSources.unpack(jdk, project, sourcesOf(project, jdk));
    }
    List<Path> sources = new ArrayList<>(Workload.javaFilesUnder(sourcesOf(project, jdk)));
    Series series = new Series();
    series.add(run("first", project, jdk, folder, sources));
    series.add(run("second", project, jdk, folder, sources));
    Collections.reverse(sources);
    series.add(run("reversed", project, jdk, folder, sources));
    String fault = faultOf(series);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %d | %s | %s |%n",
        project,
        jdk.getFileName(),
        series.medianSeconds(),
        series.findings().messages().size(),
        series.findings().stats(),
        fault.isEmpty() ? "passed" : "**" + fault + "**; see " + root.relativize(folder));
    return fault.isEmpty();
  }

  private Path sourcesOf(String project, Path jdk) {
    return project.equals(OWN_SOURCE)
        ? root.resolve("processor/src/main/java")
        : work.resolve("libraries")
            .resolve(JdkSources.isModule(project) ? project + "-" + jdk.getFileName() : project);
  }

  /** What is wrong with the runs, or nothing. */
  static String faultOf(Series series) {
    if (series.worstStatus() != 0) {
      return "exit status " + series.worstStatus();
    }
    if (!series.findings().stats().endsWith(" 0 methods not analysed")
        || series.findings().byKey().containsKey("internal")) {
      return "not all methods were analysed";
    }
    return series.findingsVary() ? "the findings differ between runs" : "";
  }

  private Run run(String name, String project, Path jdk, Path folder, List<Path> sources)
      throws IOException, InterruptedException {
    Workload.writeList(folder.resolve(name + ".txt"), sources);
    List<String> command =
        new ArrayList<>(List.of("env", "JAVA_HOME=" + jdk, root.resolve("assay").toString()));
    // Assay's own libraries include all that Guava needs.
    command.addAll(List.of("-cp", root.resolve("tools/target/quick/lib") + "/*"));
    command.addAll(Workload.optionsFor(project));
    if (JdkSources.isModule(project)) {
      command.addAll(List.of("--patch-module", project + "=" + sourcesOf(project, jdk)));
    } else if (project.equals(OWN_SOURCE)) {
      // It has contracts. In the others an error fails the run.
      command.add("-Awarns");
      for (String internal : Tool.JAVAC_PACKAGES) {
        command.add("--add-exports=jdk.compiler/com.sun.tools.javac." + internal + "=ALL-UNNAMED");
      }
    }
    command.addAll(List.of("-J-Duser.language=en", "-encoding", "UTF-8", "-proc:none"));
    command.addAll(List.of("-J-Xmx4g", "-Aassay.stats", "-d", "classes", "@" + name + ".txt"));
    return Run.of(command, folder, folder.resolve(name + ".log"));
  }
}
