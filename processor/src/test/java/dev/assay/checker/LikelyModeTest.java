package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each mode and each output says of likely faults. The rules are in {@code cases/likely}. */
final class LikelyModeTest {
  private static final String LIKELY = "-Aassay.safety=likely";
  private static final String SOURCE =
      """
      class Mixed {
        static int weak(int[] a) { return a.length > 0 ? a[1] : 0; }
        static int unproved(int[] a, int i) { return a[i]; }
        @SuppressWarnings("assay") static int trusted(int x) { return 1 / x; }
        static @dev.assay.qual.Positive int asserted(int x) { assert x > 0; return x; }
      }
      """;

  @TempDir Path folder;

  @Test
  void theLastNoteCountsWhatIsLeftOutButNotWhatIsSuppressed() {
    Result result = Assay.compile(SOURCE, LIKELY);
    assertThat(result.summary()).containsExactly("warning index", "error return");
    assertThat(result.messages().get(result.messages().size() - 1).text())
        .contains("left out 2 safety findings");
  }

  @Test
  void theOtherModesMarkTheSameFindingsAndOfferNoContractForThem() {
    for (String mode : List.of("warn", "error")) {
      Result result = Assay.compile(SOURCE, "-Aassay.safety=" + mode);
      assertThat(result.findings().get(0).text()).contains("likely: ");
      assertThat(result.findings().get(0).text()).doesNotContain("help:");
      assertThat(result.findings().get(1).text()).doesNotContain("likely: ");
      assertThat(result.output()).doesNotContain("left out");
    }
  }

  @Test
  void theCalleesFindingNamesTheCallThatFailsIt() {
    Assay.assertMarks(
        """
        class Shares {
          static int share(int total, int n) { return total / n; } // warning: division "passes 0 as n"
          static int none() { return share(10, 0); }
        }
        """);
  }

  @Test
  void sarifAndTheReportCarryTheReason() throws IOException {
    Path sarif = folder.resolve("findings.sarif");
    Path report = folder.resolve("report.json");
    Assay.compile(SOURCE, LIKELY, "-Aassay.sarif=" + sarif, "-Aassay.report=" + report);
    JsonObject result = item(item(read(sarif), "runs", 0), "results", 0);
    String reason = result.getAsJsonObject("properties").get("likely").getAsString();
    assertThat(reason).contains("a.length == 1");
    assertThat(obligations(report, "weak")).contains("\"likely\":\"" + reason + '"');
    assertThat(obligations(report, "unproved")).endsWith("\"verdict\":\"failed\"}]");
    // The search takes the assertion as met, but its proof of the result does not count.
    assertThat(obligations(report, "asserted")).doesNotContain("proved");
  }

  private static String obligations(Path report, String method) throws IOException {
    return read(report).getAsJsonArray("methods").asList().stream()
        .map(each -> each.getAsJsonObject())
        .filter(each -> each.get("name").getAsString().equals(method))
        .findFirst()
        .orElseThrow()
        .get("obligations")
        .toString();
  }

  private static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static JsonObject item(JsonObject owner, String list, int index) {
    return owner.getAsJsonArray(list).get(index).getAsJsonObject();
  }
}
