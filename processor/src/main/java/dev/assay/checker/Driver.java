package dev.assay.checker;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Position;
import dev.assay.contract.check.Contracts;
import dev.assay.java.JavaProgram;
import dev.assay.lower.match.RefusedSwitches;
import dev.assay.report.JavacDiagnostics;
import dev.assay.report.SourceFiles;
import dev.assay.runtime.EntryChecks;
import dev.assay.summary.alias.Ownership;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.checkerframework.javacutil.AbstractTypeProcessor;

/**
 * Runs the analysis once javac has attributed and flow-analysed every class, and before it has
 * rewritten or written any.
 */
final class Driver implements TaskListener {
  private final RefinementChecker checker;
  private final JavacProcessingEnvironment env;
  private final Options options;
  private final List<String> refusals;
  private final Set<TypeElement> unfinished = new HashSet<>();
  private final List<TreePath> finished = new ArrayList<>();

  private Driver(RefinementChecker checker, Options options, List<String> refusals) {
    this.checker = checker;
    this.env = (JavacProcessingEnvironment) checker.getProcessingEnvironment();
    this.refusals = refusals;
    this.options = options;
  }

  /** Joins a compilation, or reports what is wrong with its options. */
  static Optional<Options> attach(RefinementChecker checker, Map<String, String> given) {
    JavacProcessingEnvironment env =
        (JavacProcessingEnvironment) checker.getProcessingEnvironment();
    JavacDiagnostics out = new JavacDiagnostics(env);
    OptionReader reader = new OptionReader(given, ProjectPaths.of(env.getContext()));
    Options options = reader.read();
    reader.hints().forEach(hint -> out.print(Diagnostic.Kind.WARNING, "assay: " + hint));
    reader.problems().forEach(out::error);
    if (!reader.problems().isEmpty()) {
      return Optional.empty();
    }
    try {
      finishEachPhaseForAllClasses(JavaCompiler.instance(env.getContext()));
    } catch (ReflectiveOperationException e) {
      out.error("this version of javac is not supported: " + e);
      return Optional.empty();
    }
    JavacTask.instance(env).addTaskListener(new Driver(checker, options, reader.refusals()));
    return Optional.of(options);
  }

  /** Does what {@code -XDcompilePolicy=simple} does. By default javac goes class by class. */
  private static void finishEachPhaseForAllClasses(JavaCompiler compiler)
      throws ReflectiveOperationException {
    Field policy = JavaCompiler.class.getDeclaredField("compilePolicy");
    Field simple = policy.getType().getDeclaredField("SIMPLE");
    policy.setAccessible(true);
    simple.setAccessible(true);
    policy.set(compiler, simple.get(null));
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE) {
      return;
    }
    if (unfinished.isEmpty()) {
      // Run last: other checkers stop checking once they see an error that is not their own.
      JavacTask.instance(env).removeTaskListener(this);
      JavacTask.instance(env).addTaskListener(this);
    }
    unfinished.add(event.getTypeElement());
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
      refusals.forEach(this::refuse);
    }
    if (event.getKind() != TaskEvent.Kind.ANALYZE || !unfinished.remove(event.getTypeElement())) {
      return;
    }
    CompilationUnitTree unit = event.getCompilationUnit();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree
          && event.getTypeElement().equals(((JCTree.JCClassDecl) declaration).sym)) {
        finished.add(new TreePath(new TreePath(unit), declaration));
      }
    }
    if (unfinished.isEmpty()) {
      List<TreePath> classes = new JavacErrors(env).classesFreeOfErrors(finished);
      if (classes.size() < finished.size()) {
        finished.stream().filter(path -> !classes.contains(path)).forEach(this::nameMissingCases);
      }
      boolean isWanted = classes.size() == finished.size() || EditorListener.of(env).isEmpty();
      finished.clear();
      if (isWanted) {
        check(classes);
      }
    }
  }

  /** Beside another framework checker the option may be that one's, and must not fail the build. */
  private void refuse(String refusal) {
    // Each checker registers one such listener. javac's wrapper shows it only in its string form.
    long checkers =
        ((BasicJavacTask) JavacTask.instance(env))
            .getTaskListeners().stream()
                .filter(
                    listener -> listener.toString().contains(AbstractTypeProcessor.class.getName()))
                .count();
    new JavacDiagnostics(env)
        .print(checkers > 1 ? Diagnostic.Kind.NOTE : Diagnostic.Kind.ERROR, "assay: " + refusal);
  }

  /** javac says that a switch is not exhaustive, but not what it misses. */
  private void nameMissingCases(TreePath rejectedClass) {
    JavacDiagnostics out = new JavacDiagnostics(env);
    try {
      JavaProgram java = JavaProgram.of(env, List.of());
      new RefusedSwitches(
              env, java, new Contracts(env, java, List.of(), Ownership::new).vocabulary())
          .in(rejectedClass)
          .forEach(note -> out.note("[exhaustive] " + note.text(), note.site()));
    } catch (RuntimeException brokenTrees) {
      // The note is optional: javac's own error stands, and the compilation fails.
    }
  }

  private void check(List<TreePath> classes) {
    SourceFiles sources = new SourceFiles();
    try {
      classes.forEach(path -> ensureLineMap(path.getCompilationUnit(), sources));
      JavaProgram java = JavaProgram.of(env, classes);
      Policy policy = new Policy(checker, java, options);
      Optional<ProofListener> tool = ProofListener.of(env);
      tool.ifPresent(listener -> listener.begin(java, Trees.instance(env)));
      List<TreePath> wanted =
          classes.stream()
              .filter(type -> tool.isEmpty() || tool.get().wants(type.getCompilationUnit()))
              .toList();
      Tally outcome = new Analysis(checker, java, options, policy).run(wanted);
      new Publication(checker, options, policy, sources).publish(outcome, wanted);
      outcome.entryChecks.ifPresent(EntryChecks::install);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      new JavacDiagnostics(env)
          .print(
              options.warns() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR,
              "[internal] Assay failed, and this compilation is not checked\ncause:    "
                  + e
                  + (trace.length == 0 ? "" : "\nat:       " + trace[0]));
    }
  }

  /** Under {@code -g:none} javac keeps no line numbers, which messages need. */
  private static void ensureLineMap(CompilationUnitTree unit, SourceFiles sources) {
    if (unit.getLineMap() == null) {
      char[] text = sources.textOf(unit).toCharArray();
      ((JCTree.JCCompilationUnit) unit).lineMap = Position.makeLineMap(text, text.length, false);
    }
  }
}
