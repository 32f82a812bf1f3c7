package dev.assay.solve.smt;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failures that need another platform. {@code SolversTest} provokes the others. */
final class Z3LoadFailureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          libz3.so: failed to map segment from shared object      | not mounted noexec
          libz3.so: libc.so.6: version GLIBC_2.34 not found       | needs glibc 2.34
          libz3.so: Error loading shared library libstdc++.so.6   | needs glibc 2.34
          libz3.dll: something else | The cause is java.lang.UnsatisfiedLinkError: libz3.dll: something else
          """)
  void theNoteFollowsTheLoadersMessage(String message, String note) {
    Throwable failure = new IllegalStateException("outer", new UnsatisfiedLinkError(message));
    assertThat(Z3LoadFailure.explain(failure)).contains(note);
  }
}
