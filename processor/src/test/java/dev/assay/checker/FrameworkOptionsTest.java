package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.sun.source.util.TreePath;
import dev.assay.AssayChecker;
import dev.assay.testing.Assay;
import dev.assay.testing.Message;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.checkerframework.framework.source.SourceChecker;
import org.checkerframework.framework.source.SourceVisitor;
import org.checkerframework.framework.source.SupportedOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of the Checker Framework's options works, or is refused by name. */
final class FrameworkOptionsTest {
  private static final String REMAINDER = "class A { int f(int x) { return 1 % x; } }";
  private static final List<String> TWO_FILES =
      List.of(REMAINDER, "class B { class In { int[] f(int n) { return new int[n]; } } }");
  private static final String USES =
      """
      import dev.assay.qual.*;
      class Lib {
        static int count;
        Lib(@Positive int n) {}
        static int any() { return count; }
        static void take(@Positive int n) {}
        @Requires("n > 0") static void need(int n) {}
        interface Source { @Positive int next(int n); }
      }
      class Own {
        static void take(@Positive int n) {}
        interface Sink { void put(int n); }
      }
      class Client {
        void argument(int x) { Lib.take(x); } // LIB argument
        void branch(int x) { Lib.take(x < 0 ? 1 : x); } // LIB argument
        void creation(int x) { new Lib(x); } // LIB argument
        void guard(int x) { Lib.need(x); } // LIB precondition
        @Positive int result() { return Lib.any(); } // LIB return
        void field() { @Positive int n = Lib.count; } // LIB assignment
        class Heir implements Lib.Source { public int next(@Positive int n) { return n; } } // LIB override
        void own(int x) { Own.take(x); } // OWN argument
        class Strict implements Own.Sink { public void put(@Positive int n) {} } // OWN override
        @Positive int local(int x) { return x; } // error: return
        void inside(int x) { Lib.take(1 / x > 0 ? 1 : 2); } // warning: division
      }
      """;

  @TempDir private Path folder;

  @Test
  void everyOptionIsInTheTable() {
    assertThat(FrameworkOptions.names())
        .containsExactlyElementsIn(
            SourceChecker.class.getAnnotation(SupportedOptions.class).value());
  }

  @Test
  void theManualNamesEveryOptionThatWorks() throws IOException {
    String manual = Files.readString(Path.of("../docs/build-setup.md"));
    for (String name : FrameworkOptions.names()) {
      if (FrameworkOptions.whyRefused(name).isEmpty()) {
        assertThat(manual).containsMatch("`-A" + name + "[=`]");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "skipFiles=A\\.java$, warning size",
    "onlyFiles=A\\.java$, warning division",
    "skipDefs=^B$, warning division",
    "onlyDefs=^B$, warning size",
    "suppressWarnings=assay:size, warning division"
  })
  void aFilterWorksInEveryForm(String option, String left) {
    for (String prefix :
        List.of("", "AssayChecker_", "dev.assay.AssayChecker_", "RefinementChecker_")) {
      assertThat(Assay.compile(TWO_FILES, "-A" + prefix + option).summary()).containsExactly(left);
    }
    assertThat(Assay.compile(TWO_FILES, "-ANullnessChecker_" + option).summary())
        .containsAtLeast("warning division", "warning size");
  }

  @Test
  void theFormForAssayOverridesTheSharedOne() {
    assertThat(
            Assay.compile(TWO_FILES, "-AAssayChecker_skipFiles=A.java", "-AskipFiles=B.java")
                .summary())
        .containsExactly("warning size");
  }

  @Test
  void sarifAndTheBaselineHoldWhatIsPrinted() throws IOException {
    Path sarif = folder.resolve("log.sarif");
    Path baseline = folder.resolve("baseline.txt");
    Assay.compile(TWO_FILES, "-AskipFiles=A.java", "-Aassay.sarif=" + sarif);
    Assay.compile(TWO_FILES, "-AskipFiles=A.java", "-Aassay.writeBaseline=" + baseline);
    for (Path file : List.of(sarif, baseline)) {
      assertThat(Files.readString(file)).contains("In.f(int)");
      assertThat(Files.readString(file)).doesNotContain("division");
    }
    Assay.compile(TWO_FILES, "-AonlyFiles=A.java", "-Aassay.writeBaseline=" + baseline);
    assertThat(Assay.compile(TWO_FILES, "-Aassay.baseline=" + baseline).findings()).isEmpty();
  }

  @Test
  void usesOfAClassCanBeSkipped() {
    Assay.assertMarks(USES.replaceAll("LIB|OWN", "error:"));
    Assay.assertMarks(USES.replace("OWN", "error:"), "-AskipUses=^Lib");
    Assay.assertMarks(USES.replace("LIB", "error:"), "-AonlyUses=^Lib");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nomsgtext                          | \\[division]
          onelinemsg                         | \\[division] [^\\n]* / required: x != 0 / [^\\n]*
          detailedmsgtext                    | \\[division] [$]{2} \\d [$]{2} x != 0 [$]{2} .* [$]{2} \\( 32, 37 \\) [$]{2} .*required: x != 0.*
          showPrefixInWarningMessages        | \\[assay:division] .*
          requirePrefixInWarningSuppressions | \\[assay:division] .*
          showSuppressWarningsStrings        | \\[\\[assay, allcheckers]:division] .*
          """)
  void aFormatWorksInEveryForm(String option, String message) {
    for (String prefix : List.of("-A", "-AAssayChecker_", "-ARefinementChecker_")) {
      List<Message> messages = Assay.compile(REMAINDER, prefix + option).messages();
      assertThat(messages).hasSize(1);
      assertThat(messages.get(0).text()).matches("(?s)" + message);
    }
  }

  @Test
  void aFindingInAStubIsFormattedAndSuppressedToo() throws IOException {
    String stubs = "-Astubs=" + Files.writeString(folder.resolve("100%s.astub"), "class Gone {}");
    assertThat(Assay.compile("class A {}", stubs, "-AstubWarnIfNotFound").output())
        .matches("warning: \\[stub] .*100%s.astub:1: there is no class Gone.*");
    assertThat(Assay.compile("class A {}", stubs, "-Anomsgtext").output())
        .isEqualTo("warning: [stub]");
    assertThat(Assay.compile("class A {}", stubs, "-Adetailedmsgtext").output())
        .startsWith("warning: [stub] $$ 0 $$ ");
    assertThat(Assay.compile("class A {}", stubs, "-AsuppressWarnings=assay:stub").messages())
        .isEmpty();
    assertThat(Assay.compile("class A {}", stubs, "-AsuppressWarnings=assay:dead").summary())
        .containsExactly("warning stub");
  }

  @Test
  void aSuppressionCanBeRequiredToNameAChecker() {
    String source =
        """
        class A {
          @SuppressWarnings("all") int all(int[] a) { return a[0]; } // BARE
          @SuppressWarnings("array.access") int key(int[] a) { return a[0]; } // BARE
          @SuppressWarnings("assay") int checker(int[] a) { return a[0]; }
          @SuppressWarnings("index") int other(int[] a) { return a[0]; }
          @SuppressWarnings("assay:index") int both(int[] a) { return a[0]; }
        }
        """;
    assertThat(Assay.compile(source).findings()).isEmpty();
    assertThat(
            Assay.compile(source, "-ArequirePrefixInWarningSuppressions").findings().stream()
                .map(Message::line)
                .toList())
        .containsExactly(2, 3);
  }

  @Test
  void someUnneededSuppressionsCanBeExempt() {
    Assay.assertMarks(
        """
        class A {
          @SuppressWarnings("assay:index") void exempt() {}
          @SuppressWarnings("assay:size") void other() {} // warning: unneeded.suppression
        }
        """,
        "-AwarnUnneededSuppressions",
        "-AwarnUnneededSuppressionsExceptions=index$");
  }

  @Test
  void versionIsANote() {
    assertThat(Assay.compile("class A {}", "-Aversion").output())
        .matches("note: Checker Framework \\d.*");
  }

  @Test
  void aloneAssayRefusesEachOtherOptionWithAnError() {
    List<String> refused =
        FrameworkOptions.names().stream()
            .filter(name -> FrameworkOptions.whyRefused(name).isPresent())
            .toList();
    Result result =
        Assay.compile(
            "class A {}", refused.stream().map(name -> "-A" + name).toArray(String[]::new));
    assertThat(result.succeeded()).isFalse();
    assertThat(result.findings()).hasSize(refused.size());
    refused.forEach(
        name -> assertThat(result.output()).contains("-A" + name + " does not apply to Assay: "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assumePure",
        "resolveReflection",
        "useConservativeDefaultsForUncheckedCode=source"
      })
  void besideAnotherCheckerARefusalIsANoteAndChangesNothing(String option) {
    Result clean = besideAnotherChecker("class A {}", "-Werror", "-A" + option);
    assertThat(clean.succeeded()).isTrue();
    assertThat(clean.output()).containsMatch("note: assay: -A\\w+ does not apply to Assay");
    assertThat(besideAnotherChecker(REMAINDER, "-A" + option).summary())
        .containsExactly("warning division");
    assertThat(besideAnotherChecker("class A {}", "-AAssayChecker_" + option).succeeded())
        .isFalse();
  }

  private static Result besideAnotherChecker(String source, String... options) {
    Compilation compilation =
        javac()
            .withProcessors(new AssayChecker(), new IdleChecker())
            .withOptions(List.of(options))
            .compile(Assay.file(source));
    return new Result(
        compilation.status() == Compilation.Status.SUCCESS,
        compilation.diagnostics().stream().map(Assay::messageOf).toList());
  }

  /** A framework checker that checks nothing. */
  private static final class IdleChecker extends SourceChecker {
    @Override
    protected SourceVisitor<?, ?> createSourceVisitor() {
      return new SourceVisitor<Void, Void>(this) {};
    }

    @Override
    public boolean shouldResolveReflection() {
      return false;
    }

    @Override
    public void typeProcess(TypeElement element, TreePath path) {}
  }
}
