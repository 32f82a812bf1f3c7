package dev.assay.java;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.util.JavacTask;
import dev.assay.testing.Assay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class is the JDK's for where it comes from, not for its name. */
final class PlatformTest {
  private static final List<String> NAMES =
      List.of(
          "java.util.Map.Entry",
          "javax.crypto.Cipher",
          "org.w3c.dom.Node",
          "com.sun.net.httpserver.HttpServer");

  @TempDir Path folder;

  @Test
  void everyPackageOfTheJdkCounts() {
    for (String release : List.of("-source 17", "-source 8", "--release 11", "--release 8")) {
      assertThat(jdkClassesAmong(NAMES, release.split(" ", -1))).isEqualTo(NAMES);
    }
  }

  @Test
  void aLibraryWithAJavaxNameDoesNot() throws IOException {
    Path source =
        write("module/javax/money/Amount.java", "package javax.money; public class Amount {}");
    Path module = write("module/module-info.java", "module java.money { exports javax.money; }");
    String classes = folder.resolve("classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    classes,
                    source.toString(),
                    module.toString()))
        .isEqualTo(0);

    List<String> names = List.of("javax.money.Amount");
    assertThat(jdkClassesAmong(names, "-cp", classes)).isEmpty();
    assertThat(jdkClassesAmong(names, "-cp", classes, "--release", "8")).isEmpty();
    assertThat(jdkClassesAmong(names, "-p", classes, "--add-modules", "java.money")).isEmpty();
  }

  @Test
  void norDoesSourceThatPatchesAModule() throws IOException {
    write("java/sql/Wrapper.java", "package java.sql; public interface Wrapper {}");
    assertThat(
            jdkClassesAmong(
                List.of("java.sql.Wrapper", "java.sql.Date"),
                "--patch-module",
                "java.sql=" + folder))
        .containsExactly("java.sql.Date");
  }

  @Test
  void aJavaxLibrarysContractsBindItsCallers() {
    String library =
        "package javax.money; public class Amount { public static void of(@dev.assay.qual.Positive int n) {} }";
    String caller = "class Caller { void m() { javax.money.Amount.of(0); } }";
    assertThat(Assay.compileInto(folder, List.of(Assay.file(library))).succeeded()).isTrue();
    assertThat(
            Assay.compileInto(folder, List.of(Assay.file(caller)), "-Aassay.safety=off").summary())
        .containsExactly("error argument");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> jdkClassesAmong(List<String> names, String... options) {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostic -> {}, List.of(options), null, null);
    return names.stream()
        .filter(name -> Platform.isJdk(task.getElements().getTypeElement(name)))
        .toList();
  }
}
