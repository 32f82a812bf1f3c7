package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.contract.model.DeclaredEffects;
import dev.assay.testing.Assay;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.checkerframework.framework.source.SourceChecker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class UserStubsTest {
  private static final String STUB =
      """
      // assay-stub 1
      import dev.assay.qual.*;
      import dev.assay.qual.stub.*;
      package lib; // Größe
      @Pure class Pool<E> {
        @Range(from = -1, to = Integer.MAX_VALUE) int limit;
        int size();
        @Effects(Effect.STATE) @Modifies({"this", "into"}) @Requires("size() > " + "0")
        <T> @Positive int take(@IndexFor("into") int at, T[] into) throws IllegalStateException;
        static class Lease { Lease(@Positive long millis); }
      }
      package java.lang;
      class Math { @Requires("a >= 0") static double sqrt(double a); }
      """;

  @TempDir Path folder;

  @BeforeEach
  void compileLibrary() throws IOException {
    Compiled.library(
        folder,
        false,
        """
        package lib;
        public class Pool<E> {
          public int limit;
          public int size() { return 0; }
          public int unlisted() { return 0; }
          public <T> int take(int at, T[] into) { return 1; }
          public static class Lease { public Lease(long millis) {} }
        }""");
  }

  @Test
  void everyLineTakesEffect() throws IOException {
    Compiled t = with(STUB.getBytes(UTF_8));
    assertThat(t.problems()).isEmpty();
    assertThat(t.signature("lib.Pool.take"))
        .isEqualTo("({_ >= 0 && _ < into.length}, .) -> {_ > 0} requires size() > 0");
    assertThat(t.contracts.effects(t.method("lib.Pool.take")).orElseThrow().modifies())
        .containsExactly(DeclaredEffects.RECEIVER, 1);
    assertThat(t.contracts.thrown(t.method("lib.Pool.take")).toString())
        .contains("IllegalStateException");
    assertThat(t.contracts.effects(t.method("lib.Pool.unlisted")).orElseThrow().effects())
        .isEmpty();
    assertThat(t.field("lib.Pool.limit")).isEqualTo("{_ >= -1}");
    assertThat(t.signature("lib.Pool.Lease.<init>")).isEqualTo("({_ > 0}) -> .");
    assertThat(t.signature("java.lang.Math.sqrt")).isEqualTo("(.) -> . requires a >= 0.0");
    assertThat(t.signature("java.lang.Math.toIntExact")).contains("ensures");
  }

  @Test
  void theWayAFileIsSavedDoesNotMatter() throws IOException {
    String expected = with(STUB.getBytes(UTF_8)).signature("lib.Pool.take");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + STUB.replace("\n", "\r\n")).getBytes(UTF_8),
            STUB.replace('\n', '\r').getBytes(UTF_16),
            STUB.getBytes(ISO_8859_1))) {
      Compiled t = with(bytes);
      assertThat(t.problems()).isEmpty();
      assertThat(t.signature("lib.Pool.take")).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      class Poole {}                                          | there is no class lib.Poole
      class Pool { int sise(); }                              | declares no sise(); did you mean size?
      class Pool { int size(int n); }                         | declares no size(int); it has size()
      class Pool { int hashCode(); }                          | write it in java.lang.Object
      class Pool { int size(); int size(); }                  | already declared
      class Pool { @Requirs("true") int size(); }             | did you mean @Requires?
      class Pool { @Fresh int size(); }                       | cannot find the annotation @Fresh
      class Pool { @Requires("limt > 0") int size(); }        | did you mean limit?
      class Pool { @Effects(Effect.STAT) int size(); }        | did you mean STATE?
      class Pool { @Range(form = 1) int size(); }             | did you mean from?
      class Pool { @Range(from = "1") int size(); }           | from
      class Pool { @Range(from = 1 + 1) int size(); }         | cannot evaluate
      class Pool { @Length int size(); }                      | value
      class Pool { int size() }                               | this stub file is not used
      """)
  void aLineThatCannotTakeEffectIsReported(String line, String message) throws IOException {
    List<String> problems =
        with(("package lib;\nimport dev.assay.qual.*;\n" + line).getBytes(UTF_8)).problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).startsWith("[stub] " + folder.resolve("pool.astub") + ":3: ");
    assertThat(problems.get(0)).contains(message);
  }

  @Test
  void anUnreadableFileIsReported() throws IOException {
    assertThat(with("// assay-stub 2\nclass A {}".getBytes(UTF_8)).problems().toString())
        .contains("format 2");
    assertThat(with(new byte[] {0, 1, -1, 80, 75}).problems().toString()).contains("not used");
    assertThat(
            new Compiled(List.of("class T {}"), List.of(), List.of(folder.resolve("absent")))
                .problems()
                .toString())
        .contains("no such stub file");
  }

  @Test
  void aStubForAClassInSourceIsReported() throws IOException {
    assertThat(with("class T {}".getBytes(UTF_8)).problems().toString())
        .contains("T is being compiled");
  }

  @Test
  void annotationsOnAPackageBelongToNoClass() throws IOException {
    Compiled t =
        with(
            """
        import dev.assay.qual.*;
        @Pure package lib;
        class Pool { @Positive int size(); }
        @Other(value = {"package x;", ")"}, nested = @Inner(1)) // A comment.
        @Last
        package
          a;"""
                .getBytes(UTF_8));
    assertThat(t.problems()).isEmpty();
    assertThat(t.signature("lib.Pool.size")).isEqualTo("() -> {_ > 0}");
    assertThat(t.contracts.effects(t.method("lib.Pool.size"))).isEmpty();
  }

  @Test
  void stubsAreReadFromAJar() throws IOException {
    Compiled t = withJar(jar("a/pool.astub", STUB + "class Gone {}"));
    assertThat(t.field("lib.Pool.limit")).isEqualTo("{_ >= -1}");
    List<String> problems = t.problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).contains("stubs.jar!/a/pool.astub:14: there is no class");
  }

  @Test
  void anExtensionMayBeInCapitals() throws IOException {
    Files.writeString(folder.resolve("POOL.ASTUB"), STUB);
    Compiled t = new Compiled(List.of("class T {}"), List.of(folder), List.of(folder));
    assertThat(t.field("lib.Pool.limit")).isEqualTo("{_ >= -1}");
    assertThat(withJar(jar("POOL.ASTUB", STUB)).field("lib.Pool.limit")).isEqualTo("{_ >= -1}");
  }

  @Test
  void aFolderOrFileThatYieldsNoStubIsReported() throws IOException {
    Path stubs = Files.createDirectory(folder.resolve("stubs"));
    String option = "-Astubs=" + stubs;
    assertThat(Assay.compile("class T {}", option).output()).endsWith("holds no .astub file");
    Files.writeString(stubs.resolve("pool.astub.txt"), STUB);
    assertThat(Assay.compile("class T {}", option).output()).endsWith("such as pool.astub.txt");
    Files.writeString(stubs.resolve("pool.astub"), "package lib; // class Pool {}");
    assertThat(Assay.compile("class T {}", option).output()).endsWith("declares no class");
  }

  @Test
  void aDamagedJarIsReportedAndNotUsed() throws IOException {
    byte[] whole = jar("pool.astub", STUB);
    byte[] altered =
        new String(whole, ISO_8859_1).replace("from = -1", "from = 10").getBytes(ISO_8859_1);
    for (byte[] bytes : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), altered)) {
      Compiled t = withJar(bytes);
      assertThat(t.problems().toString()).contains("stubs.jar: this jar is damaged");
      assertThat(t.field("lib.Pool.limit")).isEqualTo(".");
    }
    assertThat(withJar(jar("pool.txt", STUB)).problems().toString()).contains("holds no .astub");
  }

  @Test
  void theFrameworksOwnStubsParse() {
    List<String> problems =
        new Compiled(
                List.of("class T {}"), List.of(), List.of(Assay.locationOf(SourceChecker.class)))
            .problems();
    assertThat(problems.toString()).contains("guieffect/org-eclipse.astub");
    assertThat(problems.stream().filter(problem -> problem.contains("is not used")).toList())
        .isEmpty();
  }

  /** Not compressed, so that a test can alter the text. */
  private static byte[] jar(String name, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private Compiled withJar(byte[] jar) throws IOException {
    Path file = Files.write(folder.resolve("stubs.jar"), jar);
    return new Compiled(List.of("class T {}"), List.of(folder), List.of(file));
  }

  private Compiled with(byte[] stub) throws IOException {
    Files.write(folder.resolve("pool.astub"), stub);
    return new Compiled(List.of("class T {}"), List.of(folder), List.of(folder));
  }
}
