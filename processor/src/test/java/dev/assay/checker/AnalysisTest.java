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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AnalysisTest {
  private static String inClass(String members) {
    return "import dev.assay.qual.*;\nimport java.util.*;\nclass A {\n" + members + "}\n";
  }

  private static String message(String members) {
    return Assay.compile(inClass(members)).findings().get(0).text().replaceAll("\\s+", " ");
  }

  @Test
  void aMessageHasTheRuleTheFactsThatBearOnItAndTheSmallestCounterexample() {
    assertThat(
            message(
                """
                @Requires("b != 0") static int divide(int a, int b) { return a / b; }
                static int f(@Positive int count, @Positive int other) { return divide(other, count - 1); }
                """))
        .isEqualTo(
            "[precondition] this call to divide may break its @Requires(\"b != 0\")"
                + " required: count - 1 != 0"
                + " known: count > 0"
                + " counterexample: count = 1"
                + " help: @Requires(\"count - 1 != 0\")");
  }

  @Test
  void aFaultInEveryRunBreaksAndGetsNoSuggestion() {
    String text = message("static int f(int x) { return x == 0 ? 1 / x : 0; }");
    assertThat(text).contains("this divisor is zero");
    assertThat(text).doesNotContain("help");
  }

  @Test
  void aSuggestionIsGivenOnlyIfItWorks() {
    assertThat(message("static int f(int[] a, int i) { return a[i]; }"))
        .contains("@IndexFor(\"a\") int i");
    assertThat(message("static int f(int[] a) { return a[0]; }")).contains("int @NonEmpty [] a");
    assertThat(message("static int f(int[] a) { return a[1]; }")).doesNotContain("@NonEmpty");
    assertThat(message("public boolean equals(Object o) { return 1 / o.hashCode() > 0; }"))
        .doesNotContain("help");
  }

  @Test
  void aCounterexampleNamesAliasesAndBoxedValues() {
    assertThat(message("int d; static int f(A a, A b) { a.d = 1; b.d = 0; return 1 / a.d; }"))
        .contains("counterexample: a == b");
    assertThat(message("static void f(List<@Positive Integer> xs, int n) { xs.add(n); }"))
        .contains("counterexample: n = 0");
  }

  @Test
  void ignoringOverflowDropsOnlyTheFindingsThatWrappingCauses() {
    Assay.assertMarks(
        inClass(
            """
            static @Positive int next(@Positive int x) { return x + 1; }
            static @NonNegative int sum(@NonNegative int[] a) { int s = 0; for (int v : a) s += v; return s; }
            static @Positive int previous(@Positive int x) { return x - 1; } // error: return
            static @NonNegative byte cast(@UnsignedByte int x) { return (byte) x; } // error: return
            @Total static void endless(int n) { while (true) n++; } // error: termination
            """),
        "-Aassay.overflow=ignore");
  }

  @Test
  void withSafetyOffAFaultStillEndsTheRunButAnAssertionGivesNoFacts() {
    Assay.assertMarks(
        inClass(
            """
            static @NonZero int divided(int x) { int y = 1 / x; return x; }
            static @NonZero int asserted(int x) { assert x != 0; return x; } // error: return
            static @Positive int unmatched(int k) { int d = 0; switch (k) { case 1: d = 1; } return d; } // error: return
            static void require(boolean ok) { assert ok; }
            static @NonZero int assertedInHelper(int x) { require(x != 0); return x; } // error: return
            static @Positive int field(Span s) { return 1; }
            @Invariant("lo <= hi") static class Span { private int lo, hi; void set() { lo = 1; } } // error: invariant
            """),
        "-Aassay.safety=off");
  }

  @Test
  void withSafetyOffAClassWithNoAnnotationStillKeepsOthersContracts() {
    String library =
        """
        import dev.assay.qual.*;
        class L {
          interface Source { @Positive int next(); }
          static @Positive int size = 1;
          static void take(@Positive int n) {}
          static void draw(Source s) {}
        }
        """;
    List<String> users =
        List.of(
            "class U { void f() { L.take(0); } }",
            "class U { void f() { L.size = 0; } }",
            "class U { void f() { L.draw(() -> 0); } }",
            "class U implements L.Source { public int next() { return 0; } }",
            "class U { void f() { dev.assay.qual.Proof.check(false); } }");
    for (String user : users) {
      assertThat(Assay.compile(List.of(library, user), "-Aassay.safety=off").findings()).hasSize(1);
    }
  }

  @Test
  void aClassWithNoAnnotationStillKeepsOthersBounds(@TempDir Path classes) {
    String library =
        """
        import dev.assay.qual.*;
        import java.util.List;
        class Direct { static void take(@Pure Runnable r) {} }
        class Held { static @Pure Runnable task = () -> {}; }
        class Inside { static void take(List<@Pure Runnable> all) {} }
        interface Step { @Pure void run(); }
        interface Later extends Step {}
        """;
    assertThat(Assay.compileInto(classes, List.of(Assay.file(library))).succeeded()).isTrue();
    for (String use :
        List.of(
            "Direct.take(() -> n++)",
            "Held.task = () -> n++",
            "Inside.take(java.util.List.of(() -> n++))",
            "Later later = () -> n++",
            "new Later() { public void run() { n++; } }")) {
      String user = "class U { static int n; void f() { " + use + "; } }";
      assertThat(Assay.compile(List.of(user, library)).summary()).containsExactly("error effect");
      assertThat(Assay.compileInto(classes, List.of(Assay.file(user))).summary())
          .containsExactly("error effect");
    }
  }

  @Test
  void anOverrideAssumesAStubsGuardOnlyIfItsCallersAreChecked() {
    List<String> source =
        List.of(
            """
            import dev.assay.qual.*;
            class A {
              @Checked abstract static class In extends java.io.InputStream {
                public int read(byte[] b, int off, int len) { @NonNegative int n = len; return n; }
              }
              static int bad(In in) { return in.read(new byte[1], 0, -1); }
            }
            """);
    assertThat(Assay.compile(source).summary()).containsExactly("warning library");
    assertThat(Assay.compile(source, "-Aassay.safety=off").summary())
        .containsExactly("error assignment");
  }

  @Test
  void aClassLiteralOfAPrimitiveNamesNoClass() {
    List<String> source =
        List.of("class A { Class<?>[] all = {int.class, void.class, byte[].class}; }");
    assertThat(Assay.compile(source, "-Aassay.safety=off").output()).isEmpty();
    assertThat(Assay.compile(source).output()).isEmpty();
  }

  @Test
  void closedTermsNeedNoSolver() {
    Result result =
        Assay.compile(
            inClass(
                """
                @Pure @Total static int square(int n) { return n * n; }
                static void f() { Proof.check(square(12) == 144 && "ab".length() == 2); }
                """),
            "-Aassay.stats");
    assertThat(result.output()).contains("0 failed, 0 undecided, 0 methods not analysed");
    assertThat(result.output()).contains("0 solver calls");
  }

  @Test
  void aGoalTooHardForItsBudgetIsNeverAPass() {
    Assay.assertMarks(
        inClass(
            """
            @Requires("x > 0 && y > 0 && z > 0 && x * x * x + y * y * y == z * z * z")
            static void f(long x, long y, long z) { Proof.check(x == 0); } // error: timeout
            """),
        "-Aassay.timeout=200");
  }

  @Test
  void queriesAreDumped(@TempDir Path folder) throws IOException {
    Assay.compile(inClass("static int f(int x) { return 1 / x; }"), "-Aassay.dumpSmt=" + folder);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(
              Files.readString(
                  files
                      .filter(file -> file.toString().endsWith(".smt2"))
                      .findFirst()
                      .orElseThrow()))
          .contains("(check-sat)");
    }
  }

  @Test
  void totalityIsInferredAcrossFilesInAnyOrderAndFromClassFiles(@TempDir Path classes) {
    String helper = "class B { static int down(int n) { return n <= 0 ? 0 : down(n - 1); } }";
    String caller = inClass("@Total static int f(int n) { return B.down(n); }\n");
    assertThat(Assay.compile(List.of(helper, caller)).findings()).isEmpty();
    assertThat(Assay.compile(List.of(caller, helper)).findings()).isEmpty();
    Assay.compileInto(classes, List.of(Assay.file(helper)));
    assertThat(Assay.compileInto(classes, List.of(Assay.file(caller))).output()).isEmpty();
  }

  @Test
  void theReportHasEachMethodsObligationsAndInferences(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.json");
    Assay.compile(
        inClass(
            """
            static int sum(int[] a) {
              int s = 0;
              for (int i = 0; i < a.length; i++) s += a[i];
              return s;
            }
            static void loud(int x) { System.out.println(1 / x); }
            static void spin() { while (true) {} }
            static void hidden(int k, int n) {
              boolean big = k > 3;
              int pick = big ? 1 : 2;
              for (int j = 0; j < n; j++) k++;
            }
            """),
        "-Aassay.report=" + file);
    JsonObject report = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    assertThat(report.get("version").getAsInt()).isEqualTo(1);
    JsonObject sum = method(report, "sum");
    assertThat(sum.get("totality").getAsString()).isEqualTo("total");
    assertThat(sum.get("obligations").toString())
        .isEqualTo(
            "[{\"key\":\"index\",\"line\":6,\"column\":44,\"required\":\"0 <= i < a.length\","
                + "\"verdict\":\"proved\"}]");
    assertThat(sum.get("locals").toString())
        .contains("{\"name\":\"s\",\"line\":5,\"column\":7,\"refinements\":[\"s == 0\"]}");
    assertThat(sum.get("loops").toString()).contains("\"i >= 0\",\"i <= a.length\"");
    assertThat(method(report, "hidden").get("locals").toString()).contains("big == (k > 3)");
    assertThat(method(report, "hidden").get("locals").toString()).doesNotContain("?");
    assertThat(method(report, "hidden").get("loops").toString()).doesNotContainMatch("k.*k");
    assertThat(method(report, "loud").get("totality").getAsString()).isEqualTo("partial");
    assertThat(method(report, "loud").get("effects").toString()).isEqualTo("[\"IO\"]");
    assertThat(method(report, "spin").get("totality").getAsString()).isEqualTo("unknown");
  }

  private static JsonObject method(JsonObject report, String name) {
    return report.getAsJsonArray("methods").asList().stream()
        .map(each -> each.getAsJsonObject())
        .filter(each -> each.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
