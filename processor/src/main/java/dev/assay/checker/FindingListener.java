package dev.assay.checker;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import dev.assay.report.Diagnosis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** A tool that runs javac in its own process, and takes the findings in place of the console. */
public interface FindingListener {
  /** Receives what would have been printed, on the compiler's thread. */
  void found(List<Diagnosis> findings);

  /** Joins a task that has not started, and returns the list that will hold its findings. */
  static List<Diagnosis> attach(JavacTask task, FindingListener listener) {
    Attached attached = new Attached(listener, new ArrayList<>());
    ((BasicJavacTask) task).getContext().put(Attached.class, attached);
    return attached.findings();
  }

  /** A listener in a compilation. */
  record Attached(FindingListener listener, List<Diagnosis> findings) {
    static Optional<Attached> to(ProcessingEnvironment env) {
      return Optional.ofNullable(
          ((JavacProcessingEnvironment) env).getContext().get(Attached.class));
    }

    static Optional<ProofListener> toProofsOf(ProcessingEnvironment env) {
      return to(env).map(each -> each.listener instanceof ProofListener wanted ? wanted : null);
    }

    void deliver(List<Diagnosis> reported) {
      findings.addAll(reported);
      listener.found(reported);
    }
  }
}
