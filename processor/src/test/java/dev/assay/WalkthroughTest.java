package dev.assay;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.assay.testing.Assay;
import dev.assay.testing.Dump;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The method that the architecture page follows has the program, obligation and query shown. */
final class WalkthroughTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w+\\n(.*?)^```");

  private static List<String> blocks() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md")).replace("\r\n", "\n");
    String section = page.substring(page.indexOf("## One method, from source to query"));
    return BLOCK.matcher(section).results().map(block -> block.group(1)).toList();
  }

  @Test
  void eachStageGivesWhatIsShown(@TempDir Path folder) throws IOException {
    List<String> shown = blocks();
    Dump dump = Dump.of(folder, shown.get(0));
    String query = dump.provedQuery();
    String obligation =
        query
            .lines()
            .filter(line -> line.matches("; (fact|goal): .*"))
            .map(line -> line.substring(2) + "\n")
            .collect(joining());
    assertThat(dump.core("last")).isEqualTo(shown.get(1));
    assertThat(obligation).isEqualTo(shown.get(2));
    assertThat(query.substring(query.indexOf("; v0"))).isEqualTo(shown.get(3));
  }

  @Test
  void withoutTheAnnotationAnEmptyArrayBreaksIt() throws IOException {
    Result result =
        Assay.compile("class Example { " + blocks().get(0).replace("@NonEmpty", "") + " }");
    assertThat(result.summary()).containsExactly("warning index");
    assertThat(result.output()).contains("counterexample: a.length = 0");
  }
}
