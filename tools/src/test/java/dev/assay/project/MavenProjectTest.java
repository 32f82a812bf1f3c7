package dev.assay.project;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class MavenProjectTest {
  @TempDir Path folder;

  @Test
  void asksMavenForSourcesClassPathAndOptions() throws Exception {
    Path code = Files.createDirectories(folder.resolve("code"));
    Path pom =
        Files.writeString(
            folder.resolve("pom.xml"),
            """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>g</groupId><artifactId>a</artifactId><version>1</version>
              <properties>
                <mode>error</mode>
                <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
                <maven.compiler.release>11</maven.compiler.release>
              </properties>
              <dependencies><dependency>
                <groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version>
              </dependency></dependencies>
              <build>
                <sourceDirectory>code</sourceDirectory>
                <plugins><plugin>
                  <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
                  <configuration><compilerArgs>
                    <arg>-Xlint:all</arg><arg>-Aassay.safety=${mode}</arg>
                  </compilerArgs></configuration>
                </plugin></plugins>
              </build>
            </project>
            """);
    assertThat(MavenProject.pomAround(code.resolve("A.java"))).hasValue(pom);

    MavenProject project = MavenProject.load(pom);
    assertThat(project.sourceRoots()).containsExactly(code.toRealPath());
    assertThat(project.testRoots()).isEmpty();
    assertThat(project.classPath().toString()).endsWith("jspecify-1.0.0.jar]");
    assertThat(String.join(" ", project.options()))
        .isEqualTo("-encoding ISO-8859-1 --release 11 -Aassay.safety=error");
  }

  @Test
  void saysWhyMavenFailed() throws Exception {
    Path pom = Files.writeString(folder.resolve("pom.xml"), "<project>");
    ProjectException failure = assertThrows(ProjectException.class, () -> MavenProject.load(pom));
    assertThat(failure).hasMessageThat().startsWith("Maven failed on " + pom);
    assertThat(failure).hasMessageThat().contains("POM");
  }
}
