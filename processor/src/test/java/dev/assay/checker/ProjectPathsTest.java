package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.AssayChecker;
import dev.assay.testing.Ide;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ProjectPathsTest {
  private static final String SOURCE = "p/m/src/A.java";

  @TempDir private Path folder;

  private ProjectPaths find(String files, String start, boolean isEmbedded) throws IOException {
    for (String name : files.split(" ", -1)) {
      new Ide(folder).save(name, "");
    }
    return ProjectPaths.of(folder.resolve(start), List.of(folder.resolve(SOURCE)), isEmbedded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The files                                  | start  | embedded | root   | new files
          p/settings.gradle p/m/build.gradle           | daemon | true     | p      | p
          p/settings.gradle.kts                        | daemon | true     | p      | p
          p/m/build.gradle.kts                         | daemon | true     | p/m    | p/m
          p/pom.xml p/m/pom.xml                        | other  | true     | p      | p
          p/pom.xml p/m/pom.xml p/m/.mvn/jvm.config    | other  | true     | p/m    | p/m
          p/pom.xml p/m/pom.xml                        | other  | false    | p      | other
          p/pom.xml p/m/pom.xml                        | p      | true     | p      | p
          p/pom.xml p/m/pom.xml                        | p/m    | true     | p/m    | p/m
          p/m/pom.xml p/.git/HEAD                      | p      | true     | p      | p
          p/m/pom.xml                                  | p      | true     | p/m    | p
          p/README                                     | other  | true     | other  | other
          """)
  void theRootAndThePlaceOfNewFiles(
      String files, String start, boolean isEmbedded, String root, String base) throws IOException {
    ProjectPaths paths = find(files, start, isEmbedded);
    assertThat(paths.root()).isEqualTo(folder.resolve(root));
    assertThat(paths.resolve(Path.of("new"))).isEqualTo(folder.resolve(base + "/new"));
    assertThat(paths.resolveOutput(Path.of("new"))).isEqualTo(folder.resolve(base + "/new"));
  }

  @Test
  void anInputIsStillFoundWhereTheToolWasStarted() throws IOException {
    ProjectPaths paths = find("p/m/pom.xml other/old other/both p/m/both", "other", true);
    assertThat(paths.resolve(Path.of("old"))).isEqualTo(folder.resolve("other/old"));
    assertThat(paths.resolve(Path.of("both"))).isEqualTo(folder.resolve("p/m/both"));
    assertThat(paths.resolveOutput(Path.of("old"))).isEqualTo(folder.resolve("p/m/old"));
  }

  @Test
  void aToolThatStartedElsewhereReadsAndWritesInTheProject() throws IOException {
    Ide ide = new Ide(folder);
    ide.save("p/settings.gradle", "");
    ide.save("p/stubs/a.astub", "package java.lang; class Math {}");
    String source = "class A { int f(int[] a, int n) { return a[0]; } }";
    ide.output(new AssayChecker(), List.of(ide.save(SOURCE, source)), "-Aassay.writeBaseline=b");
    assertThat(Files.readString(folder.resolve("p/b"))).contains("a[0]");
    String output =
        ide.output(
            new AssayChecker(),
            List.of(ide.save(SOURCE, source.replace("a[0]", "a[0] / n"))),
            "-Aassay.baseline=b",
            "-Astubs=stubs",
            "-Aassay.sarif=build/log");
    assertThat(output).contains("[division]");
    assertThat(output.strip()).endsWith("1 warning");
    assertThat(Files.readString(folder.resolve("p/build/log"))).contains("\"m/src/A.java\"");
  }
}
