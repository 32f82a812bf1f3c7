package dev.assay;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.assay.testing.Assay;
import dev.assay.testing.Jdk;
import dev.assay.testing.Notices;
import dev.assay.testing.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jars, used outside the checkout by compilers that get no JVM flags. */
final class JarsIT {
  private static final String JARS = System.getProperty("assay.jars");
  private static final String ALL = JARS + "-all.jar";

  /** Its proof is beyond the built-in search, so it needs Z3. */
  private static final String RIGHT =
      """
      import dev.assay.qual.*;
      class A {
        static @NonNegative long gap(short a, short b) { return (long) a * a + (long) b * b - 2L * a * b; }
      }
      """;

  private static final String WRONG =
      "@dev.assay.qual.Checked class B { int f(int[] a) { return a[0]; } }";

  @TempDir private Path folder;

  @BeforeEach
  void writeSources() throws IOException {
    Files.writeString(folder.resolve("A.java"), RIGHT);
    Files.writeString(folder.resolve("B.java"), WRONG);
  }

  private Processes.Exit javac(Jdk jdk, String... args) {
    List<String> command = new ArrayList<>(List.of(jdk.tool("javac"), "-d", "out"));
    command.addAll(List.of("-cp", Assay.annotations().get(0).toString(), "-processorpath", ALL));
    command.addAll(List.of(args));
    return Processes.run(folder, command);
  }

  @Test
  void aCleanCompileForJava8PrintsNothing() throws IOException {
    assertThat(javac(Jdk.current(), "--release", "8", "-Xlint:-options", "A.java"))
        .isEqualTo(new Processes.Exit(0, ""));
    assertThat(Files.readAllBytes(folder.resolve("out/A.class"))[7]).isEqualTo(52);
  }

  @Test
  void theNamedProcessorFindsTheFaultAndWritesSarif() throws IOException {
    Processes.Exit exit =
        javac(Jdk.current(), "-processor", "dev.assay.AssayChecker", "-Aassay.sarif=log", "B.java");
    assertThat(exit.asResult().summary()).containsExactly("error index");
    assertThat(Files.readString(folder.resolve("log"))).contains("\"uri\": \"B.java\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"smtinterpol", "princess"})
  void theRenamedJavaSolversStartAndLeaveWhatIsNotLinearUndecided(String solver) {
    Processes.Exit exit =
        javac(Jdk.current(), "-Aassay.solver=" + solver, "-Aassay.stats", "A.java");
    assertWithMessage(exit.output())
        .that(exit.asResult().summary())
        .containsExactly("error timeout");
    assertThat(exit.output()).containsMatch("[1-9]\\d* solver call");
  }

  @Test
  void aNewerJdkIsSilentGivenTheDocumentedFlag() {
    Jdk jdk = Jdk.newer().orElseGet(() -> abort("needs JDK 21 or later; set JAVA21_HOME"));
    Processes.Exit exit = javac(jdk, "-J--enable-native-access=ALL-UNNAMED", "A.java");
    assertThat(exit).isEqualTo(new Processes.Exit(0, ""));
  }

  @Test
  void aJdkThatRefusesToOpenJavacGetsTheFlagsThatWork() {
    String withoutTheWayIn = "-J--limit-modules=jdk.compiler,jdk.zipfs,java.logging,java.xml";
    Processes.Exit refused = javac(Jdk.current(), withoutTheWayIn, "A.java");
    assertThat(refused.asResult().summary()).containsExactly("error ");
    List<String> args = new ArrayList<>(List.of(withoutTheWayIn, "B.java"));
    refused
        .output()
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("--add-opens"))
        .forEach(flag -> args.add("-J" + flag));
    assertThat(javac(Jdk.current(), args.toArray(new String[0])).asResult().summary())
        .containsExactly("error index");
  }

  @Test
  void eclipsesCompilerGetsOneNoteAndCompiles() {
    Path ecj = Assay.locationOf(org.eclipse.jdt.internal.compiler.batch.Main.class);
    Processes.Exit exit =
        Processes.run(
            folder,
            List.of(
                Jdk.current().tool("java"),
                "-jar",
                ecj.toString(),
                "-17",
                "-cp",
                Assay.annotations().get(0) + File.pathSeparator + ALL,
                "-processorpath",
                ALL,
                "-processor",
                "dev.assay.AssayChecker",
                "-Aassay.safety=error",
                "B.java"));
    assertWithMessage(exit.output()).that(exit.status()).isEqualTo(0);
    assertThat(exit.output().lines().filter(line -> line.contains("needs javac")).count())
        .isEqualTo(1);
    assertThat(exit.output()).doesNotContain("Exception");
    assertThat(folder.resolve("B.class").toFile().exists()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {".jar", "-all.jar"})
  void librariesThatOtherProcessorsBringAreRenamed(String suffix) throws IOException {
    List<String> entries = entriesOf(JARS + suffix);
    for (String library : List.of("com/google/common/", "com/google/gson/", "scala/")) {
      assertThat(entries.stream().filter(name -> name.startsWith(library)).toList()).isEmpty();
      assertThat(entries).contains("dev/assay/shaded/" + library);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".jar", "-all.jar"})
  void theLibrariesHaveTheirNotices(String suffix) throws IOException {
    String notices = Notices.in(JARS + suffix).text();
    for (String library :
        List.of("princess_2.13", "java-cup", "z3-turnkey", "smtinterpol", "checker", "guava")) {
      assertThat(notices).containsMatch(":" + library + ":.*\\R  Licence: \\w");
    }
    assertThat(notices).containsMatch("Copyright .* Philipp Ruemmer");
    assertThat(notices).containsMatch("Copyright .* Microsoft Corporation");
    assertThat(notices).containsMatch("Copyright .* The TurnKey Authors");
    assertThat(notices).doesNotContain("junit");
  }

  @Test
  void theReadmeNamesEachLibraryWhoseLicenceIsNotPermissive() throws IOException {
    Notices.in(ALL).assertNamedInReadme();
  }

  @Test
  void sourcesAndJavadocAreBuilt() throws IOException {
    assertThat(entriesOf(JARS + "-sources.jar")).contains("dev/assay/AssayChecker.java");
    assertThat(entriesOf(JARS + "-javadoc.jar")).contains("dev/assay/AssayChecker.html");
  }

  private static List<String> entriesOf(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
