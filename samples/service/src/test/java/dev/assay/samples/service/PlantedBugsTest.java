package dev.assay.samples.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.assay.AssayChecker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.annotation.processing.Processor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles one class of the service with a bug in it, against the class files of the others. */
class PlantedBugsTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/assay/samples/service");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          money/Amounts          | whole.signum() == 0             | part.signum() == 0        | library
          money/Amounts          | i < weights.size() - 1          | i <= weights.size()       | library
          catalog/Catalog        | columns.length == COLUMNS       | columns.length <= COLUMNS | index
          catalog/Catalog        | price.signum() > 0              | price.signum() >= 0       | argument
          stock/StockService     | level.getReserved() >= quantity | level.getReserved() > 0   | argument
          order/Order            | Assert.notEmpty(lines           | Assert.notNull(lines      | library
          support/PageRequest    | pair.length > 1                 | pair.length > 0           | index
          billing/BillingService | total.signum() > 0              | total.signum() >= 0       | argument
          """)
  void aWrongVersionFails(String file, String right, String wrong, String key) throws Exception {
    String source = Files.readString(SOURCES.resolve(file + ".java"));
    assertThat(source).contains(right);

    Compilation compilation =
        Compiler.javac()
            .withProcessors(new AssayChecker(), lombok())
            .withOptions("-Aassay.safety=error")
            .compile(
                JavaFileObjects.forSourceString(
                    file.replace('/', '.'), source.replace(right, wrong)));

    assertThat(compilation.errors())
        .anyMatch(error -> error.getMessage(Locale.ROOT).contains("[" + key + "]"));
  }

  /** Lombok's processor is not public. */
  private static Processor lombok() throws ReflectiveOperationException {
    return Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
        .asSubclass(Processor.class)
        .getConstructor()
        .newInstance();
  }
}
