package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Ten times the code takes at most twelve times the steps, once reads reach their horizon. */
class GrowthTest {
  private static final Pattern STEPS =
      Pattern.compile(" 0 methods not analysed.*?(\\d+) steps", Pattern.DOTALL);

  private static String repeat(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(n -> text.replace("$N", "" + n).replace("$M", "" + (n + 1)))
        .collect(Collectors.joining("\n"));
  }

  private static long steps(String members) {
    // javac itself copies a finalizer for each way out, so no code is generated.
    String output =
        Assay.compile("class A {" + members + "}", "-Aassay.stats", "-XDshould-stop.ifNoError=FLOW")
            .toString();
    assertThat(output).doesNotContain("less precision");
    Matcher steps = STEPS.matcher(output);
    assertThat(steps.find()).isTrue();
    return Long.parseLong(steps.group(1));
  }

  private static void assertLinear(int size, IntFunction<String> members) {
    long small = steps(members.apply(size));
    assertThat(small).isGreaterThan(0);
    assertThat(steps(members.apply(10 * size))).isAtMost(12 * small);
  }

  @Test
  void callsOfHelpersThatWriteThroughChoices() {
    String helpers =
        """
        Object[][] rows = new Object[4][];
        int used;
        private void put(Object value) {
          if (used > 9) rows = new Object[8][];
          if (rows[0] == null) rows[0] = new Object[4];
          rows[0][used++ & 3] = value;
        }
        private Object first() { return used == 0 ? null : rows[0][0]; }
        """;
    assertLinear(100, n -> helpers + "void m(A other) {" + repeat(n, "other.put(first());") + "}");
  }

  @Test
  void helpersThatEachCallTheNextTwice() {
    assertLinear(
        20,
        n ->
            "int c;"
                + repeat(n, "private int h$N(int x) { c++; return h$M(x) + h$M(x + 1); }")
                + "private int h"
                + n
                + "(int x) { return x; }");
  }

  @Test
  void writesToFieldsOfObjectsThatMayBeTheSame() {
    assertLinear(
        100,
        n ->
            "A next; int v; void m(A a, A b) {"
                + repeat(n, "a.next = b.next.next; if (a.v > $N) b.next.v++; b = a.next;")
                + "}");
  }

  @Test
  void finalizersInFinalizers() {
    assertLinear(
        12,
        n ->
            "int c; native void f(); void m() {"
                + repeat(n, "try { f(); if (c == $N) return; } finally { c++;")
                + "}".repeat(n + 1));
  }

  @Test
  void lambdasInLambdas() {
    assertLinear(
        5,
        n ->
            "native void run(java.util.function.IntConsumer c); int v; void m(int x0) {"
                + repeat(n, "run(x$M -> { if (x$N != 0) v = 9 / x$N;")
                + "});".repeat(n)
                + "}");
  }

  @Test
  void aLongUndeclaredCycleIsNotSearchedForAMeasure() {
    IntFunction<String> ring =
        n ->
            "class A { @dev.assay.qual.Total static int m(int x) { return h0(x); }"
                + repeat(n, "static int h$N(int x) { return x <= 0 ? 0 : h$M(x - 1); }")
                + "static int h"
                + n
                + "(int x) { return x <= 0 ? 0 : h0(x - 1); } }";
    assertThat(Assay.compile(ring.apply(3)).findings()).isEmpty();
    assertThat(Assay.compile(ring.apply(40)).toString()).contains("a cycle of 41 methods");
  }

  @Test
  void elementsThatNoGoalIsAboutCostNoInstances() {
    String scan =
        """
        int scan(char[] a, char[] b, int[] out, int n) {
          if (n < 0 || n > a.length || n > b.length) return 0;
          System.arraycopy(b, 0, $TARGET, 0, n);
          int count = 0;
          for (int i = 0; i + 2 < n; i++) {
            if (a[i] == 'x' && a[i + 1] == 'y' && a[i + 2] == 'z') out[count++] = i;
          }
          return count;
        }
        """;

    // Only the first copy says anything of the elements that the loop tests.
    long described = steps(scan.replace("$TARGET", "a"));
    long undescribed = steps(scan.replace("$TARGET", "new char[n]"));

    assertThat(described).isAtMost(undescribed + undescribed / 10);
  }

  @Test
  void aLongConcatenation() {
    assertLinear(
        20, n -> "char m(String a) { return (\"a\"" + repeat(n, "+ a + $N") + ").charAt(0); }");
  }
}
