package dev.assay;

import dev.assay.checker.JavacAccess;
import dev.assay.checker.Options;
import dev.assay.checker.RefinementChecker;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * The annotation processor that proves refinement types.
 *
 * <p>It hands over to {@link RefinementChecker} once that can run. The Checker Framework crashes
 * under any compiler but javac, and under a javac whose packages are closed to it.
 */
public final class AssayChecker extends AbstractProcessor {
  private final Set<String> supportedOptions = new HashSet<>();

  /** Called by the compiler. */
  public AssayChecker() {}

  @Override
  public synchronized void init(ProcessingEnvironment env) {
    super.init(env);
    supportedOptions.addAll(Options.claimed(env.getOptions().keySet()));
    if (!isJavac(env)) {
      env.getMessager()
          .printMessage(
              Diagnostic.Kind.NOTE,
              "assay: nothing is checked, because Assay needs javac and this is another compiler."
                  + " Build with javac, Maven or Gradle to see its findings.");
    } else if (!JavacAccess.open()) {
      env.getMessager().printMessage(Diagnostic.Kind.ERROR, JavacAccess.remedy());
    } else {
      supportedOptions.addAll(RefinementChecker.join(env));
    }
  }

  /**
   * Tests the class of a {@code Name}, since build tools wrap the environment in their own classes.
   */
  private static boolean isJavac(ProcessingEnvironment env) {
    Object name = env.getElementUtils().getName("assay");
    return name.getClass().getName().startsWith("com.sun.tools.javac.");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.copyOf(supportedOptions);
  }

  /** All, because safety findings need no annotation. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Method bodies have no types yet in these rounds, so the work is done after them. */
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
