package dev.assay.lsp;

import dev.assay.incremental.FileReport;
import dev.assay.incremental.IncrementalBuild;
import dev.assay.incremental.Problem;
import dev.assay.project.ProjectException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the open documents, and does all the work on them on one thread: edited documents first,
 * then requests, then the other documents that the edits may bear on. An edit cancels what is
 * running.
 */
final class Scheduler implements AutoCloseable {
  private static final long STACK_BYTES = 64L << 20;
  private static final long MOST_MILLIS_TO_STOP = 2_000;

  private final Projects projects;
  private final Editor editor;
  private final Thread thread = new Thread(null, this::work, "assay-lsp", STACK_BYTES);
  private final Map<Path, Document> documents = new HashMap<>();

  /** What was last published for each document's present version. */
  private final Map<Path, List<Problem>> published = new HashMap<>();

  private final Deque<Path> edited = new ArrayDeque<>();
  private final Deque<Request<?>> requests = new ArrayDeque<>();
  private final Set<Path> affected = new LinkedHashSet<>();
  private long events;
  private volatile long edits;
  private volatile boolean isClosed;

  /** A request's work. */
  interface Question<T> {
    @Nullable T ask(CheckedDocument checked) throws ProjectException;
  }

  private record Request<T>(Document document, Question<T> question, CompletableFuture<T> answer) {}

  /** The state in which one piece of work starts. */
  private record Turn(
      Document document,
      Optional<Request<?>> request,
      List<Document> open,
      long events,
      BooleanSupplier isCancelled) {}

  Scheduler(Projects projects, Editor editor) {
    this.projects = projects;
    this.editor = editor;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  synchronized Optional<Document> document(Path file) {
    return Optional.ofNullable(documents.get(file));
  }

  /** Takes a document that is newly opened or edited. */
  synchronized void update(Document document) {
    if (documents.put(document.file(), document) != null) {
      edits = edits + 1;
    }
    published.remove(document.file());
    edited.remove(document.file());
    edited.addFirst(document.file());
    diskChanged();
  }

  synchronized void remove(Document document) {
    documents.remove(document.file());
    published.remove(document.file());
    edited.remove(document.file());
    affected.remove(document.file());
    editor.clear(document);
    diskChanged();
  }

  synchronized void diskChanged() {
    events++;
    affected.addAll(documents.keySet());
    notifyAll();
  }

  /** The problems of a document, if they are known already. */
  synchronized Optional<List<Problem>> problemsOf(Document document) {
    return Optional.ofNullable(published.get(document.file()));
  }

  /** Asks a question once the document has been checked. */
  synchronized <T> CompletableFuture<T> submit(Document document, Question<T> question) {
    Request<T> request = new Request<>(document, question, new CompletableFuture<>());
    requests.add(request);
    notifyAll();
    return request.answer();
  }

  private void work() {
    try {
      for (Turn turn = next(); turn != null; turn = next()) {
        take(turn);
      }
    } catch (InterruptedException | JsonRpcException closed) {
      // The editor has gone, so nobody waits for an answer.
    } finally {
      projects.close();
    }
  }

  private synchronized @Nullable Turn next() throws InterruptedException {
    while (!isClosed) {
      if (!edited.isEmpty()) {
        return turnOf(edited.remove(), Optional.empty());
      } else if (!requests.isEmpty()) {
        Request<?> request = requests.remove();
        if (isCurrent(request.document())) {
          return turnOf(request.document().file(), Optional.of(request));
        }
        fail(request, ResponseErrorCode.ContentModified, "the document has changed");
      } else if (!affected.isEmpty()) {
        return turnOf(affected.iterator().next(), Optional.empty());
      } else {
        wait();
      }
    }
    return null;
  }

  private Turn turnOf(Path file, Optional<Request<?>> request) {
    affected.remove(file);
    long editsBefore = edits;
    return new Turn(
        document(file).orElseThrow(),
        request,
        List.copyOf(documents.values()),
        events,
        () -> edits != editsBefore || isClosed);
  }

  private void take(Turn turn) {
    Document document = turn.document();
    Runnable endProgress =
        projects.knows(document.file())
            ? () -> {}
            : editor.showProgress(
                "checking " + document.file().getFileName() + " and what it uses");
    try {
      IncrementalBuild build = projects.buildOf(document.file(), turn.open(), turn.events());
      Optional<FileReport> known = build.currentReport(document.file());
      FileReport report =
          known.isPresent()
              ? known.get()
              : build.check(
                  document.file(),
                  turn.isCancelled(),
                  soFar -> publish(document, soFar.problems()));
      boolean isRecheck = known.isEmpty() && problemsOf(document).isPresent();
      publish(document, report.problems());
      if (isRecheck) {
        editor.refreshHints();
      }
      turn.request().ifPresent(request -> answer(request, report, build, turn.isCancelled()));
    } catch (CancellationException superseded) {
      postpone(turn);
    } catch (IOException | ProjectException e) {
      giveUp(turn, String.valueOf(e.getMessage()));
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
      giveUp(turn, "Assay failed: " + e);
    } finally {
      endProgress.run();
    }
  }

  private static <T> void answer(
      Request<T> request, FileReport report, IncrementalBuild build, BooleanSupplier isCancelled) {
    CompletableFuture<T> answer = request.answer();
    BooleanSupplier isUnwanted = () -> answer.isDone() || isCancelled.getAsBoolean();
    try {
      answer.complete(
          request
              .question()
              .ask(new CheckedDocument(request.document(), report, build, isUnwanted)));
    } catch (CancellationException e) {
      fail(request, ResponseErrorCode.ContentModified, "a document has changed");
    } catch (ProjectException | RuntimeException e) {
      fail(request, ResponseErrorCode.RequestFailed, "Assay cannot answer: " + e.getMessage());
    }
  }

  /** The edit that cancelled a turn has marked every document as affected. */
  private synchronized void postpone(Turn turn) {
    turn.request().ifPresent(requests::addFirst);
  }

  private void giveUp(Turn turn, String reason) {
    publish(turn.document(), List.of(Problem.obstacle(reason)));
    turn.request().ifPresent(request -> fail(request, ResponseErrorCode.RequestFailed, reason));
  }

  private static void fail(Request<?> request, ResponseErrorCode code, String reason) {
    request
        .answer()
        .completeExceptionally(new ResponseErrorException(new ResponseError(code, reason, null)));
  }

  /** Each version gets an answer, and after that only changes are sent. */
  private synchronized void publish(Document document, List<Problem> problems) {
    if (isCurrent(document) && !problems.equals(published.put(document.file(), problems))) {
      editor.publish(document, problems);
    }
  }

  private synchronized boolean isCurrent(Document document) {
    return !isClosed && document.equals(documents.get(document.file()));
  }

  @Override
  public void close() {
    synchronized (this) {
      isClosed = true;
      notifyAll();
    }
    try {
      thread.join(MOST_MILLIS_TO_STOP);
      // Still busy: with Maven, which this ends, or with a first build.
      thread.interrupt();
      thread.join(MOST_MILLIS_TO_STOP);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
