package dev.assay.lsp;

import dev.assay.report.Catalogue;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The server's life from {@code initialize} to {@code exit}, and its folders. */
final class AssayServer implements LanguageServer, AutoCloseable {
  private static final String WATCHED = "**/{*.java,*.astub,pom.xml,assay.args}";

  private final Editor editor = new Editor();
  private final Projects projects = new Projects(editor);
  private final Scheduler scheduler = new Scheduler(projects, editor);
  private Runnable onExit = () -> {};
  private boolean isInitialized;
  private boolean isShutDown;
  private boolean canWatchFiles;

  void connect(LanguageClient client, Runnable exit) {
    editor.connect(client);
    onExit = exit;
    scheduler.start();
  }

  boolean isShutDown() {
    return isShutDown;
  }

  /** Why a request cannot be made at this time, if it cannot. */
  @Nullable ResponseError refusalOf(String method) {
    if (isShutDown) {
      return new ResponseError(ResponseErrorCode.InvalidRequest, "the server is shut down", null);
    }
    return isInitialized || method.equals("initialize")
        ? null
        : new ResponseError(ResponseErrorCode.ServerNotInitialized, "send initialize first", null);
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors still give only the root's URI.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Stream.concat(
            Stream.ofNullable(params.getRootUri()),
            Stream.ofNullable(params.getWorkspaceFolders())
                .flatMap(List::stream)
                .map(WorkspaceFolder::getUri))
        .forEach(projects::addRoot);
    ClientCapabilities all =
        Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
    editor.canShowProgress =
        all.getWindow() != null && Boolean.TRUE.equals(all.getWindow().getWorkDoneProgress());
    WorkspaceClientCapabilities can = all.getWorkspace();
    if (can != null) {
      canWatchFiles =
          can.getDidChangeWatchedFiles() != null
              && Boolean.TRUE.equals(can.getDidChangeWatchedFiles().getDynamicRegistration());
      editor.canRefreshHints =
          can.getInlayHint() != null && Boolean.TRUE.equals(can.getInlayHint().getRefreshSupport());
    }
    isInitialized = true;
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("assay", Catalogue.version())));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities all = new ServerCapabilities();
    all.setTextDocumentSync(sync);
    all.setWorkspace(new WorkspaceServerCapabilities(folders));
    all.setHoverProvider(true);
    all.setInlayHintProvider(true);
    all.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    all.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
    return all;
  }

  @Override
  public void initialized(InitializedParams params) {
    if (canWatchFiles) {
      var watchers = List.of(new FileSystemWatcher(Either.forLeft(WATCHED)));
      editor.register(
          new RegistrationParams(
              List.of(
                  new Registration(
                      "assay.files",
                      "workspace/didChangeWatchedFiles",
                      new DidChangeWatchedFilesRegistrationOptions(watchers)))));
    }
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    onExit.run();
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentService(scheduler, editor);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        scheduler.diskChanged();
      }

      @Override
      public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(each -> projects.removeRoot(each.getUri()));
        params.getEvent().getAdded().forEach(each -> projects.addRoot(each.getUri()));
        scheduler.diskChanged();
      }
    };
  }

  @Override
  public void close() {
    scheduler.close();
  }
}
