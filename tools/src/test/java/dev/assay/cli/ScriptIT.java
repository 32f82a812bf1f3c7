package dev.assay.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.assay.testing.Jdk;
import dev.assay.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The assay script, run from a folder outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
final class ScriptIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path SCRIPT = ROOT.resolve("assay");
  private static final String BANK = ROOT.resolve("samples/Bank.java").toString();
  private static final String NEEDS_Z3 =
      ROOT.resolve("samples/showcase/src/main/java/dev/assay/samples/histogram/Histogram.java")
          .toString();

  @TempDir private Path folder;

  @BeforeAll
  static void buildIfStale() {
    Processes.Exit exit = Processes.run(ROOT, List.of(SCRIPT.toString(), "--version"));
    assertWithMessage(exit.output()).that(exit.status()).isEqualTo(0);
  }

  private Processes.Exit assay(String... args) {
    return assay(Map.of(), args);
  }

  private Processes.Exit assay(Map<String, String> environment, String... args) {
    List<String> command = new ArrayList<>(List.of(SCRIPT.toString()));
    command.addAll(List.of(args));
    return Processes.run(folder, environment, command);
  }

  @Test
  void theReadmeShowsTheSampleAndItsRealOutput() throws IOException {
    Processes.Exit exit = assay("-d", "out", BANK);
    assertThat(exit.status()).isEqualTo(1);
    String readme = Files.readString(ROOT.resolve("README.md"));
    assertThat(readme).contains(Files.readString(Path.of(BANK)));
    assertThat(readme).contains(exit.output().replace(BANK, "Bank.java"));
  }

  @Test
  void aNewerJdkFromJavaHomeSaysTheSame() throws IOException {
    Jdk jdk = Jdk.newer().orElseGet(() -> abort("needs JDK 21 or later; set JAVA21_HOME"));
    Map<String, String> newer = Map.of("JAVA_HOME", jdk.home().toString());
    assertThat(assay(newer, "--version").output()).contains("(javac " + jdk.version());
    Files.writeString(folder.resolve("args"), "-proc:only");
    assertThat(assay(newer, "@args").output()).startsWith("assay: -proc:only");
    assertThat(assay(Map.of("JDK_JAVAC_OPTIONS", "-proc:only"), BANK).output())
        .startsWith("assay: -proc:only");
    assertThat(assay(newer, "-d", "out", BANK, NEEDS_Z3)).isEqualTo(assay("-d", "out", BANK));
  }

  @Test
  void aModuleCompilesSilentlyThroughALinkAndAnArgumentFile() throws IOException {
    Files.createDirectories(folder.resolve("my src/p"));
    Files.writeString(
        folder.resolve("my src/module-info.java"), "module m { requires static dev.assay.qual; }");
    Files.writeString(
        folder.resolve("my src/p/A.java"),
        "package p; class A { @dev.assay.qual.Positive int n = 1; }");
    Files.writeString(folder.resolve("args"), "'my src/module-info.java' 'my src/p/A.java'");
    Path link = Files.createSymbolicLink(folder.resolve("link"), SCRIPT);
    assertThat(Processes.run(folder, List.of(link.toString(), "-J-Xmx512m", "-d", "out", "@args")))
        .isEqualTo(new Processes.Exit(0, ""));
    assertThat(Files.exists(folder.resolve("out/p/A.class"))).isTrue();
  }

  @Test
  void aSourceThatJavacFindsItselfIsCheckedAndLintSaysNothingMore() throws IOException {
    Files.writeString(folder.resolve("A.java"), "@dev.assay.qual.Checked class A { B b; }");
    Files.writeString(folder.resolve("B.java"), "class B { int f(int x) { return 1 / x; } }");
    assertThat(assay("-Xlint:all", "-cp", ".", "A.java").asResult().summary())
        .containsExactly("warning division");
  }

  @Test
  void helpVersionAndExplain() {
    assertThat(assay("--version").output())
        .startsWith("assay " + System.getProperty("assay.version"));
    assertThat(assay("--help").output()).contains("-Aassay.writeBaseline=FILE");
    assertThat(assay().status()).isEqualTo(2);
    assertThat(assay("explain", "[index]").output()).containsMatch("(?s)// warning: index.*Fixed");
    assertThat(assay("explain", "divison"))
        .isEqualTo(
            new Processes.Exit(2, "assay: there is no key \"divison\"; did you mean division?\n"));
  }

  @Test
  void aWrongJavaHomeIsAClearError() {
    Processes.Exit exit = assay(Map.of("JAVA_HOME", folder.toString()), "--version");
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.output()).startsWith("assay: cannot find ");
  }
}
