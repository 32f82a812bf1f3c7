package dev.assay.report;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.testing.Assay;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

final class JavacDiagnosticsTest {
  private record StubLine(String text, int line) implements Site {}

  @Test
  void detailsLineUpUnderTheHeadline() {
    Finding finding =
        Finding.of(
            Key.STUB,
            new StubLine("lib.astub", 7),
            "headline",
            new Finding.Detail("required", "b != 0"),
            new Finding.Detail("known", "a\nb"),
            new Finding.Detail("counterexample", "b = 0"));
    assertThat(new Diagnosis(finding, Diagnostic.Kind.WARNING, Optional.empty(), 1).message())
        .isEqualTo(
            """
            headline
            required: b != 0
            known:    a
                      b
            counterexample: b = 0
            in:       lib.astub:7\
            """);
  }

  @Test
  void theOrderOfFilesDoesNotMatter() {
    String a = "class A { int f(int x) { return 1 / x; }\n int g(int[] a) { return a[0]; } }";
    String b = "class B { int[] f(int n) { return new int[n]; } }";
    assertThat(Assay.compile(List.of(b, a)).summary())
        .containsExactly("warning division", "warning index", "warning size")
        .inOrder();
    assertThat(Assay.compile(List.of(b, a))).isEqualTo(Assay.compile(List.of(a, b)));
  }

  @Test
  void noFindingIsDroppedUnlessTheUserSetsALimit() {
    String source =
        IntStream.range(0, 120)
            .mapToObj(n -> "int f" + n + "(int x) { return 1 / x; }")
            .collect(Collectors.joining("\n", "class A {", "}"));
    assertThat(Assay.compile(source).findings()).hasSize(120);
    assertThat(Assay.compile(source, "-Aassay.safety=error").findings()).hasSize(120);
    assertThat(Assay.compile(source, "-Xmaxwarns", "7").findings()).hasSize(7);
  }

  @Test
  void twoErrorsAtOnePositionAreBothShown() {
    String source =
        """
        import dev.assay.qual.*;
        @Checked class A { @Positive int f(int x, int y) { return x / y; } }
        """;
    assertThat(Assay.compile(source).summary()).containsExactly("error division", "error return");
  }

  @Test
  void aFaultInAFinallyBlockIsShownOnce() {
    Assay.assertMarks(
        """
        class A {
          int f(Runnable r, int x) {
            try { r.run(); if (x > 5) return 1; } finally {
              r.equals(new int[-1]); // warning: size
            }
            return 0;
          }
        }
        """);
  }
}
