package dev.assay.checker;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Threads with large stacks. */
final class Workers implements AutoCloseable {
  private final ExecutorService threads;

  private final List<Thread> started = new CopyOnWriteArrayList<>();

  Workers(int count, long stackBytes) {
    this.threads =
        Executors.newFixedThreadPool(
            count,
            task -> {
              Thread thread = new Thread(null, task, "assay", stackBytes);
              thread.setDaemon(true);
              started.add(thread);
              return thread;
            });
  }

  <T> Future<T> submit(Callable<T> task) {
    return threads.submit(task);
  }

  static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the compilation was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    try {
      for (Thread thread : started) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
