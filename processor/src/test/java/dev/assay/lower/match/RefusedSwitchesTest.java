package dev.assay.lower.match;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import org.junit.jupiter.api.Test;

final class RefusedSwitchesTest {
  private static Result compile(String arms) {
    return Assay.compile(
        """
        class Paint {
          enum Color { RED, GREEN, BLUE }
          int code(Color c) { return switch (c) { %s }; }
        }
        """
            .formatted(arms));
  }

  @Test
  void javacsErrorGainsANoteWithTheMissingCases() {
    Result result = compile("case GREEN -> 1;");
    assertThat(result.findings()).hasSize(1);
    assertThat(result.output()).contains("Paint.java:3: note: [exhaustive] missing: RED, BLUE");
  }

  @Test
  void aCompleteSwitchGetsNoNote() {
    assertThat(compile("case RED, GREEN, BLUE -> 1;").output()).isEmpty();
  }

  @Test
  void aSwitchThatJavacCannotReadGetsOnlyJavacsError() {
    Result result = compile("case PINK -> 1;");
    assertThat(result.succeeded()).isFalse();
    assertThat(result.output()).doesNotContain("[exhaustive]");
    assertThat(result.output()).doesNotContain("[internal]");
  }
}
