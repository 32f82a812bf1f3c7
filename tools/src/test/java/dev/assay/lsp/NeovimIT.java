package dev.assay.lsp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.testing.Processes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server from its one jar, away from the checkout, and with a real editor. */
final class NeovimIT {
  private static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java") + "";
  private static final String SHARE =
      """
      class Share {
      \tint of(int total, int guests) { /* é😀 */ return total / guests; }
      }
      """;

  @TempDir private Path folder;
  private Path jar;

  @BeforeEach
  void copyTheJar() throws IOException {
    jar = Files.copy(Path.of(System.getProperty("assay.jar")), folder.resolve("assay.jar"));
  }

  @Test
  void theJarServesUntilItIsToldToExit() throws IOException {
    Process server =
        new ProcessBuilder(
                JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar.toString(), "lsp", "--stdio")
            .redirectError(folder.resolve("errors").toFile())
            .start();
    try (ScriptedEditor editor =
        new ScriptedEditor(
            folder,
            server.getInputStream(),
            server.getOutputStream(),
            server.onExit().thenApply(Process::exitValue))) {
      editor.initialize();
      // Only Z3 proves the first.
      String text =
          """
          class A {
            int f(int x) { return 1 / ((x ^ (x << 1)) & 1 ^ x & 1 ^ 1); }
            int g(int x) { return 2 / x; }
          }
          """;
      assertThat(editor.marks("A.java", editor.open("A.java", text)))
          .containsExactly("division: 2 / x");
      editor.request("shutdown", Map.of());
      assertThat(editor.exit()).isEqualTo(0);
    } finally {
      server.destroy();
    }
    assertThat(Files.readString(folder.resolve("errors"))).isEmpty();
  }

  @Test
  void neovimShowsFixesAndExplainsAFinding() throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(each -> new File(each, "nvim").canExecute()),
        "needs Neovim (nvim)");
    Files.writeString(folder.resolve("Share.java"), SHARE.replace("\n", "\r\n"));
    try (InputStream session = NeovimIT.class.getResourceAsStream("session.lua")) {
      Files.copy(session, folder.resolve("session.lua"));
    }
    String command =
        "lua vim.g.assay_command = {[[%s]], '-XX:TieredStopAtLevel=1', '-jar', [[%s]], 'lsp'}";
    String setUp = Path.of("editors/neovim/assay.lua").toAbsolutePath().toString();
    Processes.Exit exit =
        Processes.run(
            folder,
            Map.of("XDG_CACHE_HOME", folder.toString(), "XDG_STATE_HOME", folder.toString()),
            List.of(
                "nvim",
                "--headless",
                "--clean",
                "-n",
                "--cmd",
                command.formatted(JAVA, jar),
                "-S",
                setUp,
                "-S",
                "session.lua"));
    assertWithMessage(exit.output()).that(exit.status()).isEqualTo(0);
    List<String> shown = Files.readAllLines(folder.resolve("shown.txt"));
    assertThat(shown)
        .containsAtLeast("division: total / guests", "division: total / (guests - 1)", "done")
        .inOrder();
    assertThat(String.join("\n", shown)).containsMatch("@Refined\\(\"_ (>|!=) 0\"\\) int guests");
  }
}
