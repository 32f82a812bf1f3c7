package dev.assay.project;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.finding.Key;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class InProcessCheckTest {
  @Test
  void givesFindingsAsDataAndWritesNothing(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(folder.resolve("A.java"), "class A { int f(int x) { return 1 / x; } }");
    InProcessCheck check =
        InProcessCheck.of(
            List.of(
                "-Werror", "-Aassay.sarif=" + folder.resolve("s"), "-d", folder + "", file + ""));

    InProcessCheck.Result onDisk = check.run(Map.of());
    assertThat(onDisk.findings().stream().map(each -> each.finding().key()).toList())
        .containsExactly(Key.DIVISION);
    assertThat(onDisk.diagnostics()).isEmpty();
    assertThat(check.run(Map.of(file, "class A {}")).findings()).isEmpty();
    assertThat(check.run(Map.of(file, "class A { B b; }")).compileErrors()).hasSize(1);
    assertThat(folder.toFile().list()).asList().containsExactly("A.java");
  }

  @Test
  void anUnknownOptionIsNamed() {
    ProjectException refusal =
        assertThrows(
            ProjectException.class,
            () -> InProcessCheck.of(List.of("--bogus", "A.java")).run(Map.of()));
    assertThat(refusal).hasMessageThat().contains("--bogus");
  }
}
