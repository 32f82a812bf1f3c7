package dev.assay.lower;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Dump;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small methods against their printed core programs. */
final class LoweringTest {
  @TempDir private Path folder;

  private void assertLowers(String members, String core) {
    assertThat(Dump.of(folder, members).core("f")).isEqualTo(core);
  }

  @Test
  void aParameterTypeIsAssumedAndAResultTypeChecked() {
    assertLowers(
        """
        static @Positive int f(@NonNegative int x) { return x + 1; }
        """,
        """
        f(x):
          assume x >= 0
          block L1:
            let %1 = wrap int(x + 1)
            break L1
            on arrival:
              pack at exit
              check [return] %1 > 0
              assume false
            assume false
        """);
  }

  @Test
  void anOperandOfAndRunsOnlyIfTheFirstHolds() {
    assertLowers(
        """
        static boolean f(int x, int y) { return y > 0 && x / y > 1; }
        """,
        """
        f(x, y):
          block L1:
            if y > 0:
              throw fault
              check [division] y != 0
              let %1 = wrap int(x / y)
            break L1
            on arrival:
              pack at exit
              returning y > 0 && %1 > 1
              assume false
            assume false
        """);
  }

  @Test
  void aCallChecksItsArgumentsThenHavocsThenAssumesItsResult() {
    assertLowers(
        """
        static int count;
        static native @Positive int g(@NonNegative int x);
        static int f(int x) { return g(x) + count; }
        """,
        """
        f(x):
          block L1:
            throw latent
            check [argument] x >= 0
            pack all
            throw latent
            havoc {count} on shared()
            throw possible
            let %1 = any int
            assume %1 > 0
            let %2 = count
            let %3 = wrap int(%1 + %2)
            break L1
            on arrival:
              pack at exit
              returning %3
              assume false
            assume false
        """);
  }

  @Test
  void aWriteToARefinedFieldIsCheckedFirst() {
    assertLowers(
        """
        @NonNegative int count;
        void f(@NonNegative int x) { count = x; }
        """,
        """
        f(this, x):
          assume this != null
          assume x >= 0
          block L1:
            check [assignment] x >= 0
            write count := x
            break L1
            on arrival:
              pack at exit
              assume false
        """);
  }

  @Test
  void continueLeavesTheBodyButRunsTheUpdate() {
    assertLowers(
        """
        static void f(@NonNegative int n) { for (int i = 0; i < n; i++) { continue; } }
        """,
        """
        f(n):
          assume n >= 0
          block L1:
            i := 0
            declared i
            block L2:
              loop:
                let %1 = i
                if %1 < n:
                  skip
                else:
                  break L2
                block L3:
                  break L3
                let %2 = i
                let %3 = wrap int(%2 + 1)
                i := %3
            break L1
            on arrival:
              pack at exit
              assume false
        """);
  }

  @Test
  void anArrayInitialiserFillsANewObject() {
    assertLowers(
        """
        static int @NonEmpty [] f(int x) { return new int[] {x, 2}; }
        """,
        """
        f(x):
          block L1:
            throw fault
            let %1 = new object
            assume %1.length == 2
            fill %1 with {x, 2}, rest any
            break L1
            on arrival:
              pack at exit
              check [return] %1 == null || %1.length > 0
              assume false
            assume false
        """);
  }

  @Test
  void aReturnInsideTryPacksAfterTheFinalizer() {
    assertLowers(
        """
        @NonNegative int count;
        void f() { try { return; } finally { count = 0; } }
        """,
        """
        f(this):
          assume this != null
          block L1:
            try:
              break L1
              on arrival:
                pack at exit
                assume false
            finally:
              check [assignment] true
              write count := 0
            break L1
            on arrival:
              pack at exit
              assume false
        """);
  }
}
