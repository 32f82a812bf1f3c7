package dev.assay.checker;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What a compiler finds on its processor path. Under javac it hands over to {@code AssayChecker}.
 * Under any other compiler, where the Checker Framework would crash, it gives one note instead.
 */
public final class DiscoveredProcessor extends AbstractProcessor {
  private @Nullable Processor checker;

  /** Called by the compiler's service loader. */
  public DiscoveredProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment env) {
    super.init(env);
    if (!isJavac(env)) {
      env.getMessager()
          .printMessage(
              Diagnostic.Kind.NOTE,
              "assay: nothing is checked, because Assay needs javac and this is another compiler."
                  + " Build with javac, Maven or Gradle to see its findings.");
    } else if (!JavacAccess.open()) {
      env.getMessager().printMessage(Diagnostic.Kind.ERROR, JavacAccess.remedy());
    } else {
      checker = newChecker();
      checker.init(env);
    }
  }

  /** Build tools wrap the environment, but not the elements that it hands out. */
  private static boolean isJavac(ProcessingEnvironment env) {
    Object element = env.getElementUtils().getName("assay");
    return element.getClass().getName().startsWith("com.sun.tools.javac.");
  }

  /** By name, so that no class of the framework is loaded under another compiler. */
  private static Processor newChecker() {
    try {
      return Class.forName("dev.assay.AssayChecker")
          .asSubclass(Processor.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Assay's jar is incomplete", e);
    }
  }

  @Override
  public Set<String> getSupportedOptions() {
    return checker == null
        ? Options.claimed(processingEnv.getOptions().keySet())
        : checker.getSupportedOptions();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (checker != null) {
      checker.process(annotations, round);
    }
    return false;
  }
}
