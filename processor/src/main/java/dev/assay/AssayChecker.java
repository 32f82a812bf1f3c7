package dev.assay;

import com.sun.source.util.TreePath;
import dev.assay.checker.Driver;
import dev.assay.checker.FrameworkTypes;
import dev.assay.checker.JavacAccess;
import dev.assay.checker.Options;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.common.basetype.BaseTypeVisitor;

/**
 * The annotation processor that proves refinement types.
 *
 * <p>The framework would start its type factory at once and visit one class at a time. Assay needs
 * all classes together and the factory seldom, so {@link Driver} runs the stages and {@link
 * FrameworkTypes} starts the factory on demand.
 */
public final class AssayChecker extends BaseTypeChecker {
  private boolean attached;

  /** Opens javac's packages, which the framework's {@code init} is about to use. */
  public AssayChecker() {
    if (!JavacAccess.open()) {
      // There is no messager yet, and javac drops the message of what a constructor throws.
      System.err.println("error: " + JavacAccess.remedy());
      throw new IllegalStateException(JavacAccess.remedy());
    }
  }

  /**
   * The options that the framework sees. Its {@code init} is final and calls this method, which is
   * therefore the first place where Assay can join the compilation.
   */
  @Override
  public Map<String, String> getOptions() {
    Map<String, String> options = new HashMap<>(super.getOptions());
    if (!attached) {
      attached = true;
      FrameworkTypes.register(this);
      Driver.attach(processingEnv, options);
    }
    // Assay reads stub files itself.
    options.remove("stubs");
    return options;
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> supported = new HashSet<>(super.getSupportedOptions());
    supported.addAll(Options.claimed(processingEnv.getOptions().keySet()));
    return supported;
  }

  @Override
  protected BaseTypeVisitor<?> createSourceVisitor() {
    return FrameworkTypes.of(processingEnv).createVisitor();
  }

  @Override
  public void typeProcessingStart() {}

  @Override
  public void typeProcess(TypeElement element, TreePath path) {}

  @Override
  public void typeProcessingOver() {}
}
