package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What happens to a method that runs out of steps, at each stage. */
class BudgetsTest {
  private static final String IMPORTS = "import dev.assay.qual.*;\n";
  private static final String FEW = "-Aassay.steps=200";

  /** It alone is too long to lower in a few steps. */
  private static final String LONG = "c++;".repeat(1000);

  /** Its calls are short to lower, and long to follow. */
  private static final String HELPER = "int c; private void bump() {" + "c++;".repeat(20) + "}\n";

  /** Short to run, and long to prove: each check is a question about all the branches. */
  private static final String HARD =
      "if (c > x) x++; else y++; Proof.check((long) x * y < 9999);".repeat(25);

  @Test
  void aMethodThatIsTooLongToFollowIsCheckedWithoutInlining() {
    String source =
        IMPORTS
            + "class A {"
            + HELPER
            + """
        void m(@Positive int x, int y) {
          %s
          Proof.check(x > 0);
          Proof.check(y > 0); // error: check "less precision"
        }}
        """
                .formatted("bump();".repeat(60));
    Assay.assertMarks(source, FEW);
    assertThat(Assay.compile(source).toString()).doesNotContain("less precision");
  }

  @Test
  void aMethodThatIsGivenUpIsAnErrorOnlyIfItCouldHideOne() {
    Assay.assertMarks(
        IMPORTS
            + "class A { int c;\n@Positive int m() {"
            + LONG
            + "return 0; } // error: timeout\n}",
        FEW);
    Assay.assertMarks(
        "class A { int c;\nint m() {" + LONG + "return 1 / c; } // warning: timeout\n}", FEW);
  }

  @Test
  void nothingIsInferredAcrossAClassWithoutOneOfItsMethods() {
    String source =
        """
        class A {
          int c;
          private int size = 1;
          private int part(int x) { return 9 / x; } // warning: division
          int get(int[] a) { return size < a.length ? a[size] : 0; } // warning: index
          int good() { return part(1); }
          void reset() { size = 1; }
          void bad() { %s size = -1; part(0); } // warning: timeout
        }
        """;
    Assay.assertMarks(source.formatted(LONG), FEW);
    Assay.assertMarks(source.replaceAll("void bad.*|// warning.*", ""), FEW);
  }

  @Test
  void aMethodThatIsTooHardToProveLeavesTheOthersChecked() {
    Assay.assertMarks(
        IMPORTS
            + """
        class A {
          int c;
          void m(@Range(from = 0, to = 9) int x, @Range(from = 0, to = 9) int y) { %s } // error: timeout
          int right(int x) { return x == 0 ? 0 : 9 / x; }
          int wrong(int x) { return 9 / x; } // warning: division "x = 0"
        }
        """
                .formatted(HARD),
        FEW);
  }

  @Test
  void aMethodThatIsTooLongToClassifyIsNotTotal() {
    String source =
        IMPORTS
            + """
        class A {
          @Total static int m() { return B.m(0); } // error: total "too many steps"
        }
        class B {
          static int m(int c) { %s return c; } // error: timeout
        }
        """
                .formatted(LONG + "if (c > 0) c = 9 / c;");
    Assay.assertMarks(source, FEW);
    Assay.assertMarks(source.replaceAll("// .*", ""));
  }

  @Test
  void failuresAreAllReportedWhenThereAreNoStepsToExplainThem() {
    String source =
        "class A { int f; native int g(); void m() {\n"
            + "f = 9 / g(); // warning: division\n".repeat(40)
            + "}}";
    Assay.assertMarks(source, FEW);
    String output = Assay.compile(source, FEW).toString();
    int explained = output.split("counterexample", -1).length - 1;
    assertThat(explained).isGreaterThan(0);
    assertThat(explained).isLessThan(40);
  }

  @Test
  void aFinalizerThatIsRunOnceKeepsItsWaysApart() {
    String source =
        IMPORTS
            + """
        class A {
          int c;
          native void f();
          @Positive int m(int x) {
            try { f(); if (c == 1) return 1; } finally {
              try { f(); if (c == 2) return 1; } finally {
                try { f(); if (c == 3) return 1; } finally {
                  int y = 0;
                  try { f(); if (x > 0) return x; y = 1; f(); } finally {
                    c = 9 / y; // warning: division
                  }
                  Proof.check(x <= 0 && y == 1);
                  Proof.check(x < 0); // error: check
                }
              }
            }
            return 1;
          }
        }
        """;
    Assay.assertMarks(source);
  }

  @Test
  void aFieldIsKnownAfterALongSwitch() {
    StringBuilder arms = new StringBuilder();
    for (int n = 0; n < 100; n++) {
      arms.append("case %s: name = \"n%s\"; break;".formatted(n, n));
    }
    String source =
        "class A { String name; char m(int x) { switch (x) { %s default: name = \"%s\"; } return name.charAt(0); }} %s";
    Assay.assertMarks(source.formatted(arms, "other", ""));
    Assay.assertMarks(source.formatted(arms, "", "// warning: library"));
  }

  @Test
  void aReadBeyondTheHorizonIsUnknownAndNotStale() {
    String source =
        IMPORTS
            + """
        class A {
          int v;
          void m(A a, A b, A c) {
            a.v = 1;
            b.v = 2;
            %s
            Proof.check(a.v != 2); // error: check
            a.v = 4;
            Proof.check(a.v == 4);
          }
          void wide(A a, int x) {
            A own = new A();
            A any = own;
            %s
            own.v = 5;
            any.v = 6;
            if (x > 0) Proof.check(own.v == 5); // error: check
            any.v = 6;
              own.v = 7;
            Proof.check(any.v == 6); // error: check
          }
        }
        """;
    Assay.assertMarks(
        source.formatted("c.v = 3;".repeat(100), "if (x-- == 3) any = a;".repeat(20)));
  }

  @Test
  void aSummaryTooLargeToListItsReadsMayReadAFieldTooEarly() {
    String fields = String.join(", ", IntStream.range(0, 1100).mapToObj(n -> "f" + n).toList());
    String reads = "int sum = 0; sum ^= " + fields.replace(",", "; sum ^=") + "; use(100 / N);";
    Assay.assertMarks(
        """
        import dev.assay.qual.*;
        class A {
          static int $FIELDS;
          static void use(int x) {}
          static class Called {
            static boolean go() { $READS return true; }
            static final boolean DONE = go(); // error: assignment
            static final @Positive int N = Math.abs(4);
          }
          static class Dispatched {
            static class Task implements Runnable { public void run() { $READS } }
            static boolean go(Runnable task) { task.run(); return true; }
            static final boolean DONE = go(new Task()); // error: assignment
            static final @Positive int N = Math.abs(4);
          }
          static class InTime {
            static boolean go() { $READS return true; }
            static final @Positive int N = Math.abs(4);
            static final boolean DONE = go();
          }
        }
        """
            .replace("$FIELDS", fields)
            .replace("$READS", reads));
  }
}
