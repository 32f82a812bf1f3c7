package dev.assay;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Assay proves its own {@code logic} and {@code predicate} packages: their contracts, and every
 * index, division and JDK precondition. Their counters are positions in texts of bounded length,
 * which cannot wrap.
 */
final class OwnMedicineTest {
  @TempDir private Path classes;

  private Result check(UnaryOperator<String> edit) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String name : List.of("logic", "predicate")) {
      try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/assay", name))) {
        for (Path file : files.toList()) {
          String type =
              "dev.assay." + name + "." + file.getFileName().toString().replace(".java", "");
          sources.add(JavaFileObjects.forSourceString(type, edit.apply(Files.readString(file))));
        }
      }
    }
    return Assay.compileInto(
        classes,
        List.of(Assay.locationOf(Nullable.class)),
        sources,
        "-Aassay.safety=error",
        "-Aassay.overflow=ignore",
        "-Aassay.stats");
  }

  @Test
  void everyObligationIsProved() throws IOException {
    Result result = check(UnaryOperator.identity());
    assertWithMessage(result.output()).that(result.summary()).isEmpty();
    assertThat(result.output())
        .containsMatch("assay: [1-9]\\d+ obligations.* 0 methods not analysed");
  }

  @Test
  void aWeakenedGuardIsCaught() throws IOException {
    Result result = check(source -> source.replace("tokens.length - 1)]", "tokens.length)]"));
    assertThat(result.summary()).containsExactly("error index");
  }
}
