package dev.assay.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.lsp.ScriptedEditor.objects;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hover, inlay hints, quick fixes and completion. */
final class AssistanceTest {
  private static final String A = "A.java";

  @TempDir private Path root;
  private ScriptedEditor editor;

  @BeforeEach
  void start() throws IOException {
    editor = ScriptedEditor.in(root);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  private String hover(String marked) {
    JsonElement hover = editor.askAt("hover", A, marked);
    return hover.isJsonNull()
        ? ""
        : hover.getAsJsonObject().getAsJsonObject("contents").get("value").getAsString();
  }

  private List<String> completions(String marked) {
    return objects(editor.askAt("completion", A, marked)).stream()
        .map(each -> each.get("label").getAsString())
        .toList();
  }

  private List<JsonObject> fixes(String marked) {
    return objects(editor.askAt("codeAction", A, marked));
  }

  @Test
  void hoverShowsWhatHoldsAtThatPlace() {
    editor.open(
        A,
        """
        import dev.assay.qual.*;
        class A {
          @NonNegative int count;
          void touch() { count = 0; }
          int f(@NonNegative int n, int @NonEmpty [] a) {
            if (n < 10) { System.out.println(n); }
            if (count > 5) { int before = count; touch(); int after = count; }
            for (int i = 0; i < a.length; i++) { a[i] = 0; }
            return n;
          }
        }
        """);
    assertThat(hover("println(|n)")).contains("@Refined(\"_ >= 0\") int n");
    assertThat(hover("println(|n)")).contains("n < 10");
    assertThat(hover("return |n")).doesNotContain("10");
    assertThat(hover("[] |a)")).contains("int @Refined(\"len(_) > 0\") [] a");
    assertThat(hover("a[|i]").lines().map(line -> line.replace("known:", "").strip()).toList())
        .containsAtLeast("i >= 0", "i < a.length");
    assertThat(hover("before = |count")).contains("count > 5");
    assertThat(hover("after = |count")).doesNotContainMatch("(?m) count > 5");
    assertThat(hover("|return n")).isEmpty();
    editor.edit(A, "count = 0;", "\n\ncount = ");
    assertThat(hover("println(|n)")).contains("n < 10");
  }

  @Test
  void hoverShowsContractsAndHoles() throws IOException {
    editor.save(
        "B.java",
        """
        class B {
          @dev.assay.qual.Requires("b > 0") static int divide(int a, int b) { return a / b; }
          static void say() { System.out.println(); }
        }
        """);
    editor.open(
        A,
        """
        import dev.assay.qual.*;
        class A {
          void spin() { B.say(); while (true) { B.divide("a".repeat(2).length(), 1); } }
          @Positive int next(@NonNegative int n) { return Proof.hole(); }
        }
        """);
    assertThat(hover("B.|divide"))
        .isEqualTo(
            """
            ```java
            @Requires("b > 0")
            int divide(int a, int b)
            ```
            ```text
            effects: none, so it is pure (inferred)
            total:   yes (inferred)
            ```
            """);
    assertThat(hover("B.|say")).containsMatch("effects: .*IO");
    assertThat(hover("void |spin")).contains("total:   not proved");
    assertThat(hover(".|repeat")).contains("@Requires(\"count >= 0\")");
    assertThat(hover("Proof.|hole")).containsMatch("goal: +@Refined\\(\"_ > 0\"\\) int");
  }

  @Test
  void aLoopShowsItsInferredInvariant() {
    String text =
        """
        class A {
          void f(int[] a) {
            for (int i = 0; i < a.length; i++) {
              a[i] = 0;
            }
          }
        }
        """;
    editor.open(A, text);
    var range =
        Map.of(
            "start", ScriptedEditor.position(text, 0),
            "end", ScriptedEditor.position(text, text.length()));
    var params = Map.of("textDocument", Map.of("uri", editor.uri(A)), "range", range);
    List<JsonObject> hints =
        objects(ScriptedEditor.result(editor.request("textDocument/inlayHint", params)));
    assertThat(hints).hasSize(1);
    assertThat(hints.get(0).get("position").toString()).isEqualTo("{\"line\":2,\"character\":40}");
    assertThat(hints.get(0).get("label").getAsString()).containsMatch("^invariant .*i >= 0");
  }

  @Test
  void eachFixCompilesAndRemovesItsFinding() {
    editor.open(
        A,
        """
        class A {
        	String first(String[] args) { return args[0]; }
        	@SuppressWarnings("unused")
        	int share(int[] a, int n) { return a[1] / n; }
        	int local(int n) {
        		int rest = 9 % n;
        		return rest;
        	}
        }
        """
            .replace("\n", "\r\n"));
    assertThat(fixes("|class")).isEmpty();
    JsonObject help = fixes("args|[0]").get(0);
    assertThat(help.get("title").getAsString()).isEqualTo("Write String @NonEmpty [] args");
    assertThat(editor.marks(A, editor.apply(A, help)))
        .containsExactly("index: a[1]", "division: a[1] / n", "division: 9 % n");
    for (String place : List.of("/ |n", "a[|1]", "9 |% n")) {
      List<JsonObject> fixes = fixes(place);
      List<JsonObject> left = editor.apply(A, fixes.get(fixes.size() - 1));
      assertThat(left).hasSize(place.startsWith("/") ? 2 : place.startsWith("a") ? 1 : 0);
    }
    assertThat(editor.text(A)).contains("({\"unused\", \"assay:division\", \"assay:index\"})");
    assertThat(editor.text(A))
        .contains("\t\t@SuppressWarnings(\"assay:division\")\r\n\t\tint rest");
  }

  @Test
  void namesCompleteInsideAPredicateOnly() {
    editor.open(
        A,
        """
        import dev.assay.qual.*;
        import java.util.List;
        @Invariant("cou")
        class A {
          private int count;
          static final int LIMIT = 9;
          @Requires(value = "names.si", message = "nam")
          @Ensures("res")
          static int f(List<String> names, @Refined("_.is") String s, @IndexFor("na") int i) {
            return "na".length();
          }
          record R(int lo, @Refined("_ > l") int hi) {}
          void g(int wanted) {}
        }
        """);
    assertThat(completions("\"cou|")).containsAtLeast("count", "LIMIT", "len");
    assertThat(completions("\"res|")).containsAtLeast("result", "names", "old", "LIMIT");
    assertThat(completions("\"res|")).containsNoneOf("count", "_");
    assertThat(completions("names.si|")).containsAtLeast("size", "isEmpty");
    assertThat(completions("names.si|")).containsNoneOf("add", "names");
    assertThat(completions("_.is|")).contains("isEmpty");
    assertThat(completions("For(\"na|")).contains("names");
    assertThat(completions("_ > l|")).containsAtLeast("lo", "_");
    assertThat(completions("\"nam|\"")).isEmpty();
    assertThat(completions("return \"na|")).isEmpty();
    assertThat(completions("|return")).isEmpty();
    editor.edit(A, "  void g", "  @Requires(\"wan\n  void g");
    assertThat(completions("\"wan|")).containsAtLeast("wanted", "count");
  }
}
