package dev.assay;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.CaseFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * AutoValue's sources are generated and checked in the same run as the classes that ask for them.
 */
final class AutoValueTest {
  @Test
  void callersGetTheFindingsAndGeneratedSourcesGetNone(@TempDir Path classes) throws IOException {
    Path folder = Path.of("src/test/resources/autovalue");
    assertThat(new CaseFolder(folder, classes).mismatches(folder.resolve("Values.java"))).isEmpty();
  }
}
