package dev.assay.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Notices;
import java.io.IOException;
import org.junit.jupiter.api.Test;

final class NoticesIT {
  private static final String JAR = System.getProperty("assay.jar");

  @Test
  void theJarHasItsOwnNoticesAndTheProcessors() throws IOException {
    Notices notices = Notices.in(JAR);
    assertThat(notices.text()).contains(":org.eclipse.lsp4j:");
    assertThat(notices.text()).containsMatch("Copyright .* Philipp Ruemmer");
    notices.assertNamedInReadme();
  }

  @Test
  void licenceFilesOfOneNameAreAllKept() throws IOException {
    String licences = Notices.in(JAR, "META-INF/LICENSE").text();
    assertThat(licences).contains("The GNU General Public License");
    assertThat(licences).contains("Checker Framework qualifiers");
  }
}
