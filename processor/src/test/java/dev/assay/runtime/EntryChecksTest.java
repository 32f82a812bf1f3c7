package dev.assay.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.assay.qual.Refined;
import dev.assay.testing.Assay;
import dev.assay.testing.Jdk;
import dev.assay.testing.Processes;
import dev.assay.testing.Result;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the programs in {@code resources/runtime} with Assay and their {@code callers} without,
 * and runs them with nothing of Assay's on the class path.
 */
final class EntryChecksTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/runtime").toAbsolutePath();
  private static final String ENTRY = "-Aassay.runtime=entry";
  private static final List<Path> JACKSON =
      List.of(
          jar("jackson-annotations-2.18.3"),
          jar("jackson-core-2.18.3"),
          jar("jackson-databind-2.18.3"));

  @TempDir Path folder;

  @Test
  void entriesRefuseWhatBreaksTheirContracts() throws IOException {
    String output = compile(folder, sources("java8", "records"), ENTRY, "-g");
    assertCallersAgree(Jdk.current(), "java8", "records");
    assertThat(output.replaceAll("(?m)^ +", "").lines().toList())
        .containsExactly(
            "Note: assay: 15 predicates cannot be tested at run time",
            "2 for a ghost, as in Door.pass",
            "5 for a type argument whose values cannot be listed, as in Entries.function",
            "1 for a stream, which a test would use up, in Entries.counted",
            "2 for an implicit index that no equation gives, as in Entries.between",
            "3 for a name that the method cannot reach, as in Cell.under",
            "1 for a call whose own check leads back, in Entries.cyclic",
            "1 for a native method, in Entries.elsewhere")
        .inOrder();
  }

  @Test
  void underRelease8() throws IOException {
    compile(folder, sources("java8"), ENTRY, "--release", "8");
    assertCallersAgree(Jdk.current(), "java8");
  }

  @Test
  void withJacksonLombokAndAutoValue() throws IOException {
    forkWithGenerators(Jdk.current(), sources("frameworks"));
    assertCallersAgree(Jdk.current(), "frameworks");
  }

  @Test
  void onJdk25() throws IOException {
    Jdk jdk = Jdk.newer().filter(each -> each.version() >= 25).orElseGet(() -> abort("needs 25"));
    String[] programs = {"java8", "records", "java25", "frameworks"};
    forkWithGenerators(jdk, sources(programs));
    assertCallersAgree(jdk, programs);
  }

  @Test
  void inANamedModule() throws IOException {
    Path qual = folder.resolve("dev.assay.qual.jar");
    Path classes = folder.resolve("shop");
    Path annotations = Assay.locationOf(Refined.class);
    if (Files.isDirectory(annotations)) {
      tool("jar", List.of("cf", qual.toString(), "-C", annotations.toString(), "."));
    } else {
      Files.copy(annotations, qual);
    }
    compile(classes, sources("module"), ENTRY, "-p", qual.toString());
    String output =
        run(List.of(Jdk.current().tool("java"), "-p", classes.toString(), "-m", "shop/shop.Main"));
    assertThat(output.lines().toList()).containsExactly("1", "new Sum: b must satisfy a + _ > 0");
  }

  @Test
  void byDefaultNoInstructionChanges() throws IOException {
    List<String> sources = sources("java8", "records");
    compile(folder.resolve("plain"), sources, "-proc:none");
    assertThat(compile(folder.resolve("default"), sources)).isEmpty();
    assertThat(instructions(folder.resolve("default")))
        .isEqualTo(instructions(folder.resolve("plain")));
  }

  @Test
  void theAnalysisNeverSeesTheChecks() throws IOException {
    String library =
        """
        import dev.assay.qual.*;
        public class Library {
          @Total public static int share(@Positive int n) { return 100 / n; }
          public static int next(@Range(from = 0, to = 9) int n) { return n + 1; }
          public static int unproved(@NonNegative int n) { return 100 / n; }
        }
        """;
    String user =
        """
        import dev.assay.qual.*;
        class User { @Pure @Total static int use() { return Library.next(3); } }
        """;
    List<List<String>> results = new ArrayList<>();
    for (String mode : List.of("off", "entry")) {
      Path classes = Files.createDirectory(folder.resolve(mode));
      Path report = classes.resolve("report.json");
      Result first =
          Assay.compileInto(
              classes,
              List.of(Assay.file(library)),
              "-Aassay.runtime=" + mode,
              "-Aassay.report=" + report);
      assertThat(first.summary()).containsExactly("warning division");
      assertThat(Assay.compileInto(classes, List.of(Assay.file(user))).output()).isEmpty();
      String listing = tool("javap", List.of("-v", classes.resolve("Library.class").toString()));
      results.add(
          List.of(
              first.output(),
              Files.readString(report),
              listing.substring(listing.indexOf("dev.assay.Summary:"))));
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void aPredicateTooLargeForAMethodIsCounted() {
    String cases =
        IntStream.range(0, 1500).mapToObj(i -> "_==" + 2 * i).collect(Collectors.joining("||"));
    Result result =
        Assay.compile(
            "public class Big { public void f(@dev.assay.qual.Refined(\""
                + cases
                + "\") int n) {} }",
            ENTRY);
    assertThat(result.succeeded()).isTrue();
    assertThat(result.output()).contains("1 for a predicate that is too large, in Big.f");
  }

  private void assertCallersAgree(Jdk jdk, String... programs) throws IOException {
    List<String> callers = new ArrayList<>();
    for (String program : programs) {
      callers.addAll(files(PROGRAMS.resolve(program).resolve("callers"), ".java"));
    }
    String classPath = path(JACKSON, List.of(folder));
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-nowarn", "-cp", classPath));
    javac.addAll(List.of("-d", folder.toString(), PROGRAMS.resolve("Expect.java").toString()));
    javac.addAll(callers);
    if (jdk.equals(Jdk.current())) {
      tool("javac", javac);
    } else {
      javac.addAll(0, List.of(jdk.tool("javac"), "-J-XX:TieredStopAtLevel=1"));
      run(javac);
    }
    List<String> java =
        new ArrayList<>(List.of(jdk.tool("java"), "-cp", classPath, "callers.Expect"));
    callers.forEach(file -> java.add(new File(file).getName().replace(".java", "")));
    assertThat(run(java).strip()).isEqualTo("done");
  }

  private static String compile(Path classes, List<String> sources, String... options) {
    List<String> arguments = arguments(classes, List.of(), "dev.assay.AssayChecker", sources);
    arguments.addAll(List.of(options));
    return tool("javac", arguments);
  }

  /** Lombok patches the compiler that it runs in. */
  private void forkWithGenerators(Jdk jdk, List<String> sources) {
    List<Path> jars = new ArrayList<>(JACKSON);
    jars.addAll(
        List.of(
            jar("lombok-1.18.42"), jar("auto-value-1.11.0"), jar("auto-value-annotations-1.11.0")));
    String processors =
        "dev.assay.AssayChecker,lombok.launch.AnnotationProcessorHider$AnnotationProcessor,"
            + "com.google.auto.value.processor.AutoValueProcessor";
    List<String> command = arguments(folder, jars, processors, sources);
    command.addAll(0, List.of(jdk.tool("javac"), "-J-XX:TieredStopAtLevel=1", ENTRY));
    run(command);
  }

  private static List<String> arguments(
      Path classes, List<Path> jars, String processors, List<String> sources) {
    List<String> arguments = new ArrayList<>(sources);
    arguments.addAll(List.of("-d", classes.toString(), "-cp", path(Assay.annotations(), jars)));
    arguments.addAll(List.of("-processor", processors, "-processorpath"));
    arguments.add(path(List.of(System.getProperty("java.class.path")), jars));
    return arguments;
  }

  /** The code of each class, without the numbers of constants, which annotations shift. */
  private static String instructions(Path classes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
    arguments.addAll(files(classes, ".class"));
    return tool("javap", arguments).replaceAll("#\\d+(, +\\d+)? +", "");
  }

  private static String tool(String name, List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertWithMessage(output.toString()).that(status).isEqualTo(0);
    return output.toString();
  }

  private String run(List<String> command) {
    Processes.Exit exit = Processes.run(folder, command);
    assertWithMessage(exit.output()).that(exit.status()).isEqualTo(0);
    return exit.output();
  }

  private static List<String> sources(String... programs) throws IOException {
    List<String> sources = new ArrayList<>();
    for (String program : programs) {
      sources.addAll(files(PROGRAMS.resolve(program), ".java"));
    }
    sources.removeIf(file -> Path.of(file).getParent().endsWith("callers"));
    return sources;
  }

  private static List<String> files(Path root, String extension) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.map(Path::toString).filter(file -> file.endsWith(extension)).sorted().toList();
    }
  }

  private static String path(List<?> first, List<?> second) {
    return Stream.concat(first.stream(), second.stream())
        .map(Object::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Path jar(String name) {
    return Assay.locationOf(EntryChecksTest.class)
        .resolveSibling("case-jars")
        .resolve(name + ".jar");
  }
}
