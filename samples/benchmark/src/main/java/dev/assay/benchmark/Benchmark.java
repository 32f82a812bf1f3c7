package dev.assay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs each tool on each workload in turn, and prints Markdown tables of the medians. */
public final class Benchmark {
  private final Path root;
  private final Path work;
  private final Set<Tool> tools = EnumSet.allOf(Tool.class);
  private final List<String> jvmFlags = new ArrayList<>(List.of("-Xmx2g", "-Duser.language=en"));
  private final List<Path> jdks = new ArrayList<>();
  private final List<Workload> workloads = new ArrayList<>();
  private final Map<Workload, Map<Tool, Series>> results = new LinkedHashMap<>();
  private int runs = 3;

  private Benchmark(Path root) {
    this.root = root;
    this.work = root.resolve("samples/benchmark/target/quick");
    tools.removeIf(tool -> !tool.isDefault());
  }

  /** The first argument is the root of Assay's checkout, which the run script supplies. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(Path.of(args[0]));
    for (String arg : Arrays.asList(args).subList(1, args.length)) {
      if (!benchmark.accept(arg)) {
        boolean asked = arg.equals("--help");
        System.err.print((asked ? "" : "unknown argument: " + arg + "\n") + usage());
        System.exit(asked ? 0 : 2);
      }
    }
    System.exit(benchmark.run() ? 0 : 1);
  }

  private static String usage() {
    return "Usage: samples/benchmark/run [--runs=N] [--skip=TOOL]... [--with=TOOL]...\n"
        + "         [--jvm=FLAG]... [--jdk=HOME] [WORKLOAD|libraries]...\n"
        + "--jvm goes to every compiler. --jdk is a JDK 25 with sources, for java.base.\n"
        + "\"libraries\" stands for all of them but java.base.\n"
        + ("Tools: " + toolIds(true) + "\nOnly with --with: " + toolIds(false))
        + ("\nWorkloads: " + String.join(" ", Workload.ALL.stream().map(Workload::id).toList()))
        + "\n";
  }

  private static String toolIds(boolean isDefault) {
    return String.join(
        " ",
        Arrays.stream(Tool.values())
            .filter(tool -> tool.isDefault() == isDefault)
            .map(Tool::id)
            .toList());
  }

  private boolean accept(String arg) {
    if (arg.matches("--runs=[1-9][0-9]{0,2}")) {
      runs = Integer.parseInt(arg.substring("--runs=".length()));
      return true;
    } else if (arg.startsWith("--jvm=-")) {
      return jvmFlags.add(arg.substring("--jvm=".length()));
    } else if (arg.startsWith("--jdk=")) {
      return jdks.add(Path.of(arg.substring("--jdk=".length())).toAbsolutePath());
    } else if (arg.equals("libraries")) {
      return workloads.addAll(
          Workload.ALL.stream().filter(each -> each.kind() == Workload.Kind.LIBRARY).toList());
    }
    for (Tool tool : Tool.values()) {
      if (tool != Tool.JAVAC && arg.equals("--skip=" + tool.id())) {
        tools.remove(tool);
        return true;
      } else if (arg.equals("--with=" + tool.id())) {
        tools.add(tool);
        return true;
      }
    }
    return workloads.addAll(Workload.ALL.stream().filter(w -> w.id().equals(arg)).toList());
  }

  /** Returns whether every run of javac and of Assay succeeded. */
  private boolean run() throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT,
        "%nJDK %s, %d cores, %s %s, %s. Medians of %d runs. The compilers' output is in %s.%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        String.join(" ", jvmFlags),
        runs,
        root.relativize(work.resolve("runs")));
    boolean isComplete = true;
    for (Workload workload : workloads.isEmpty() ? Workload.ALL : workloads) {
      Optional<Path> jdk =
          workload.kind() == Workload.Kind.JDK_MODULE
              ? JdkSources.find(jdks)
              : Optional.of(Path.of(System.getProperty("java.home")));
      if (jdk.isEmpty()) {
        System.out.printf("%n%s needs --jdk=HOME of a JDK 25 with lib/src.zip.%n", workload.id());
        isComplete = false;
        continue;
      }
      results.put(workload, measure(workload, jdk.get()));
      System.out.print(Tables.of(workload, results.get(workload)));
    }
    System.out.print(Tables.summary(results));
    System.out.print(Tables.scaling(results));
    return isComplete
        && results.values().stream()
            .flatMap(byTool -> byTool.entrySet().stream())
            .allMatch(row -> row.getKey() == Tool.INDEX || row.getValue().worstStatus() == 0);
  }

  /** The tools take turns, so that a slow spell of the machine falls on all of them. */
  private Map<Tool, Series> measure(Workload workload, Path jdk)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(work.resolve("runs").resolve(workload.id()));
    Compilation compilation;
    if (workload.kind() == Workload.Kind.MAVEN_REBUILD) {
      ServiceRebuild service = new ServiceRebuild(root, folder, jvmFlags);
      service.prepare();
      compilation = service::afterEdit;
    } else {
      compilation = byJavac(workload, jdk, folder);
    }
    Map<Tool, Series> byTool = new EnumMap<>(Tool.class);
    for (int round = 0; round < runs; round++) {
      for (Tool tool : tools) {
        if (tool.suits(workload)) {
          byTool.computeIfAbsent(tool, unused -> new Series()).add(compilation.run(tool));
        }
      }
    }
    return byTool;
  }

  private Compilation byJavac(Workload workload, Path jdk, Path folder) throws IOException {
    Path libraries = work.resolve("libraries");
    List<String> arguments = new ArrayList<>(Workload.optionsFor(workload.id()));
    if (workload.kind() == Workload.Kind.JDK_MODULE) {
      JdkSources.unpack(jdk, workload.id(), libraries.resolve(workload.id()));
      arguments.addAll(
          List.of("--patch-module", workload.id() + "=" + libraries.resolve(workload.id())));
    }
    Workload.writeList(folder.resolve("sources.txt"), workload.sources(root, libraries, folder));
    arguments.addAll(List.of("-encoding", workload.encoding(), "-d", "classes", "@sources.txt"));
    List<Path> dependencies =
        workload.kind() == Workload.Kind.LIBRARY
            ? Workload.dependenciesOf(workload.id(), work)
            : List.of();
    return tool -> {
      List<String> command = new ArrayList<>(tool.command(root, jdk, jvmFlags, dependencies));
      command.addAll(arguments);
      return Run.of(command, folder, folder.resolve(tool.id() + ".log"));
    };
  }

  private interface Compilation {
    Run run(Tool tool) throws IOException, InterruptedException;
  }
}
