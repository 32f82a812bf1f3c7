package dev.assay.checker;

import com.sun.source.util.TreePath;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.checkerframework.common.basetype.BaseTypeChecker;

/**
 * Assay as the Checker Framework sees it. The framework unwraps the environments of build tools and
 * reads the options. Its type factory and visitor are never started: they take longer to start than
 * a small file takes to compile, and go class by class where {@link Driver} needs all together.
 */
public final class RefinementChecker extends BaseTypeChecker {
  private RefinementChecker() {}

  /** Joins a compilation, and returns the names of the framework's options. */
  public static Set<String> join(ProcessingEnvironment env) {
    RefinementChecker checker = new RefinementChecker();
    checker.init(env);
    Driver.attach(checker.getProcessingEnvironment(), checker.getOptions());
    return checker.getSupportedOptions();
  }

  @Override
  public void typeProcessingStart() {}

  @Override
  public void typeProcess(TypeElement element, TreePath path) {}

  @Override
  public void typeProcessingOver() {}
}
