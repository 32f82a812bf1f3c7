package dev.assay;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.assay.testing.Assay;
import dev.assay.testing.Marks;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a released version wrote still mean the same. */
final class ReleasedFormatsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/1");

  @TempDir private Path folder;

  @Test
  void everyContractInTheClassFilesAndTheStubTakesEffect() throws IOException {
    Result result = compileClient();
    assertThat(result.findings()).hasSize(12);
    assertThat(Marks.in(client()).mismatches(result.findings())).isEmpty();
  }

  @Test
  void classFilesOfFormat2KeepTheirContractsAndCalls() throws IOException {
    Path second = RELEASED.resolveSibling("2");
    for (String source : List.of(client(), Files.readString(second.resolve("Calls.java")))) {
      Result result =
          Assay.compileInto(
              folder,
              List.of(second.resolve("lib.jar")),
              List.of(Assay.file(source)),
              "-Astubs=" + RELEASED.resolve("lib.astub"));
      assertThat(Marks.in(source).mismatches(result.findings())).isEmpty();
    }
  }

  @Test
  void theBaselineHidesEveryFindingAndIsWrittenAlike() throws IOException {
    Path released = RELEASED.resolve("baseline.txt");
    assertThat(compileClient("-Aassay.baseline=" + released).findings()).isEmpty();
    Path today = folder.resolve("baseline.txt");
    compileClient("-Aassay.writeBaseline=" + today);
    assertThat(Files.readAllLines(today)).isEqualTo(Files.readAllLines(released));
  }

  @Test
  void theReportKeepsItsVersionAndEveryField() throws IOException {
    Path file = folder.resolve("report.json");
    compileClient("-Aassay.report=" + file);
    JsonElement today = JsonParser.parseString(Files.readString(file));
    JsonElement released =
        JsonParser.parseString(Files.readString(RELEASED.resolve("report.json")));
    assertThat(today.getAsJsonObject().get("version"))
        .isEqualTo(released.getAsJsonObject().get("version"));
    assertThat(fields("", released).toList()).contains(".methods[].loops[].invariants[]: string");
    assertThat(fields("", today).distinct().toList())
        .containsAtLeastElementsIn(fields("", released).distinct().toList());
  }

  /** The path and type of each value. Later versions may prove and infer more. */
  private static Stream<String> fields(String path, JsonElement json) {
    if (json.isJsonObject()) {
      return json.getAsJsonObject().entrySet().stream()
          .flatMap(member -> fields(path + "." + member.getKey(), member.getValue()));
    } else if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().flatMap(item -> fields(path + "[]", item));
    }
    return Stream.of(path + (json.getAsJsonPrimitive().isString() ? ": string" : ": number"));
  }

  private Result compileClient(String... options) throws IOException {
    return Assay.compileInto(
        Files.createTempDirectory(folder, "classes"),
        List.of(RELEASED.resolve("lib.jar")),
        List.of(Assay.file(client())),
        Stream.concat(Stream.of("-Astubs=" + RELEASED.resolve("lib.astub")), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String client() throws IOException {
    return Files.readString(RELEASED.resolve("Client.java"));
  }
}
