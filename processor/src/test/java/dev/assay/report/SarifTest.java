package dev.assay.report;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.assay.AssayChecker;
import dev.assay.testing.Assay;
import dev.assay.testing.Ide;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SarifTest {
  private static final String SOURCE =
      """
      import dev.assay.qual.*;
      class A {
      \tint f(int x, boolean b) { return b ? 1 / x : 1 / x; }
        @Refined(value = "_ > 0", message = "say \\"<\\\\\u00e9>\\"") int g(int x) { return x; }
      }
      """;

  @TempDir private Path folder;

  /** Compiles, checks the log against the schema, and returns its one run. */
  private JsonNode run(String name, String source) throws IOException {
    Path log = folder.resolve("out/assay.sarif");
    Ide ide = new Ide(folder);
    ide.output(new AssayChecker(), List.of(ide.save(name, source)), "-Aassay.sarif=" + log);
    JsonNode json = new ObjectMapper().readTree(log.toFile());
    assertThat(schema().validate(json)).isEmpty();
    return json.at("/runs/0");
  }

  private static JsonSchema schema() throws IOException {
    try (InputStream in = SarifTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(in, SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build());
    }
  }

  @Test
  void theSchemaRefusesAWrongLog() throws IOException {
    assertThat(schema().validate(new ObjectMapper().readTree("{\"version\": \"2\"}"))).isNotEmpty();
  }

  @Test
  void aResultHasItsRuleRangeAndCounterexample() throws IOException {
    JsonNode run = run("a b#%/A.java", SOURCE);
    JsonNode division = run.at("/results/0");
    assertThat(division.at("/level").asText()).isEqualTo("warning");
    assertThat(division.at("/properties/counterexample").asText()).contains("x = 0");
    JsonNode rule = run.at("/tool/driver/rules/" + division.at("/ruleIndex"));
    assertThat(rule.at("/id").asText()).isEqualTo("division");
    assertThat(rule.at("/shortDescription/text").asText()).contains("zero");

    JsonNode location = division.at("/locations/0/physicalLocation");
    JsonNode region = location.at("/region");
    String line = SOURCE.lines().toList().get(region.at("/startLine").asInt() - 1);
    assertThat(
            line.substring(
                region.at("/startColumn").asInt() - 1, region.at("/endColumn").asInt() - 1))
        .isEqualTo("1 / x");
    Path path = Path.of(URI.create(location.at("/artifactLocation/uri").asText()).getPath());
    assertThat(path.isAbsolute()).isFalse();
    assertThat(Files.readString(path)).isEqualTo(SOURCE);

    assertThat(run.at("/results/2/level").asText()).isEqualTo("error");
    assertThat(run.at("/results/2/message/text").asText()).contains("say \"<\\\u00e9>\"");
  }

  @Test
  void fingerprintsDifferAndSurviveAMove() throws IOException {
    List<String> before = run("A.java", SOURCE).findValuesAsText("assay/v1");
    assertThat(before).hasSize(3);
    assertThat(before).containsNoDuplicates();
    assertThat(run("moved/A.java", "\n\n" + SOURCE).findValuesAsText("assay/v1")).isEqualTo(before);
  }

  @Test
  void aCleanCompileReplacesTheOldResults() throws IOException {
    run("A.java", SOURCE);
    assertThat(run("A.java", "class A {}").at("/results").toString()).isEqualTo("[]");
  }

  @Test
  void aFileThatCannotBeWrittenIsAClearError() {
    assertThat(Assay.compile("class A {}", "-Aassay.sarif=" + folder).output())
        .startsWith("error: assay: cannot write " + folder);
  }
}
