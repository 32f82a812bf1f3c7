package dev.assay.benchmark;

import static com.google.common.truth.Truth.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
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
  void findingsAreTheSameInAnyOrderButNotWithAnotherCounterexample() {
    String a = "A.java:1: warning: [size] may be negative\n  counterexample: n = -1\n";
    String b = "B.java:1: warning: [division] may be zero\n";
    Findings findings = Findings.in(a + b + "Note: assay: took\n  7 ms\n2 warnings\n");
    assertThat(Findings.in(b + a + "Note: assay: took\n  9 ms\n")).isEqualTo(findings);
    assertThat(Findings.in(a.replace("-1", "-2") + b)).isNotEqualTo(findings);
  }

  @Test
  void theTableShowsMediansRatiosAndFailures() {
    Map<Tool, Series> byTool =
        Map.of(Tool.JAVAC, series(0, 9, 1, 2), Tool.ASSAY, series(3, 4, 50, 6, 1));
    String table = Tables.of(Workload.ALL.get(0), byTool);
    assertThat(table).contains("| Plain javac | 2.00 | 1.0 | 2 | 0 |  |  |");
    assertThat(table).contains("| Assay | 5.00 | 2.5 | 2 | 0 |  | **exit status 3** |");
  }

  @Test
  void theSummaryGivesTheMedianAndTheWorstOfTheLibrariesAlone() {
    Map<Workload, Map<Tool, Series>> results = new LinkedHashMap<>();
    for (String row : List.of("gson 4", "guava 6", "joda-time 18", "small-file 40")) {
      String[] parts = row.split(" ", 2);
      results.put(
          Workload.ALL.stream().filter(each -> each.id().equals(parts[0])).findAny().orElseThrow(),
          Map.of(Tool.JAVAC, series(0, 2), Tool.ASSAY, series(0, Double.parseDouble(parts[1]))));
    }
    assertThat(Tables.summary(results))
        .endsWith(
            """
            | joda-time | 2.0 s | 9.0 |
            | small-file | 2.0 s | 20.0 |
            | **Median library** |  | 3.0 |
            | **Worst library** |  | 9.0 |
            """);
  }

  @Test
  void theRebuiltServiceKeepsOnlyTheLibrariesOfItsMainCode() {
    String pom =
        ServiceRebuild.standAlone(
            "<properties>p</properties><dependency>main</dependency>"
                + "<dependency>junit<scope>test</scope></dependency>");
    assertThat(pom).contains("<properties>p</properties>");
    assertThat(pom).contains("<dependency>main</dependency>");
    assertThat(pom).doesNotContain("junit");
  }

  @Test
  void buildsAreComparedByPlacesKeysAndOutdatedSummaries() {
    String note = "Note: assay: compile A again: what was inferred there is not used";
    assertThat(ByPackage.verdicts("A.java:1: warning: [size] n = -1\n" + note + "\n"))
        .containsExactly("A.java:1: warning: [size]", note);
  }

  @Test
  void generatedMethodsDifferInMoreThanTheirNames() {
    assertThat(
            WorkloadGenerator.methods(2000)
                .lines()
                .filter(line -> line.contains("static"))
                .map(line -> line.replaceFirst(" m\\d+", ""))
                .distinct()
                .count())
        .isEqualTo(2000);
  }

  @Test
  void realCodeFailsOnACrashAGapOrADifference() {
    String whole =
        "Note: assay: 1 obligations, 1 proved, 0 failed, 0 undecided, 0 methods not analysed\n";
    assertThat(RealCode.faultOf(outputs(whole, whole))).isEmpty();
    assertThat(RealCode.faultOf(series(4, 1))).contains("exit status 4");
    assertThat(RealCode.faultOf(outputs(whole.replace("0 methods", "10 methods"))))
        .contains("not all");
    assertThat(RealCode.faultOf(outputs(whole, "A.java:1: warning: [size] x\n" + whole)))
        .contains("differ");
  }

  @Test
  void aFindingOfOnlyOneBuildIsADifference() {
    assertThat(ByPackage.differences(List.of("a", "b"), List.of("b", "a"))).isEmpty();
    assertThat(ByPackage.differences(List.of("a", "a"), List.of("a", "c")))
        .containsExactly("only whole: a", "only by package: c");
  }

  private static Series outputs(String... outputs) {
    Series series = new Series();
    for (String output : outputs) {
      series.add(new Run(1, 0, 0, Findings.in(output)));
    }
    return series;
  }

  private static Series series(int status, double... seconds) {
    Series series = new Series();
    for (double each : seconds) {
      series.add(new Run(each, 2048, status, Findings.in("")));
    }
    return series;
  }
}
