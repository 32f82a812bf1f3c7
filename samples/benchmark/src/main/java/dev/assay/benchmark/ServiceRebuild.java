package dev.assay.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sample service as a Maven project of its own, built once and then after each edit. Lombok
 * runs with and without Assay.
 */
final class ServiceRebuild {
  private static final String SOURCES = "src/main/java";
  private static final String POM =
      """
      <project xmlns="http://maven.apache.org/POM/4.0.0">
        <modelVersion>4.0.0</modelVersion>
        <groupId>dev.assay</groupId>
        <artifactId>rebuilt-service</artifactId>
        <version>1</version>
        %s
        <dependencies>
          %s
          <dependency>
            <groupId>dev.assay</groupId>
            <artifactId>assay-qual</artifactId>
            <version>1</version>
            <scope>system</scope>
            <systemPath>${qual}</systemPath>
          </dependency>
        </dependencies>
        <build>
          <plugins>
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <version>3.14.1</version>
              <configuration>
                <release>17</release>
                <encoding>UTF-8</encoding>
                <compilerArgs>
                  <arg>-processorpath</arg>
                  <arg>${processors}${settings.localRepository}/org/projectlombok/lombok/${lombok.version}/lombok-${lombok.version}.jar</arg>
                  <arg>-Aassay.safety=error</arg>
                  <arg>-Aassay.stats</arg>
                </compilerArgs>
              </configuration>
            </plugin>
          </plugins>
        </build>
      </project>
      """;

  private final Path root;
  private final Path folder;
  private final List<String> jvmFlags;

  ServiceRebuild(Path root, Path folder, List<String> jvmFlags) {
    this.root = root;
    this.folder = folder;
    this.jvmFlags = jvmFlags;
  }

  /** Copies the project, and lets Maven download what it needs. */
  void prepare() throws IOException, InterruptedException {
    Path service = root.resolve("samples/service");
    for (Path file : Workload.javaFilesUnder(service.resolve(SOURCES))) {
      Path copy = folder.resolve(service.relativize(file));
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    Files.writeString(
        folder.resolve("pom.xml"), standAlone(Files.readString(service.resolve("pom.xml"))));
    Run.of(command(Tool.JAVAC, "--no-transfer-progress"), folder, folder.resolve("first.log"));
  }

  /** A POM with the properties and the main code's libraries of the service's own. */
  static String standAlone(String pom) {
    return POM.formatted(
        String.join("", elements("properties", pom)),
        elements("dependency", pom).stream()
            .filter(each -> !each.contains("<scope>test") && !each.contains("dev.assay"))
            .collect(Collectors.joining("\n")));
  }

  private static List<String> elements(String name, String xml) {
    return Pattern.compile("<" + name + ">.*?</" + name + ">", Pattern.DOTALL)
        .matcher(xml)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  Run afterEdit(Tool tool) throws IOException, InterruptedException {
    Path edited = Workload.javaFilesUnder(folder.resolve(SOURCES)).get(0);
    Files.writeString(edited, "// An edit.\n", StandardOpenOption.APPEND);
    return Run.of(command(tool, "--offline"), folder, folder.resolve(tool.id() + ".log"));
  }

  private List<String> command(Tool tool, String mode) throws IOException {
    String processors = tool == Tool.JAVAC ? "" : Tool.processorPath(root) + File.pathSeparator;
    return List.of(
        "env",
        "MAVEN_OPTS=" + String.join(" ", jvmFlags),
        "mvn",
        "--batch-mode",
        mode,
        "-Dqual=" + Tool.assayJars(root).resolve("assay-qual.jar"),
        "-Dprocessors=" + processors,
        "compile");
  }
}
