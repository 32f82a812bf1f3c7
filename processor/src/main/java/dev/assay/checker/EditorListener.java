package dev.assay.checker;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * A tool that checks code as it is typed. Unlike a build, it gets no findings while javac rejects
 * any of the classes.
 */
public interface EditorListener extends FindingListener {
  /** Asked often, on any thread. Once it is true the findings mean nothing. */
  boolean isCancelled();

  /** Names the class files whose summaries were wanted, but rest on earlier sources. */
  void missed(Set<TypeElement> outdated);

  /** What to do in place of the check. It may read trees, since the compiler's thread waits. */
  Optional<Consumer<Inspector>> inspection();

  /** The one that has joined a compilation, if any has. */
  static Optional<EditorListener> of(ProcessingEnvironment env) {
    return FindingListener.of(env)
        .map(each -> each instanceof EditorListener editor ? editor : null);
  }
}
