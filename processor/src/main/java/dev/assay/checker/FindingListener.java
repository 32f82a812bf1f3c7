package dev.assay.checker;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import dev.assay.report.Diagnosis;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** A tool that runs javac in its own process, and takes the findings in place of the console. */
public interface FindingListener {
  /** Receives what would have been printed, on the compiler's thread. */
  void found(List<Diagnosis> findings);

  /** Joins a task that has not started. */
  static void attach(JavacTask task, FindingListener listener) {
    ((BasicJavacTask) task).getContext().put(FindingListener.class, listener);
  }

  /** The one that has joined a compilation, if any has. */
  static Optional<FindingListener> of(ProcessingEnvironment env) {
    return Optional.ofNullable(
        ((JavacProcessingEnvironment) env).getContext().get(FindingListener.class));
  }
}
