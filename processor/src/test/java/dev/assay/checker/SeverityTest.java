package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

final class SeverityTest {
  private static final String THREE_FAULTS =
      """
      import dev.assay.qual.*;
      class A {
        static int plain(int x) { return 1 / x; }
        @Checked static int checked(int x) { return 1 % x; }
        static @Positive int contract(int x) { return x; }
      }
      """;

  private static List<String> summary(String... options) {
    return Assay.compile(THREE_FAULTS, options).summary();
  }

  @Test
  void theSafetyOptionGovernsOnlyUncheckedCode() {
    assertThat(summary())
        .containsExactly("warning division", "error division", "error return")
        .inOrder();
    assertThat(summary("-Aassay.safety=error"))
        .containsExactly("error division", "error division", "error return");
    assertThat(summary("-Aassay.safety=off")).containsExactly("error division", "error return");
  }

  @Test
  void warnsLetsTheBuildPass() {
    Result result = Assay.compile(THREE_FAULTS, "-Awarns");
    assertThat(result.succeeded()).isTrue();
    assertThat(result.summary())
        .containsExactly("warning division", "warning division", "warning return");
  }

  @Test
  void checkedAndTotalReachWhatIsInsideAndWhatOverrides() {
    Assay.assertMarks(
        """
        import dev.assay.qual.*;
        class A {
          @Checked static class Strict {
            class Inner { int f(int x) { return 1 / x; } } // error: division
          }
          interface Sure { @Total int f(int x); }
          interface Plain { int f(int x); }
          abstract static class Between implements Sure {}
          static class Heir extends Between { public int f(int x) { return 1 / x; } } // error: division
          static class Other implements Plain { public int f(int x) { return 1 / x; } } // warning: division
          Sure sure = x -> 1 / x; // error: division
          Plain plain = x -> 1 / x; // warning: division
        }
        """);
  }

  @Test
  void aCheckedPackageIsStrictAndItsNeighbourIsNot() {
    Result result =
        Assay.compile(
            List.of(
                "@dev.assay.qual.Checked package p;",
                "package p; class A { int f(int x) { return 1 / x; } }",
                "package p.q; class B { int f(int x) { return 1 / x; } }"));
    assertThat(result.summary()).containsExactly("error division", "warning division").inOrder();
  }

  @Test
  void overflowIsAsSevereAsItsObligation() {
    Assay.assertMarks(
        """
        import dev.assay.qual.*;
        class A {
          @Positive int next(@Positive int x) { return x + 1; } // error: overflow
          int[] longer(int[] a) { return new int[a.length + 1]; } // warning: overflow
        }
        """);
  }

  @Test
  void skipDefsAndOnlyDefsPickClassesWithTheirNestedOnes() {
    List<String> sources =
        List.of(
            "package p; class Old { class In { int f(int x) { return 1 / x; } } }",
            "package p; class New { int[] old(int n) { return new int[n]; } }");
    assertThat(Assay.compile(sources, "-AskipDefs=Old$").summary()).containsExactly("warning size");
    assertThat(Assay.compile(sources, "-AonlyDefs=^p\\.Old$").summary())
        .containsExactly("warning division");
  }

  @Test
  void statsAreOneNote() {
    Result result =
        Assay.compile("class A { int f(int x) { return 1 / x; } }", "-Aassay.stats", "-g:none");
    assertThat(result.messages()).hasSize(2);
    assertThat(result.messages().get(1).text())
        .startsWith(
            "assay: 1 obligations, 0 proved, 1 failed, 0 undecided, 0 methods not analysed");
  }
}
