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
import java.util.Set;

/** Runs each tool on each workload in turn, and prints Markdown tables of the medians. */
public final class Benchmark {
  private final Path root;
  private final Path work;
  private final Set<Tool> tools = EnumSet.allOf(Tool.class);
  private final List<Workload> workloads = new ArrayList<>();
  private final Map<Workload, Map<Tool, Series>> results = new LinkedHashMap<>();
  private int runs = 3;

  private Benchmark(Path root) {
    this.root = root;
    this.work = root.resolve("samples/benchmark/target/quick");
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
    return "Usage: samples/benchmark/run [--runs=N] [--skip=TOOL]... [WORKLOAD]...\n"
        + ("Tools: " + String.join(" ", Arrays.stream(Tool.values()).map(Tool::id).toList()))
        + ("\nWorkloads: " + String.join(" ", Workload.ALL.stream().map(Workload::id).toList()))
        + "\n";
  }

  private boolean accept(String arg) {
    if (arg.matches("--runs=[1-9][0-9]{0,2}")) {
      runs = Integer.parseInt(arg.substring("--runs=".length()));
      return true;
    }
    for (Tool tool : Tool.values()) {
      if (tool != Tool.JAVAC && arg.equals("--skip=" + tool.id())) {
        tools.remove(tool);
        return true;
      }
    }
    return workloads.addAll(Workload.ALL.stream().filter(w -> w.id().equals(arg)).toList());
  }

  /** Returns whether every run of javac and of Assay succeeded. */
  private boolean run() throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT,
        "%nJDK %s, %d cores, %s %s. Medians of %d runs. The compilers' output is in %s.%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        runs,
        root.relativize(work.resolve("runs")));
    for (Workload workload : workloads.isEmpty() ? Workload.ALL : workloads) {
      results.put(workload, measure(workload));
      System.out.print(Tables.of(workload, results.get(workload)));
    }
    System.out.print(Tables.scaling(results));
    return results.values().stream()
        .flatMap(byTool -> byTool.entrySet().stream())
        .allMatch(row -> row.getKey() == Tool.INDEX || row.getValue().worstStatus() == 0);
  }

  /** The tools take turns, so that a slow spell of the machine falls on all of them. */
  private Map<Tool, Series> measure(Workload workload) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(work.resolve("runs").resolve(workload.id()));
    Path sources =
        Workload.writeList(
            folder.resolve("sources.txt"),
            workload.sources(root, work.resolve("libraries"), folder));
    Map<Tool, Series> byTool = new EnumMap<>(Tool.class);
    for (int round = 0; round < runs; round++) {
      for (Tool tool : tools) {
        if (workload.isLibrary() || !tool.isForLibraries()) {
          List<String> command = new ArrayList<>(tool.command(root));
          command.addAll(Workload.optionsFor(workload.id()));
          command.addAll(List.of("-d", "classes", "@" + sources.getFileName()));
          Run run = Run.of(command, folder, folder.resolve(tool.id() + ".log"));
          byTool.computeIfAbsent(tool, unused -> new Series()).add(run);
        }
      }
    }
    return byTool;
  }
}
