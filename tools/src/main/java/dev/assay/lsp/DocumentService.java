package dev.assay.lsp;

import dev.assay.incremental.IncrementalBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Takes the editor's messages about documents, and hands the work on. */
record DocumentService(Scheduler scheduler, Editor editor) implements TextDocumentService {
  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    sourceAt(item.getUri())
        .ifPresentOrElse(
            file ->
                scheduler.update(
                    new Document(item.getUri(), file, item.getVersion(), item.getText())),
            () -> editor.log(MessageType.Info, item.getUri() + " is no Java file to check"));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    Integer version = params.getTextDocument().getVersion();
    Optional<Path> file = sourceAt(uri);
    Optional<Document> old = file.flatMap(scheduler::document);
    if (old.isPresent()) {
      int next = version == null ? old.get().version() + 1 : version;
      scheduler.update(old.get().after(params.getContentChanges(), next));
    } else if (file.isPresent()) {
      editor.log(MessageType.Error, "a change is ignored, for " + uri + " is not open");
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    scheduler.diskChanged();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    sourceAt(params.getTextDocument().getUri())
        .flatMap(scheduler::document)
        .ifPresent(scheduler::remove);
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return on(
        params.getTextDocument(),
        document ->
            scheduler.submit(document, checked -> Hovers.at(checked, params.getPosition())));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return on(
        params.getTextDocument(),
        document ->
            scheduler.submit(document, checked -> InlayHints.in(checked, params.getRange())));
  }

  /** Editors ask at each move of the cursor, so this waits for nothing but the findings. */
  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return on(
        params.getTextDocument(),
        document -> {
          QuickFixes fixes = new QuickFixes(document, params);
          return scheduler
              .problemsOf(document)
              .map(problems -> CompletableFuture.completedFuture(fixes.of(problems)))
              .orElseGet(
                  () ->
                      scheduler.submit(document, checked -> fixes.of(checked.report().problems())));
        });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return on(
        params.getTextDocument(),
        document -> {
          Optional<Completions> inString = Completions.at(document.text(), params.getPosition());
          return inString.isEmpty()
              ? CompletableFuture.completedFuture(Either.forLeft(List.of()))
              : scheduler.submit(
                  document, checked -> Either.forLeft(inString.get().items(checked)));
        });
  }

  /** Of what is no Java file there is nothing to say. */
  private <T> CompletableFuture<T> on(
      TextDocumentIdentifier id, Function<Document, CompletableFuture<T>> request) {
    Optional<Path> file = sourceAt(id.getUri());
    if (file.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    ResponseError closed =
        new ResponseError(ResponseErrorCode.InvalidParams, id.getUri() + " is not open", null);
    return scheduler
        .document(file.get())
        .map(request)
        .orElseGet(() -> CompletableFuture.failedFuture(new ResponseErrorException(closed)));
  }

  private static Optional<Path> sourceAt(String uri) {
    return Document.fileAt(uri).filter(IncrementalBuild::canCheck);
  }
}
