package dev.assay.testing;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Every other test trusts the marks, so each way of missing one must be noticed. */
final class MarksTest {
  private static final Marks MARKS = Marks.in("clean\nfault // error: a|b \"x = 0\"\n");
  private static final Message RIGHT = new Message("A.java", 2, "error", "[b] with x = 0");

  @Test
  void theMarkedDiagnosticMatches() {
    assertThat(MARKS.mismatches(List.of(RIGHT))).isEmpty();
  }

  @Test
  void anythingElseDoesNot() {
    assertThat(MARKS.mismatches(List.of())).hasSize(1);
    assertThat(MARKS.mismatches(List.of(RIGHT, RIGHT))).hasSize(1);
    assertThat(mismatches(2, "warning", "[b] with x = 0")).hasSize(1);
    assertThat(mismatches(2, "error", "[c] with x = 0")).hasSize(1);
    assertThat(mismatches(2, "error", "[b] with x = 1")).hasSize(1);
    assertThat(mismatches(1, "error", "[b] with x = 0")).hasSize(2);
  }

  @Test
  void aMarkEchoedByJavacIsNotTheMessage() {
    String output = "dir/A.java:2: error: [b] wrong\nfault // error: a|b \"x = 0\"\n^\n1 error\n";
    assertThat(MARKS.mismatches(new Processes.Exit(1, output).asResult().findings())).hasSize(1);
  }

  private static List<String> mismatches(int line, String kind, String text) {
    return MARKS.mismatches(List.of(new Message("A.java", line, kind, text)));
  }
}
