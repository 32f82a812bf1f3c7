package dev.assay.summary.effects;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Message;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inferred summaries cross files, and the way a build is cut up changes no finding. */
final class SeparateCompilationTest {
  private static final String HELPER =
      """
      class Helper {
        static int counter;
        static final int[] TABLE = {1, 2};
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
  void anUndeclaredCalleeMeansTheSameEitherWay() {
    String caller = pure("return Helper.quiet();");
    assertThat(together(caller).summary()).isEmpty();
    assertThat(alone(caller).summary()).isEmpty();
  }

  @Test
  void aCalleeBuiltWithoutAssayIsUnknownAndTheMessageSaysWhatToDo() throws IOException {
    Path source =
        Files.writeString(
            classes.resolve("Plain.java"), "class Plain { static int quiet() { return 1; } }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isEqualTo(0);
    Files.delete(source);

    Result alone = Assay.compileInto(classes, List.of(Assay.file(pure("return Plain.quiet();"))));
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
  void anIncrementalBuildProvesAsMuch() {
    String caller =
        """
        class Caller {
          int n;
          int survives() { if (n == 0) return 0; Helper.loud(); return 1 / n; }
          int result() { return 1 / Helper.quiet(); }
          int table() { return Helper.TABLE[1]; }
        }
        """;
    assertThat(together(caller).output()).isEmpty();
    assertThat(alone(caller).output()).isEmpty();
  }

  @Test
  void aBoundKeepsFactsEitherWay() {
    String caller =
        """
        class Caller {
          int n;
          int declared() { if (n == 0) return 0; Helper.declared(); return 1 / n; }
          int untested() { Helper.declared(); return 1 / n; }
        }
        """;
    Result together = together(caller);
    assertThat(together.findings().stream().map(Message::line).toList()).containsExactly(4);
    assertThat(alone(caller).output()).isEqualTo(together.output());
  }

  @Test
  void helpersOnACycleAreFollowedAlikeInEveryOrder() {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      files.add(
          """
          class Ring%d {
            static int step(int n) { return n > 0 ? Ring%d.step(n - 1) : Helper.quiet(); }
            static int far(int n) { return 1 / step(n); }
            static int near() { return 1 / step(0); }
          }
          """
              .formatted(i, (i + 1) % 3));
    }
    files.add(HELPER);
    for (int seed = 0; seed < 4; seed++) {
      Collections.shuffle(files, new Random(seed));
      assertThat(Assay.compile(files).findings().stream().map(Message::line).toList())
          .containsExactly(3, 3, 3);
    }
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
