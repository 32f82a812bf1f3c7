package dev.assay.checker;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import dev.assay.report.Locations;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.common.basetype.BaseTypeVisitor;
import org.checkerframework.framework.source.DiagMessage;
import org.checkerframework.framework.source.SuppressWarningsPrefix;
import org.jspecify.annotations.Nullable;

/**
 * Assay as the Checker Framework sees it. The framework unwraps the environments of build tools,
 * matches files and uses against its patterns, and formats each finding. None of that starts its
 * type factory or visitor. {@link Driver} runs the analysis, which needs all classes together.
 */
@SuppressWarningsPrefix("assay")
public final class RefinementChecker extends BaseTypeChecker {
  private final Map<String, String> delegated = new HashMap<>();

  /** The text of the finding that is being reported, as a format string. */
  private String format = "";

  private RefinementChecker() {}

  /** Joins a compilation, and returns the names of the framework's options. */
  public static Set<String> join(ProcessingEnvironment env) {
    RefinementChecker checker = new RefinementChecker();
    checker.init(env);
    Driver.attach(checker, checker.getOptionsNoSubcheckers())
        .ifPresent(options -> checker.delegated.putAll(options.delegated()));
    return checker.getSupportedOptions();
  }

  /** Leaves out refused options, so that one meant for another checker cannot weaken Assay. */
  @Override
  public Map<String, String> getOptions() {
    return delegated;
  }

  /** The framework would fall back on environment variables, and skip overrides unasked. */
  @Override
  public boolean shouldSkipUses(String typeName) {
    return (hasOption("skipUses") || hasOption("onlyUses")) && super.shouldSkipUses(typeName);
  }

  @Override
  public boolean shouldResolveReflection() {
    return false;
  }

  /** The framework calls this in every compilation, so it must not build the visitor. */
  @Override
  protected @Nullable BaseTypeVisitor<?> createSourceVisitor() {
    return null;
  }

  /** Takes the visitor, once the type system has started it. */
  void adopt(BaseTypeVisitor<?> started) {
    visitor = started;
  }

  @Override
  protected boolean shouldAddShutdownHook() {
    return false;
  }

  @Override
  public void typeProcess(TypeElement element, TreePath path) {}

  /**
   * Prints a finding in the format that the options ask for.
   *
   * @param place null for a finding in a stub or a class file
   * @param details the fields of {@code -Adetailedmsgtext}
   */
  void print(
      Diagnostic.Kind severity,
      String key,
      String text,
      @Nullable TreePath place,
      Object... details) {
    ProcessingEnvironment javac = processingEnv;
    // The framework needs a source. javac prints no position for its class of built-in operators.
    Object source =
        place == null
            ? Symtab.instance(((JavacProcessingEnvironment) javac).getContext()).predefClass
            : Locations.positioned(place).getLeaf();
    if (place != null) {
      currentRoot = place.getCompilationUnit();
    }
    format = text.replace("%", "%%").replace("\n", hasOption("onelinemsg") ? "%n" : "\n");
    try {
      if (!javac.getOptions().keySet().containsAll(delegated.keySet())) {
        processingEnv = withDelegatedOptions(javac);
      }
      report(source, new DiagMessage(severity, key, details));
    } finally {
      processingEnv = javac;
    }
  }

  /** The framework reads its format options from javac, and would miss {@code AssayChecker_x}. */
  private ProcessingEnvironment withDelegatedOptions(ProcessingEnvironment javac) {
    return (ProcessingEnvironment)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ProcessingEnvironment.class},
            (proxy, method, args) ->
                method.getName().equals("getOptions") ? delegated : method.invoke(javac, args));
  }

  @Override
  protected String fullMessageOf(String key, String fallback) {
    return format;
  }

  @Override
  public Properties getMessagesProperties() {
    return new Properties();
  }

  /** {@link Policy} has applied the suppressions already, before the baseline and SARIF. */
  @Override
  public boolean shouldSuppressWarnings(Tree tree, String key) {
    return false;
  }

  @Override
  protected void printOrStoreMessage(
      Diagnostic.Kind kind, String message, Tree source, CompilationUnitTree root) {
    trees.printMessage(kind, message, source, root);
  }
}
