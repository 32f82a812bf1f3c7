package dev.assay.checker;

import dev.assay.testing.Assay;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Generated code gets its verdicts, with no blow-up and no stack overflow. */
final class LargeCodeTest {
  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static void assertMarks(String members) {
    Assay.assertMarks("import dev.assay.qual.*;\nclass A {\n" + members + "}\n");
  }

  @Test
  void sequentialIfs() {
    String counting = "int n = 0;\n" + repeat(200, i -> "if (x > " + i + ") n++;\n");
    assertMarks(
        ("static @Range(from = 0, to = 200) int f(int x) {" + counting + "return n; }\n")
            + ("static int g(int x) {" + counting + "return 1 / n; } // warning: division\n"));
  }

  @Test
  void sequentialIfsOnAField() {
    String writes =
        repeat(200, i -> "if (a.length > " + i + " && a[" + i + "] > 0) d = a[" + i + "];\n");
    assertMarks("int d; int f(int[] a) { d = 1;\n" + writes + "return 1 / d; }\n");
  }

  @Test
  void aTable() {
    String elements = repeat(5000, i -> (i % 7 + 1) + ",");
    assertMarks(
        ("private static final int[] T = {" + elements + "};\n")
            + "static int f(int i) { return 1 / T[i & 4095]; }\n"
            + "static int g(int i) { return T[i & 8191]; } // warning: index\n"
            + ("static @Positive int[] h() { return new int[] {"
                + repeat(5000, i -> (i + 1) + ",")
                + "}; }\n"));
  }

  @Test
  void aConcatenation() {
    assertMarks(
        "static @NonEmpty String f(String s, int x) { return \"a\""
            + repeat(500, i -> " + s + x")
            + "; }\n");
  }

  @Test
  void aSwitch() {
    String arms = repeat(500, i -> "case " + i + ": d = " + (i + 1) + "; break;\n");
    assertMarks(
        "static int f(int k) { int d; switch (k) {" + arms + "default: d = 1; } return 1 / d; }\n");
  }

  @Test
  void repeatedSquaring() {
    assertMarks(
        "static int f(int x) { int y = x;"
            + repeat(100, i -> "x = x * x + x; y = y * y + y;")
            + "return 1 / (x - y + 1); }\n");
  }

  @Test
  void nestedLoopsAndFinalizers() {
    String open =
        repeat(8, i -> "for (int i" + i + " = 0; i" + i + " < a.length; i" + i + "++) try {\n");
    String close = repeat(8, i -> "} finally { a[i" + (7 - i) + "]++; }\n");
    assertMarks("static void f(int[] a, Runnable r) {" + open + "r.run();" + close + "}\n");
  }
}
