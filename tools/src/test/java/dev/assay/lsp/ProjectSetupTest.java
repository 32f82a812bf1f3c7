package dev.assay.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the server finds sources and options. */
final class ProjectSetupTest {
  private static final String DIVIDES = "class A { int f(int x) { return 1 / x; } }";

  @TempDir private Path root;

  private static List<Integer> severities(List<JsonObject> diagnostics) {
    return diagnostics.stream().map(each -> each.get("severity").getAsInt()).toList();
  }

  @Test
  void theArgumentFileIsRelativeToTheRootAndIsReadAgain() throws IOException {
    try (ScriptedEditor editor = ScriptedEditor.in(root)) {
      editor.save("assay.args", "-d out\n-sourcepath lib\n-Aassay.safety=error\nsrc/A.java");
      editor.save("lib/B.java", "class B { static int zero() { return 0; } }");
      String text = "class A { int f() { return 1 / B.zero(); } }";
      List<JsonObject> found = editor.open("src/A.java", text);
      assertThat(editor.marks("src/A.java", found)).containsExactly("division: 1 / B.zero()");
      assertThat(severities(found)).containsExactly(1);
      assertThat(Files.exists(root.resolve("out"))).isFalse();

      editor.save("assay.args", "-Aassay.safety=eror");
      editor.diskChanged();
      assertThat(editor.diagnostics("src/A.java").toString()).contains("eror");
      editor.save("assay.args", "--no-such-flag");
      editor.diskChanged();
      assertThat(editor.diagnostics("src/A.java").toString())
          .containsMatch("not checked.*--no-such-flag");
      editor.save("assay.args", "-Aassay.safety=off");
      editor.diskChanged();
      assertThat(editor.diagnostics("src/A.java")).isEmpty();
    }
  }

  @Test
  void aFailingMavenIsReportedAndTheFolderIsChecked() throws IOException {
    try (ScriptedEditor editor = ScriptedEditor.in(root)) {
      editor.save("pom.xml", "<project>");
      assertThat(severities(editor.open("src/main/java/A.java", DIVIDES))).containsExactly(2);
      assertThat(editor.notice("window/showMessage").get("message").getAsString())
          .containsMatch("(?s)Maven failed on .*pom.xml.*POM");
    }
  }

  @Test
  void aModuleSeesItsUnbuiltSiblingsItsJarsItsProcessorsAndItsOptions() throws IOException {
    String module =
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <parent><groupId>g</groupId><artifactId>top</artifactId><version>1</version></parent>
          <artifactId>%s</artifactId>
          <dependencies><dependency>
            <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
          </dependency></dependencies>
        </project>
        """;
    try (ScriptedEditor editor = ScriptedEditor.in(root)) {
      editor.save(
          "pom.xml",
          """
          <project>
            <modelVersion>4.0.0</modelVersion>
            <groupId>g</groupId><artifactId>top</artifactId><version>1</version>
            <packaging>pom</packaging>
            <modules><module>core</module><module>app</module></modules>
            <build><plugins><plugin>
              <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
              <configuration>
                <compilerArgs><arg>-Aassay.safety=error</arg></compilerArgs>
                <annotationProcessorPaths><path>
                  <groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.42</version>
                </path></annotationProcessorPaths>
              </configuration>
              <executions><execution>
                <id>default-testCompile</id>
                <configuration><compilerArgs><arg>-Aassay.safety=off</arg></compilerArgs></configuration>
              </execution></executions>
            </plugin></plugins></build>
          </project>
          """);
      editor.save(
          "core/pom.xml", module.formatted("core", "org.projectlombok", "lombok", "1.18.42"));
      editor.save("app/pom.xml", module.formatted("app", "g", "core", "1"));
      editor.save(
          "core/src/main/java/core/Bank.java",
          "package core; public class Bank { public static void pay(@dev.assay.qual.Positive int n) {} }");
      String code =
          """
          class %s {
            @lombok.Getter private int size;
            int f() { core.Bank.pay(0); return getSize(); }
            int g(int x) { return 1 / x; }
          }
          """;
      String main = "app/src/main/java/A.java";
      String test = "app/src/test/java/T.java";
      editor.save(main, "");
      editor.save(test, "");
      List<JsonObject> found = editor.open(main, code.formatted("A"));
      assertThat(editor.marks(main, found)).containsExactly("argument: 0", "division: 1 / x");
      assertThat(severities(found)).containsExactly(1, 1);
      assertThat(editor.marks(test, editor.open(test, code.formatted("T"))))
          .containsExactly("argument: 0");
      assertThat(Files.exists(root.resolve("core/target"))).isFalse();
    }
  }
}
