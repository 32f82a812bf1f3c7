package dev.assay.lsp;

import dev.assay.incremental.Problem;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** All that the server says unasked. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on the editor's answers.
final class Editor {
  volatile boolean canRefreshHints;
  volatile boolean canShowProgress;
  private int tasks;
  private @Nullable LanguageClient client;

  void connect(LanguageClient connected) {
    client = connected;
  }

  void publish(Document document, List<Problem> problems) {
    LineIndex lines = new LineIndex(document.text());
    List<Diagnostic> all = problems.stream().map(each -> diagnosticOf(each, lines)).toList();
    client()
        .publishDiagnostics(new PublishDiagnosticsParams(document.uri(), all, document.version()));
  }

  void clear(Document document) {
    client().publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
  }

  static Diagnostic diagnosticOf(Problem problem, LineIndex lines) {
    DiagnosticSeverity severity =
        switch (problem.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING, MANDATORY_WARNING -> DiagnosticSeverity.Warning;
          default -> DiagnosticSeverity.Information;
        };
    Diagnostic diagnostic =
        new Diagnostic(
            lines.rangeOf(problem.span()), problem.message(), severity, problem.source());
    if (!problem.key().isEmpty()) {
      diagnostic.setCode(problem.key());
    }
    return diagnostic;
  }

  /** Shows that something slow has begun, until the result is run. */
  Runnable showProgress(String what) {
    if (!canShowProgress) {
      return () -> {};
    }
    Either<String, Integer> token = Either.forLeft("assay-" + ++tasks);
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Assay");
    begin.setMessage(what);
    CompletableFuture<Void> begun =
        client()
            .createProgress(new WorkDoneProgressCreateParams(token))
            .thenRun(
                () -> client().notifyProgress(new ProgressParams(token, Either.forLeft(begin))));
    ProgressParams end = new ProgressParams(token, Either.forLeft(new WorkDoneProgressEnd()));
    return () -> begun.thenRun(() -> client().notifyProgress(end));
  }

  void refreshHints() {
    if (canRefreshHints) {
      client().refreshInlayHints();
    }
  }

  void register(RegistrationParams params) {
    client().registerCapability(params);
  }

  void log(MessageType type, String text) {
    client().logMessage(new MessageParams(type, "assay: " + text));
  }

  void showError(String text) {
    client().showMessage(new MessageParams(MessageType.Error, "assay: " + text));
  }

  private LanguageClient client() {
    return Objects.requireNonNull(client);
  }
}
