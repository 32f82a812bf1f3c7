package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.AssayChecker;
import dev.assay.testing.Assay;
import dev.assay.testing.Ide;
import dev.assay.testing.Message;
import dev.assay.testing.Result;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What editors and build daemons do to a processor. */
final class IdeTest {
  private static final String DIVIDES = "class A { int f(int x) { return 1 / x; } }";

  private Ide ide;

  @BeforeEach
  void openProject(@TempDir Path folder) {
    ide = new Ide(folder);
  }

  private List<String> keys(Processor processor, Path... files) {
    return ide.diagnostics(processor, List.of(files)).stream()
        .map(diagnostic -> Assay.messageOf(diagnostic).key())
        .toList();
  }

  @Test
  void aDiagnosticHasTheExactRange() throws IOException {
    String source =
        "class A {\r\n\tint f(int[] \u00e4, int i) { return 1 + \u00e4[i + 1] * 2; }\r\n}";
    var found = ide.diagnostics(new AssayChecker(), List.of(ide.save("A.java", source)));
    assertThat(found).hasSize(1);
    assertThat(
            source.substring(
                (int) found.get(0).getStartPosition(), (int) found.get(0).getEndPosition()))
        .isEqualTo("\u00e4[i + 1]");
  }

  @Test
  void eachCompilationInOneJvmSeesOnlyItsOwnSource() throws IOException {
    for (int round = 0; round < 5; round++) {
      assertThat(keys(new AssayChecker(), ide.save("A.java", DIVIDES))).containsExactly("division");
      Path fixed = ide.save("A.java", DIVIDES.replace("int x", "@dev.assay.qual.NonZero int x"));
      assertThat(ide.output(new AssayChecker(), List.of(fixed))).isEmpty();
    }
  }

  @Test
  void oneFileIsCheckedAgainstClassFiles() throws IOException {
    Path library =
        ide.save(
            "Lib.java",
            "class Lib { @dev.assay.qual.Requires(\"a < b\") static void f(int a, int b) {} }");
    assertThat(keys(new AssayChecker(), library)).isEmpty();
    Files.delete(library);
    String caller = "class A { void g() { Lib.f(1, 2); } }";
    assertThat(keys(new AssayChecker(), ide.save("A.java", caller))).isEmpty();
    assertThat(keys(new AssayChecker(), ide.save("A.java", caller.replace('2', '1'))))
        .containsExactly("precondition");
  }

  @Test
  void anErrorInTheLastClassStopsEveryClassFile() throws IOException {
    Path good = ide.save("Good.java", "class Good {}");
    Path bad = ide.save("A.java", "@dev.assay.qual.Checked " + DIVIDES);
    assertThat(keys(new AssayChecker(), good, bad)).containsExactly("division");
    assertThat(ide.classes().toFile().list()).isEmpty();
  }

  @Test
  void theEnvironmentMayBeAProxyAsInIntelliJ() throws IOException {
    Path file = ide.save("A.java", DIVIDES);
    Processor wrapped =
        proxy(
            Processor.class,
            new AssayChecker(),
            argument ->
                argument instanceof ProcessingEnvironment env
                    ? proxy(ProcessingEnvironment.class, env, UnaryOperator.identity())
                    : argument);
    assertThat(keys(wrapped, file)).containsExactly("division");
  }

  /** As in IntelliJ, the handler is an anonymous class that captures {@code delegateTo}. */
  private static <T> T proxy(Class<T> type, T delegateTo, UnaryOperator<Object> wrapArgument) {
    InvocationHandler handler =
        new InvocationHandler() {
          @Override
          public Object invoke(Object self, Method method, Object[] args) throws Exception {
            for (int i = 0; args != null && i < args.length; i++) {
              args[i] = wrapArgument.apply(args[i]);
            }
            return method.invoke(delegateTo, args);
          }
        };
    return type.cast(
        Proxy.newProxyInstance(IdeTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void aClassWithJavacErrorsIsLeftAloneAndTheOthersAreChecked() {
    for (String member :
        List.of(
            "int g() { return missing; }",
            "int g() { }",
            "int g() { int y; return y; }",
            "String s = 1;",
            "final int unset;",
            "void g() { throw new Exception(); }")) {
      Result result =
          Assay.compile(
              List.of("class B { int[] f(int n) { return new int[n]; } " + member + " }", DIVIDES));
      assertWithMessage(result.output())
          .that(result.summary())
          .containsExactly("error ", "warning division");
    }
  }

  @Test
  void halfWrittenCodeNeverCrashes() {
    String whole =
        """
        import dev.assay.qual.*;
        @Invariant("n >= 0") class Half {
          private int n;
          record P(@Positive int a) {}
          @Requires("i < a.length") @Total
          static @Refined("_ > 0") int f(int[] a, @Range(from = 0) int i, Object o) {
            for (int k = 0; k < i; k++) { if (o instanceof P p) return p.a(); }
            return switch (a[i]) { case 1 -> 2; default -> 1; };
          }
        }
        """;
    String caller = "class User { int g() { return 1 / Half.f(new int[1], 0, new Half.P(1)); } }";
    List<String> tokens = List.of(whole.split("(?<=\\W)(?=\\w)|(?<=\\w)(?=\\W)"));
    for (int dropped = 0; dropped < tokens.size(); dropped++) {
      if (!Character.isLetterOrDigit(tokens.get(dropped).charAt(0))) {
        continue;
      }
      List<String> rest = new ArrayList<>(tokens);
      rest.remove(dropped);
      String source = String.join("", rest);
      Result result = Assay.compile(List.of(source, caller));
      assertWithMessage("%s\n%s", source, result.output())
          .that(result.findings().stream().map(Message::key).toList())
          .doesNotContain("internal");
    }
  }
}
