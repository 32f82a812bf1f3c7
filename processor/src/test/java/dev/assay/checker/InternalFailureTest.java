package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeScanner;
import dev.assay.AssayChecker;
import dev.assay.testing.Assay;
import dev.assay.testing.Message;
import java.io.IOException;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

final class InternalFailureTest {
  /** Takes the target from each {@code break}, as a faulty compiler plugin might. */
  private static final class Vandal extends TreeScanner implements TaskListener {
    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        scan((JCTree) event.getCompilationUnit());
      }
    }

    @Override
    public void visitBreak(JCTree.JCBreak tree) {
      tree.target = null;
    }
  }

  @Test
  void theMethodIsNamedAndCountedAndTheRestIsChecked() throws IOException {
    String source =
        """
        class A {
          static void broken() { while (true) { share(0); break; } }
          static int other() { return share(1); }
          private static int share(int parts) { return 1 / parts; }
        }
        """;
    List<String> messages =
        vandalised(source, "-Aassay.stats").stream().map(Message::text).toList();
    assertThat(messages).hasSize(3);
    assertThat(messages.get(0))
        .startsWith("[internal] Assay failed on A.broken(), which is not analysed");
    // The call in the lost method is unseen, so nothing may be inferred from the other one.
    assertThat(messages.get(1)).startsWith("[division]");
    assertThat(messages.get(2)).contains("1 methods not analysed");
  }

  @Test
  void aFailureWhileSummarisingIsReportedThoughNothingIsChecked() throws IOException {
    String source = "class A { static void broken() { while (true) { break; } } }";
    List<Message> messages = vandalised(source, "-Aassay.safety=off");
    assertThat(messages.stream().map(Message::kind).toList()).containsExactly("warning");
    assertThat(messages.get(0).text())
        .startsWith("[internal] Assay failed on A.broken(), so it infers less");
    assertThat(
            vandalised(source, "-Aassay.safety=off", "-Aassay.recheck").stream()
                .filter(each -> each.key().equals("internal"))
                .map(Message::kind)
                .toList())
        .containsExactly("error");
  }

  private static List<Message> vandalised(String source, String... options) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null, null, diagnostics, List.of(options), null, List.of(Assay.file(source)));
    task.setProcessors(List.of(new AssayChecker()));
    task.addTaskListener(new Vandal());
    task.analyze();
    return diagnostics.getDiagnostics().stream().map(Assay::messageOf).toList();
  }
}
