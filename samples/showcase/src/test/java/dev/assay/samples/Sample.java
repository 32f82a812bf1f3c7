package dev.assay.samples;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.assay.AssayChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A sample's source, into which a test plants bugs. */
public final class Sample {
  private final Class<?> type;

  private Sample(Class<?> type) {
    this.type = type;
  }

  public static Sample of(Class<?> topLevelClass) {
    return new Sample(topLevelClass);
  }

  /** Asserts that replacing {@code right} by {@code wrong} gives an error with this key. */
  public void assertCaught(String right, String wrong, String key) throws IOException {
    String source =
        Files.readString(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"));
    assertWithMessage("the text to replace").that(source).contains(right);
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new AssayChecker())
            .compile(JavaFileObjects.forSourceString(type.getName(), source.replace(right, wrong)));
    assertThat(compilation).hadErrorContaining("[" + key + "]");
  }
}
