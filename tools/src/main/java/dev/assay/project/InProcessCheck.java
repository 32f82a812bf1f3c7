package dev.assay.project;

import com.sun.source.util.JavacTask;
import dev.assay.checker.FindingListener;
import dev.assay.checker.JavacAccess;
import dev.assay.checker.ProofListener;
import dev.assay.report.Diagnosis;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Runs javac and Assay in this JVM, and gives the findings as data. It writes no report or
 * baseline.
 *
 * @param options those of javac, without the files
 * @param files absolute and normalised
 */
public record InProcessCheck(List<String> options, List<Path> files) {
  private static final Pattern WRITES_OR_STOPS =
      Pattern.compile("(?s)-Werror|-A\\w*assay\\.(writeBaseline|sarif|report|dumpSmt)(=.*)?");

  /**
   * What a run gave.
   *
   * @param findings Assay's, in order. Their sites hold the attributed trees.
   * @param diagnostics all the rest: javac's errors and warnings, and Assay's notes and refusals
   */
  public record Result(
      List<Diagnosis> findings, List<Diagnostic<? extends JavaFileObject>> diagnostics) {

    /** The errors that are not findings. If there are any, some classes were not checked. */
    public List<Diagnostic<? extends JavaFileObject>> compileErrors() {
      return diagnostics.stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR).toList();
    }
  }

  public InProcessCheck {
    options = List.copyOf(options);
    files = files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().toList();
  }

  /** Takes a javac command line apart. */
  public static InProcessCheck of(List<String> args) throws ProjectException {
    JavacCommand command = command(args);
    return new InProcessCheck(command.options(), command.files().stream().map(Path::of).toList());
  }

  static JavacCommand command(List<String> args) throws ProjectException {
    if (ToolProvider.getSystemJavaCompiler() == null) {
      throw new ProjectException("this Java has no compiler; set JAVA_HOME to a JDK");
    }
    JavacCommand command = new JavacCommand(args, System.getenv(), Runtime.version().feature());
    if (command.obstacle().isPresent()) {
      throw new ProjectException(command.obstacle().get());
    }
    return command;
  }

  /** Checks the files, with {@code texts} in place of what those among them hold on disk. */
  public Result run(Map<Path, String> texts) throws ProjectException {
    return analyse(texts, task -> {}, result -> result);
  }

  /** The same, with a listener that is called while the compiler is still open. */
  public Result run(Map<Path, String> texts, ProofListener listener) throws ProjectException {
    return run(texts, listener, result -> result);
  }

  /** Something to do with a result while its symbols can still be completed. */
  public interface Sequel<T> {
    T after(Result result) throws ProjectException;
  }

  /** The same, keeping the compiler open until the sequel has ended. */
  public <T> T run(Map<Path, String> texts, ProofListener listener, Sequel<T> sequel)
      throws ProjectException {
    return analyse(texts, task -> ProofListener.attach(task, listener), sequel);
  }

  private <T> T analyse(Map<Path, String> texts, Consumer<JavacTask> setUp, Sequel<T> sequel)
      throws ProjectException {
    return withTask(
        texts,
        Optional.empty(),
        (task, others) -> {
          List<Diagnosis> findings = new ArrayList<>();
          FindingListener.attach(task, findings::addAll);
          setUp.accept(task);
          task.analyze();
          return sequel.after(new Result(List.copyOf(findings), others.getDiagnostics()));
        });
  }

  /**
   * Checks the files against the class files in a folder, and no other source, and writes their own
   * there. Findings do not stop that.
   *
   * @param listener is given the task before it starts
   * @return all the diagnostics that are not findings
   */
  public List<Diagnostic<? extends JavaFileObject>> compile(
      Map<Path, String> texts, Path classes, Function<JavacTask, FindingListener> listener)
      throws ProjectException {
    String others = command(options).classPath().map(File.pathSeparator::concat).orElse("");
    List<String> args = new ArrayList<>(options);
    args.addAll(List.of("-cp", classes + others, "-sourcepath", classes.toString()));
    return new InProcessCheck(args, files)
        .withTask(
            texts,
            Optional.of(classes),
            (task, diagnostics) -> {
              FindingListener.attach(task, listener.apply(task));
              task.call();
              return diagnostics.getDiagnostics();
            });
  }

  private interface TaskUse<T> {
    T run(JavacTask task, DiagnosticCollector<JavaFileObject> diagnostics)
        throws IOException, ProjectException;
  }

  private <T> T withTask(Map<Path, String> texts, Optional<Path> classes, TaskUse<T> use)
      throws ProjectException {
    List<String> args = arguments();
    if (!JavacAccess.open()) {
      throw new ProjectException(JavacAccess.remedy());
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> others = new DiagnosticCollector<>();
    try (ScratchFolder scratch = new ScratchFolder();
        EditedFiles manager =
            new EditedFiles(javac.getStandardFileManager(others, Locale.ROOT, null), texts)) {
      args.addAll(List.of("-d", classes.orElse(scratch.path()).toString()));
      args.addAll(List.of("-s", scratch.path().toString()));
      List<JavaFileObject> sources = files.stream().map(manager::source).toList();
      JavacTask task =
          (JavacTask) javac.getTask(Writer.nullWriter(), manager, others, args, null, sources);
      return use.run(task, others);
    } catch (IOException e) {
      throw new ProjectException("cannot run javac", e);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new ProjectException("javac stopped", e);
    }
  }

  private List<String> arguments() throws ProjectException {
    List<String> args = new ArrayList<>(options);
    args.removeIf(WRITES_OR_STOPS.asMatchPredicate());
    List<String> names = files.stream().map(Path::toString).toList();
    args.addAll(names);
    List<String> withAssay = new ArrayList<>(command(args).withAssay());
    withAssay.subList(args.size() - names.size(), args.size()).clear();
    return withAssay;
  }
}
