package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import dev.assay.testing.Assay;
import dev.assay.testing.OtherBuild;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults planted in the solvers are {@code internal}; a lack of budget is not. */
final class RecheckTest {
  private static final String RECHECK = "-Aassay.recheck";
  private static final String SAFE = "class A { int f(int x) { return x > 3 ? 9 / (x - 1) : 0; } }";
  private static final String CUBES =
      """
      class A {
        void f(short x, short y, short z) {
          if (x > 0 && y > 0) { assert (long) x * x * x + (long) y * y * y != (long) z * z * z; }
        }
      }
      """;

  @TempDir Path scratch;

  private static Result compile(OtherBuild build, String source, String... options) {
    var compilation =
        Compiler.javac()
            .withProcessors(build.processor())
            .withOptions(List.of(options))
            .compile(Assay.file(source));
    return new Result(
        compilation.errors().isEmpty(),
        compilation.diagnostics().stream().map(Assay::messageOf).toList());
  }

  @Test
  void trueProofsAreConfirmedAndCounted() {
    Result result = Assay.compile(SAFE, RECHECK, "-Aassay.stats");
    assertThat(result.findings()).isEmpty();
    assertThat(result.output())
        .containsMatch("recheck: [1-9]\\d* proofs confirmed, 0 with no answer, 0 refuted");
    assertThat(Assay.compile(SAFE, "-Aassay.stats").output()).doesNotContain("recheck");
  }

  @Test
  void aProofWithNoAnswerStandsAndIsCounted() throws IOException {
    OtherBuild starved =
        OtherBuild.planted(
            scratch,
            "solve/smt/Budget.java",
            "STEPS_PER_MILLISECOND = 400",
            "STEPS_PER_MILLISECOND = 0");
    Result result = compile(starved, SAFE, RECHECK, "-Aassay.stats");
    assertThat(result.findings()).isEmpty();
    assertThat(result.output()).containsMatch("0 proofs confirmed, [1-9]\\d* with no answer");
  }

  @Test
  void aFalseProofIsAnErrorThatSavesItsQuery() throws IOException {
    OtherBuild credulous =
        OtherBuild.planted(
            scratch, "solve/PortfolioSolver.java", "facts.contains(goal)", "!facts.isEmpty()");
    String unsafe = SAFE.replace("x > 3", "x > 0");
    assertThat(compile(credulous, unsafe).findings()).isEmpty();

    Result result = compile(credulous, unsafe, RECHECK, "-Aassay.dumpSmt=" + scratch);
    assertThat(result.summary()).containsExactly("error internal");
    Matcher saved = Pattern.compile("the query is in (.*\\.smt2)").matcher(result.output());
    assertThat(saved.find()).isTrue();
    assertThat(Files.readString(Path.of(saved.group(1)))).contains("(check-sat)");
  }

  @Test
  void aFalseInferenceIsAnError() throws IOException {
    OtherBuild credulous =
        OtherBuild.planted(
            scratch, "solve/PortfolioSolver.java", "given.containsAll(goals)", "!given.isEmpty()");
    String unsafe =
        "class A { int f(int[] a, int n) { int i = 0; while (n-- > 0) { i--; } return i < a.length ? a[i] : 0; } }";
    Result result = compile(credulous, unsafe, RECHECK, "-Aassay.dumpSmt=" + scratch);
    assertThat(result.summary()).containsExactly("error internal");
    assertThat(result.output()).contains("refutes a proof");
  }

  @Test
  void aScriptThatDoesNotParseIsInternal() throws IOException {
    OtherBuild garbling =
        OtherBuild.planted(scratch, "solve/smt/ScriptWriter.java", "(assert", "(assert (nonsense");
    for (String solver : List.of("z3", "smtinterpol", "princess")) {
      Result result = compile(garbling, CUBES, "-Aassay.solver=" + solver);
      assertThat(result.output()).contains("failed on a query");
      assertThat(result.summary()).containsExactly("warning internal");
    }
  }

  @Test
  void anEncoderThatThrowsIsInternal() throws IOException {
    OtherBuild throwing =
        OtherBuild.planted(
            scratch,
            "solve/smt/Encoding.java",
            ".write(formulas)",
            ".write(formulas.subList(0, -1))");
    Result result = compile(throwing, CUBES);
    assertThat(result.summary()).containsExactly("warning internal");
    assertThat(result.output()).contains("encoding failed");
  }

  @Test
  void runningOutOfBudgetIsATimeout() {
    assertThat(Assay.compile(CUBES, RECHECK, "-Aassay.timeout=20").summary())
        .containsExactly("warning timeout");
  }
}
