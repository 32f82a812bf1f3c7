package dev.assay.report;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.assay.finding.Help;
import dev.assay.finding.SourceEdit;
import dev.assay.testing.Assay;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Where an annotation and its import go. */
final class AnnotationEditsTest {
  private static final String IMPORT = "import dev.assay.qual.NonEmpty;\n";

  /** The declarations named {@code it} in a source. */
  private record Marked(String source, AnnotationEdits edits, List<TreePath> declarations) {
    static Marked in(String source) throws IOException {
      List<String> options = List.of("-proc:none", "-cp", Assay.annotations().get(0).toString());
      JavacTask task =
          (JavacTask)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(null, null, unused -> {}, options, null, List.of(Assay.file(source)));
      CompilationUnitTree unit = task.parse().iterator().next();
      task.analyze();
      List<TreePath> found = new ArrayList<>();
      new TreePathScanner<Void, Void>() {
        @Override
        public Void scan(Tree tree, Void unused) {
          if ((tree instanceof VariableTree variable && variable.getName().contentEquals("it"))
              || (tree instanceof MethodTree method && method.getName().contentEquals("it"))) {
            found.add(new TreePath(getCurrentPath(), tree));
          }
          return super.scan(tree, unused);
        }
      }.scan(new TreePath(unit), null);
      return new Marked(
          source, new AnnotationEdits(Trees.instance(task), new SourceFiles()), found);
    }

    List<Optional<Help>> refined() {
      return declarations.stream().map(each -> edits.refine(each, "@NonEmpty")).toList();
    }

    String applied() {
      return SourceEdit.apply(
          source, refined().stream().flatMap(each -> each.orElseThrow().edits().stream()).toList());
    }
  }

  @Test
  void aRefinementGoesOnTheOutermostType() throws IOException {
    String wanted =
        """
        class A {
          private final @NonEmpty String it = "a";
          void a(final String @NonEmpty [] it) {}
          void b(int @NonEmpty [][] it) {}
          void c(String @NonEmpty ... it) {}
          void d(int[] it @NonEmpty []) {}
          void e(java.util.@NonEmpty List<int[]> it) {}
          void f(int /* [ */ @dev.assay.qual.Refined("_[0] > 0") @NonEmpty [] it) {}
          byte @NonEmpty [] it(int x) { return new byte[1]; }
        }
        """;
    Marked marked = Marked.in(wanted.replaceAll("(?<=\\w) @NonEmpty (?=[\\[.])|@NonEmpty ", ""));
    assertThat(marked.applied()).isEqualTo(IMPORT + wanted);
    assertThat(marked.refined().stream().map(each -> each.orElseThrow().text()).toList())
        .containsAtLeast(
            "String @NonEmpty [] it",
            "int[] it @NonEmpty []",
            "java.util.@NonEmpty List<int[]> it",
            "byte @NonEmpty [] it(...)");
  }

  @Test
  void anImportKeepsTheOrderAndTheLineEnds() throws IOException {
    String body = "class A { void f(%sString it) {} }";
    String plain = body.formatted("");
    String refined = body.formatted("@NonEmpty ");
    assertThat(Marked.in("package p;\r\n\r\n" + plain).applied())
        .isEqualTo("package p;\r\n\r\nimport dev.assay.qual.NonEmpty;\r\n\r\n" + refined);
    assertThat(Marked.in("import java.util.List;\n" + plain).applied())
        .isEqualTo(IMPORT + "import java.util.List;\n" + refined);
    assertThat(Marked.in("import dev.assay.qual.*;\n" + plain).applied())
        .isEqualTo("import dev.assay.qual.*;\n" + refined);
  }

  @Test
  void aNameThatIsTakenIsQualified() throws IOException {
    assertThat(Marked.in("class A { void f(String it) {} } class NonEmpty {}").applied())
        .isEqualTo("class A { void f(@dev.assay.qual.NonEmpty String it) {} } class NonEmpty {}");
  }

  @Test
  void aDeclarationWithoutATypeOfItsOwnTakesNone() throws IOException {
    assertThat(Marked.in("class A { String it, other; }").refined())
        .containsExactly(Optional.empty());
    assertThat(Marked.in("record A(String it) { A {} }").refined()).contains(Optional.empty());
  }

  @Test
  void aGuardGetsALineOfItsOwn() throws IOException {
    Marked marked = Marked.in("class A {\n\t/** Doc. */\n\tpublic void it(int x) {}\n}");
    Help help = marked.edits().annotate(marked.declarations().get(0), "@Requires(\"x > 0\")").get();
    assertThat(SourceEdit.apply(marked.source(), help.edits()))
        .endsWith("\t/** Doc. */\n\t@Requires(\"x > 0\")\n\tpublic void it(int x) {}\n}");
  }
}
