package dev.assay.summary.graph;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Total cycles of which a part is known only from a class file. */
final class StoredTransfersTest {
  private static final String EVEN =
      """
      import dev.assay.qual.*;
      class Even { @Total static boolean is(@NonNegative int n) { return n == 0 || Odd.is(n - 1); } }
      """;
  private static final String ODD =
      """
      import dev.assay.qual.*;
      class Odd { @Total static boolean is(@NonNegative int n) { return n != 0 && Even.is(%s); } }
      """;
  private static final String SIZED =
      """
      import dev.assay.qual.*;
      interface Sized { @Total int size(); @Total default boolean isEmpty() { return size() == 0; } }
      """;

  @TempDir private Path classes;

  @Test
  void oneHalfOfARecursionIsRebuiltAlone() {
    assertThat(compile(EVEN, ODD.formatted("n - 1"))).isEmpty();
    assertThat(compile(ODD.formatted("n - 1"))).isEmpty();
    assertThat(compile(ODD.formatted("n | 1"))).containsExactly("error termination");
  }

  @Test
  void aClassFileThatDoesNotSayMayCallAnyOverride() throws IOException {
    Path source = Files.writeString(classes.resolve("Library.java"), SIZED);
    String path =
        Assay.annotations().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", path, source.toString()))
        .isEqualTo(0);
    assertThat(
            compile(
                "class Loop implements Sized { public int size() { return isEmpty() ? 0 : 1; } }"))
        .containsExactly("error termination");
    assertThat(
            compile(
                "class One implements Sized { public int size() { return 1; } @dev.assay.qual.Total boolean none() { return isEmpty(); } }"))
        .isEmpty();
  }

  private List<String> compile(String... sources) {
    return Assay.compileInto(classes, Stream.of(sources).map(Assay::file).toList()).summary();
  }
}
