package dev.assay.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The diagnostics that an editor gets as files change. */
final class LiveFindingsTest {
  private static final String A = "A.java";
  private static final String B = "B.java";
  private static final String TWO_METHODS =
      """
      class A {
        int first(int x) {
          return x;
        }

        int second(int y) {
          return 100 / y;
        }
      }
      """;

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

  private List<String> open(String name, String text) {
    return editor.marks(name, editor.open(name, text));
  }

  private List<String> edit(String name, String old, String now) {
    return editor.marks(name, editor.edit(name, old, now));
  }

  private List<String> next(String name) {
    return editor.marks(name, editor.diagnostics(name));
  }

  @Test
  void unsavedTextHasExactRanges() throws IOException {
    String name = "dé jà/A.java";
    editor.save(name, "class A {}");
    List<JsonObject> found =
        editor.open(name, "class A {\r\n\tint f(int[] a) {\r\n\t\t/*😀*/ return a[0];\r\n\t}\r\n}");
    assertThat(found).hasSize(1);
    assertThat(found.get(0).get("range").toString())
        .isEqualTo(
            "{\"start\":{\"line\":2,\"character\":16},\"end\":{\"line\":2,\"character\":20}}");
    assertThat(found.get(0).get("severity").getAsInt()).isEqualTo(2);
    assertThat(edit(name, "a[0]", "a.length > 0 ? a[0] : 0")).isEmpty();
    assertThat(edit(name, "> 0", ">= 0")).containsExactly("index: a[0]");
    editor.close(name);
    assertThat(editor.diagnostics(name)).isEmpty();
    assertThat(Files.readString(root.resolve(name))).isEqualTo("class A {}");
  }

  @Test
  void halfWrittenCodeLeavesTheOtherFindings() {
    assertThat(open(A, TWO_METHODS)).containsExactly("division: 100 / y");
    assertThat(edit(A, "return x;", "int z =\n\n    return x;"))
        .containsExactly("javac", "division: 100 / y");
    assertThat(edit(A, "100 / y", "y == 0 ? 0 : 100 / y + 7 % (y - 1)"))
        .containsExactly("javac", "division: 7 % (y - 1)");
    assertThat(edit(A, "int z =", "if (x > missing) {")).contains("division: 7 % (y - 1)");
    assertThat(edit(A, "missing) {", "missing) {}"))
        .containsExactly("javac", "division: 7 % (y - 1)");
    assertThat(edit(A, "class A {", "clas A {")).contains("division: 7 % (y - 1)");
  }

  @Test
  void aFileThatIsOpenedBrokenIsStillChecked() {
    assertThat(open(A, TWO_METHODS.replace("return x;", "if (x > 0) { return x +")))
        .contains("division: 100 / y");
    String unknown = "import no.Such;\n" + TWO_METHODS.replace("A {", "B { Such field;");
    assertThat(open(B, unknown)).containsExactly("javac", "javac", "division: 100 / y");
  }

  @Test
  void nothingIsAssumedOfABrokenBody() {
    String text =
        """
        class A {
          private static int size() { return 1 + ; }
          int share() { return 100 / size(); }
        }
        """;
    assertThat(open(A, text)).containsExactly("javac", "division: 100 / size()");
  }

  @Test
  void onlyTheNewestOfManyEditsIsAnswered() {
    editor.type(A, "", editor.open(A, "").isEmpty() ? TWO_METHODS : "");
    for (int i = 0; i < 50; i++) {
      editor.type(A, "return x", "return x + 1");
    }
    assertThat(edit(A, "100 / y", "7 / y")).containsExactly("division: 7 / y");
    assertThat(editor.unreadVersions().size()).isLessThan(50);
  }

  @Test
  void anUnsavedContractRechecksItsOpenUsers() throws IOException {
    String bank = "import dev.assay.qual.*; class A { static void pay(int amount) {} }";
    editor.save(A, bank);
    assertThat(open(B, "class B { void f() { A.pay(0); } }")).isEmpty();
    assertThat(open(A, bank)).isEmpty();
    assertThat(edit(A, "int amount", "@Positive int amount")).isEmpty();
    assertThat(next(B)).containsExactly("argument: 0");
    editor.close(A);
    assertThat(next(B)).isEmpty();
  }

  @Test
  void whatIsInferredFollowsAChangeThroughAClosedFile() throws IOException {
    editor.save(
        "M.java", "class M { static final int N = A.N; static int size() { return A.size(); } }");
    String first = "class A { static final int N = 2; static int size() { return 3; } }";
    assertThat(open(A, first)).isEmpty();
    assertThat(open(B, "class B { int f() { return 1 / M.size(); } int g() { return 2 / M.N; } }"))
        .isEmpty();
    assertThat(edit(A, "return 3", "return 4")).isEmpty();
    assertThat(edit(A, "N = 2", "N = 0")).isEmpty();
    assertThat(next(B)).containsExactly("division: 2 / M.N");
    assertThat(edit(A, "return 4", "return 0")).isEmpty();
    assertThat(next(B)).containsExactly("division: 1 / M.size()", "division: 2 / M.N");
  }

  @Test
  void aClosedFileThatAnEditBreaksRecoversWithIt() throws IOException {
    editor.save("M.java", "class M { static int size() { return A.three(); } }");
    String text = "class A { static int tree() { return 3; } int f() { return 1 / M.size(); } }";
    assertThat(open(A, text)).containsExactly("division: 1 / M.size()");
    assertThat(edit(A, "tree", "three")).isEmpty();
    assertThat(edit(A, "return 3", "return 4")).isEmpty();
    assertThat(edit(A, "return 4", "return 0")).containsExactly("division: 1 / M.size()");
  }

  @Test
  void aBrokenOrDeletedFileIsSurvived() throws IOException {
    Path other =
        editor.save(
            A, "class A { static void pay(@dev.assay.qual.Positive int amount) { int x = ; } }");
    String text = "class B {\n  void f() { A.pay(0); }\n  int g(int y) { return 1 / y; }\n}";
    assertThat(open(B, text)).containsExactly("argument: 0", "division: 1 / y");
    Files.delete(other);
    editor.diskChanged();
    List<JsonObject> found = editor.diagnostics(B);
    assertThat(editor.marks(B, found)).containsExactly("javac", "division: 1 / y");
    assertThat(found.get(0).get("message").getAsString()).contains("cannot find symbol");
  }

  @Test
  void ofTwoClassesOfOneNameTheNearerCounts() throws IOException {
    editor.save("one/A.java", "class A { static int size() { return 1; } }");
    editor.save("two/A.java", "class A { static int size() { return 0; } }");
    String text = "class B { int f() { return 1 / A.size(); } }";
    assertThat(open("one/B.java", text)).isEmpty();
    assertThat(open("two/B.java", text)).containsExactly("division: 1 / A.size()");
    assertThat(edit("one/B.java", "1 /", "2 /")).isEmpty();
  }

  @Test
  void aPackagesAnnotationsApply() throws IOException {
    editor.save("p/package-info.java", "@dev.assay.qual.Checked package p;");
    List<JsonObject> found = editor.open("p/A.java", "package p;\n" + TWO_METHODS);
    assertThat(found.get(0).get("severity").getAsInt()).isEqualTo(1);
  }
}
