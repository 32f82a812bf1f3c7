package dev.assay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Message;
import dev.assay.testing.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inferred summaries cross files, but the way a build is cut up never hides a finding. */
final class SeparateCompilationTest {
  private static final String HELPER =
      """
      class Helper {
        static int counter;
        static int quiet() { return 1; }
        static int loud() { return counter++; }
        @dev.assay.qual.Pure static int declared() { return 1; }
      }
      """;

  @TempDir Path classes;

  @Test
  void theOrderOfFilesChangesNoMessage() {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      files.add(
          """
          class Ring%d {
            static int counter;
            static void step(int n) { if (n > 0) Ring%d.step(n - 1); %s }
            @dev.assay.qual.Pure static void start() { step(3); }
          }
          """
              .formatted(i, (i + 1) % 4, i % 2 == 0 ? "counter++;" : "System.out.println();"));
    }
    List<String> expected = sorted(Assay.compile(files));
    assertThat(expected).hasSize(4);
    for (int seed = 0; seed < 4; seed++) {
      Collections.shuffle(files, new Random(seed));
      assertThat(sorted(Assay.compile(files))).isEqualTo(expected);
    }
  }

  @Test
  void anUndeclaredCalleeInAClassFileIsUnknownAndTheMessageSaysWhatToDo() {
    String caller = pure("return Helper.quiet();");
    assertThat(together(caller).summary()).isEmpty();

    Result alone = alone(caller);
    assertThat(alone.summary()).containsExactly("error effect");
    assertThat(alone.output()).contains("EXTERN");
    assertThat(alone.output()).contains("known only from a class file");
    assertThat(alone.output()).contains("declare its effects");
  }

  @Test
  void aFindingOfTheFullBuildIsAlsoFoundIncrementally() {
    String caller = pure("return Helper.loud();");
    assertThat(together(caller).summary()).containsExactly("error effect");
    assertThat(alone(caller).summary()).containsExactly("error effect");
  }

  @Test
  void aDeclaredCalleeMeansTheSameEitherWay() {
    String caller = pure("return Helper.declared();");
    assertThat(together(caller).summary()).isEmpty();
    assertThat(alone(caller).summary()).isEmpty();
  }

  @Test
  void aBoundThatAllowsUnknownCodeGetsTheSameVerdictEitherWay() {
    String caller =
        "import dev.assay.qual.*;"
            + "class Caller { @Effects(Effect.EXTERN) static int call() { return Helper.loud(); } }";
    assertThat(together(caller).summary()).isEmpty();
    assertThat(alone(caller).summary()).isEmpty();
  }

  @Test
  void factsSurviveTheSameCallsEitherWay() {
    String caller =
        """
        class Caller {
          int n;
          int undeclared() { if (n == 0) return 0; Helper.quiet(); return 1 / n; }
          int declared() { if (n == 0) return 0; Helper.declared(); return 1 / n; }
        }
        """;
    Result together = together(caller);
    assertThat(together.findings().stream().map(Message::line).toList()).containsExactly(3);
    assertThat(sorted(alone(caller))).isEqualTo(sorted(together));
  }

  private static String pure(String body) {
    return "class Caller { @dev.assay.qual.Pure static int call() { " + body + " } }";
  }

  private static Result together(String caller) {
    return Assay.compile(List.of(caller, HELPER));
  }

  private Result alone(String caller) {
    assertThat(Assay.compileInto(classes, List.of(Assay.file(HELPER))).succeeded()).isTrue();
    return Assay.compileInto(classes, List.of(Assay.file(caller)));
  }

  private static List<String> sorted(Result result) {
    return result.findings().stream().map(Message::toString).sorted().toList();
  }
}
