package dev.assay.project;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class JavacCommandTest {
  private static final String CHECKER = "dev.assay.AssayChecker";

  private static List<String> command(int jdk, String... args) {
    return new JavacCommand(List.of(args), Map.of("CLASSPATH", "from-env"), jdk).withAssay();
  }

  private static String last(String option, List<String> command) {
    return command.contains(option) ? command.get(command.lastIndexOf(option) + 1) : "";
  }

  private static List<String> usersClassPath(String... args) {
    List<String> entries = List.of(last("-cp", command(17, args)).split(File.pathSeparator));
    assertThat(entries.get(entries.size() - 1)).contains("checker-qual");
    return entries.subList(0, entries.size() - 2);
  }

  @Test
  void theAnnotationsFollowWhateverClassPathIsGiven(@TempDir Path folder) throws IOException {
    assertThat(usersClassPath("A.java")).containsExactly("from-env");
    assertThat(usersClassPath("-cp", "a", "-classpath", "b")).containsExactly("b");
    assertThat(usersClassPath("--class-path=c")).containsExactly("c");
    Path arguments = Files.writeString(folder.resolve("args"), "-cp 'd e'\r\n# -cp f\n");
    assertThat(usersClassPath("@" + arguments)).containsExactly("d e");
    Path jar = Files.createFile(folder.resolve("x.jar"));
    assertThat(usersClassPath("-cp", folder + File.separator + "*"))
        .containsExactly(jar.toString());
  }

  @Test
  void onlyModulesGetAModulePath() {
    assertThat(last("--module-path", command(17, "A.java"))).isEmpty();
    assertThat(last("--module-path", command(17, "src/module-info.java"))).contains("qual");
    assertThat(last("--module-path", command(17, "-p", "m"))).startsWith("m" + File.pathSeparator);
  }

  @Test
  void otherProcessorsRunExactlyWhenJavacWouldRunThem() {
    assertThat(last("-processor", command(17, "A.java"))).isEmpty();
    assertThat(last("-processor", command(25, "-processorpath", "p"))).isEmpty();
    assertThat(last("-processor", command(25, "A.java"))).isEqualTo(CHECKER);
    assertThat(last("-processor", command(17, "-proc:none"))).isEqualTo(CHECKER);
    assertThat(last("-processor", command(17, "-processor", "x.Y," + CHECKER)))
        .isEqualTo(CHECKER + ",x.Y");
  }

  @Test
  void aCommandThatWouldCheckNothingIsRefused() {
    assertThat(new JavacCommand(List.of("-proc:only"), Map.of(), 17).obstacle()).isPresent();
    assertThat(new JavacCommand(List.of("A.java", "-d"), Map.of(), 17).obstacle())
        .hasValue("-d requires an argument");
    assertThat(new JavacCommand(List.of("A.java", "-g"), Map.of(), 17).obstacle()).isEmpty();
  }

  @Test
  void argumentFilesAreReadAsJavacReadsThem(@TempDir Path folder) throws IOException {
    Path arguments = Files.writeString(folder.resolve("args"), "-cp 'a\\\n   b'\"#c\" # -cp d\n");
    assertThat(usersClassPath("@" + arguments)).containsExactly("ab#c");
    assertThat(usersClassPath("-cp", "e", "@" + folder.resolve("absent"))).containsExactly("e");
  }
}
