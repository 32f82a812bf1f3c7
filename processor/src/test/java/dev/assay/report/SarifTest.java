package dev.assay.report;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.assay.AssayChecker;
import dev.assay.finding.SourceEdit;
import dev.assay.testing.Assay;
import dev.assay.testing.Ide;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
  private JsonNode run(String name, String source, String... options) throws IOException {
    Path log = folder.resolve("out/assay.sarif");
    Ide ide = new Ide(folder);
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Aassay.sarif=" + log);
    ide.output(new AssayChecker(), List.of(ide.save(name, source)), all.toArray(new String[0]));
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
  void aPathResolvesAgainstItsBase() throws IOException {
    JsonNode run = run("a b/src/A.java", SOURCE, "-Aassay.root=" + folder.resolve("a b"));
    JsonNode artifact = run.at("/results/0/locations/0/physicalLocation/artifactLocation");
    assertThat(artifact.at("/uri").asText()).isEqualTo("src/A.java");
    String base =
        run.at("/originalUriBaseIds/" + artifact.at("/uriBaseId").asText() + "/uri").asText();
    assertThat(Path.of(URI.create(base).resolve("src/A.java")))
        .isEqualTo(folder.resolve("a b/src/A.java"));
  }

  @Test
  void aRuleHasASentenceAndAParagraph() throws IOException {
    JsonNode rule =
        run("A.java", "class A { int f(int x) { return (@dev.assay.qual.Positive int) x; } }")
            .at("/tool/driver/rules/0");
    String sentence = rule.at("/shortDescription/text").asText();
    assertThat(sentence).endsWith("cast to.");
    assertThat(rule.at("/fullDescription/text").asText()).startsWith(sentence + " A cast");
  }

  @Test
  void bracesAreDoubledInMessagesOnly() throws IOException {
    JsonNode result =
        run("A.java", "class A { int f(int i) { return new int[] {0}[i]; } }").at("/results/0");
    assertThat(result.at("/message/text").asText()).contains("{{0}}");
    assertThat(result.at("/properties/required").asText()).contains("{0}");
    assertThat(result.at("/properties/required").asText()).doesNotContain("{{");
  }

  @Test
  void aFindingInAStubHasItsFileAndLine() throws IOException {
    new Ide(folder).save("stubs/a.astub", "package p;\n\nclass Gone {}");
    Files.createDirectory(folder.resolve("none"));
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("z.jar")))) {
      zip.putNextEntry(new ZipEntry("b.astub"));
      zip.write("class Lost {}".getBytes(UTF_8));
    }
    String stubs = String.join(File.pathSeparator, "stubs", "none", "z.jar");
    JsonNode run = run("A.java", "class A {}", "-Aassay.root=" + folder, "-Astubs=" + stubs);
    List<String> places =
        run.findValues("physicalLocation").stream()
            .map(at -> at.at("/artifactLocation/uri").asText() + at.at("/region"))
            .toList();
    assertThat(places).containsExactly("stubs/a.astub{\"startLine\":3}", "none", "z.jar");
  }

  @Test
  void applyingAFixRemovesItsFinding() throws IOException {
    String source =
        "package p;\r\nclass A {\r\n\t/*\uD83D\uDE00*/ int f(int n) { return 1 / n; }\r\n}";
    JsonNode fix = run("A.java", source).at("/results/0/fixes/0");
    assertThat(fix.at("/description/text").asText()).contains("@");
    List<SourceEdit> edits = new ArrayList<>();
    for (JsonNode each : fix.at("/artifactChanges/0/replacements")) {
      JsonNode region = each.at("/deletedRegion");
      edits.add(
          new SourceEdit(
              folder.toUri(),
              offset(source, region, "start"),
              offset(source, region, "end"),
              each.at("/insertedContent/text").asText()));
    }
    String fixed = SourceEdit.apply(source, edits);
    assertThat(Assay.compile(fixed).messages()).isEmpty();
  }

  private static int offset(String source, JsonNode region, String side) {
    int start = 0;
    for (int line = 1; line < region.get(side + "Line").asInt(); line++) {
      start = source.indexOf('\n', start) + 1;
    }
    return start + region.get(side + "Column").asInt() - 1;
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
