package dev.assay.benchmark;

import static com.google.common.truth.Truth.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

final class BenchmarkTest {
  @Test
  void findingsAreCountedByKeyAndIndexFindingsByLine() {
    Findings findings =
        Findings.in(
            """
            a b/A.java:3: warning: [index] this index may be out of bounds
                return a[i] + a[j]; // B.java:9: warning: [size]
            a b/A.java:3: warning: [index] this index may be out of bounds
            B.java:3: warning: [lowerbound:array.access.unsafe.low] too low
            B.java:4: error: [division] this divisor may be zero
            Note: assay: 9 obligations, 5 proved, 4 failed, 0 undecided, 0 methods not analysed
            """);
    assertThat(findings.byKey())
        .containsExactly("index", 2, "array.access.unsafe.low", 1, "division", 1);
    assertThat(findings.indexLines()).isEqualTo(2);
    assertThat(findings.stats()).startsWith("9 obligations, 5 proved");
  }

  @Test
  void theTableShowsMediansRatiosAndFailures() {
    Map<Tool, Series> byTool =
        Map.of(Tool.JAVAC, series(0, 9, 1, 2), Tool.ASSAY, series(3, 4, 50, 6, 1));
    String table = Tables.of(Workload.ALL.get(0), byTool);
    assertThat(table).contains("| plain javac | 2.00 | 1.0 | 2 | 0 |  |  |");
    assertThat(table).contains("| Assay | 5.00 | 2.5 | 2 | 0 |  | **exit status 3** |");
  }

  @Test
  void generatedMethodsDifferInMoreThanTheirNames() {
    assertThat(
            Generator.methods(2000)
                .lines()
                .filter(line -> line.contains("static"))
                .map(line -> line.replaceFirst(" m\\d+", ""))
                .distinct()
                .count())
        .isEqualTo(2000);
  }

  private static Series series(int status, double... seconds) {
    Series series = new Series();
    for (double each : seconds) {
      series.add(new Run(each, 2048, status, Findings.in("")));
    }
    return series;
  }
}
