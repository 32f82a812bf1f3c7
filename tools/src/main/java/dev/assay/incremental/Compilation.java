package dev.assay.incremental;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.assay.checker.EditorListener;
import dev.assay.checker.Inspector;
import dev.assay.incremental.ClassCache.Product;
import dev.assay.project.InProcessCheck;
import dev.assay.project.ProjectException;
import dev.assay.report.Diagnosis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** One run of javac and Assay over some files, for the sake of one of them. */
final class Compilation implements EditorListener, TaskListener {
  /** Those of the one file. Absent unless Assay ran. */
  Optional<List<Problem>> findings = Optional.empty();

  /** javac's errors in each file. */
  final Map<Path, List<Problem>> errors = new HashMap<>();

  /** Assay's notes on the one file, and errors that are in no file. */
  final List<Problem> remarks = new ArrayList<>();

  final Map<Path, Product> products = new HashMap<>();

  /** The binary names of the classes whose summaries were out of date. */
  final Set<String> missed = new HashSet<>();

  /** Whether javac has begun to write class files, after which it is not stopped. */
  boolean hasWritten;

  private final Path file;
  private final Map<Path, String> texts;
  private final BooleanSupplier isCancelled;
  private final Optional<BiConsumer<Inspector, Trees>> question;
  private @Nullable JavacTask task;

  /** A {@code question} is asked in place of the check, and then nothing is written. */
  Compilation(
      Path file,
      Map<Path, String> texts,
      BooleanSupplier isCancelled,
      Optional<BiConsumer<Inspector, Trees>> question) {
    this.file = file;
    this.texts = texts;
    this.isCancelled = isCancelled;
    this.question = question;
  }

  /**
   * Compiles the texts into a folder, which is also first on the class path.
   *
   * @throws CancellationException if it is cancelled before anything is written
   */
  void run(List<String> options, Path classes) throws ProjectException {
    List<String> args = new ArrayList<>(options);
    // Any class may be needed by the next file that is opened, and none is ever run.
    args.addAll(List.of("-Aassay.summaries=all", "-Aassay.runtime=off"));
    if (question.isPresent()) {
      args.add("--should-stop=ifNoError=FLOW");
    }
    texts.keySet().forEach(each -> products.put(each, new Product()));
    List<Diagnostic<? extends JavaFileObject>> diagnostics;
    try {
      diagnostics =
          new InProcessCheck(args, List.copyOf(texts.keySet())).compile(texts, classes, this::join);
    } catch (ProjectException | RuntimeException e) {
      stopIfCancelled();
      throw e;
    } finally {
      task = null;
    }
    stopIfCancelled();
    diagnostics.forEach(this::sort);
  }

  private EditorListener join(JavacTask started) {
    task = started;
    started.addTaskListener(this);
    return this;
  }

  private void sort(Diagnostic<? extends JavaFileObject> diagnostic) {
    boolean isError = diagnostic.getKind() == Diagnostic.Kind.ERROR;
    boolean isOfProcessor = String.valueOf(diagnostic.getCode()).endsWith(".proc.messager");
    Path source =
        diagnostic.getSource() == null
            ? null
            : ProblemReader.pathOf(diagnostic.getSource().toUri());
    String text = source == null ? null : texts.get(source);
    if (isError && source != null && text != null) {
      errors
          .computeIfAbsent(source, unused -> new ArrayList<>())
          .add(ProblemReader.of(diagnostic, text));
    } else if (isError
        || (isOfProcessor && diagnostic.getKind() == Diagnostic.Kind.WARNING && source == null)) {
      remarks.add(ProblemReader.of(diagnostic, ""));
    } else if (isOfProcessor && file.equals(source) && text != null) {
      remarks.add(ProblemReader.of(diagnostic, text));
    }
  }

  private void stopIfCancelled() {
    if (!hasWritten && isCancelled()) {
      throw new CancellationException();
    }
  }

  @Override
  public void started(TaskEvent event) {
    stopIfCancelled();
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      hasWritten = true;
      productOf(event).classes().add(binaryName(event.getTypeElement()));
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      describe(event.getTypeElement(), productOf(event).members());
    }
  }

  /** What a processor generates belongs to no file, and is written anew with its source. */
  private Product productOf(TaskEvent event) {
    return products.getOrDefault(
        ProblemReader.pathOf(event.getSourceFile().toUri()), new Product());
  }

  private static void describe(Element member, Map<String, String> members) {
    String description = member.getModifiers() + " " + member.asType();
    if (member instanceof VariableElement field) {
      description += " = " + field.getConstantValue();
    } else if (member instanceof ExecutableElement method) {
      description += " throws " + method.getThrownTypes();
    } else if (member instanceof TypeElement type) {
      description += " : " + type.getSuperclass() + " " + type.getInterfaces();
      type.getEnclosedElements().stream()
          .filter(each -> !each.getModifiers().contains(Modifier.PRIVATE))
          .forEach(each -> describe(each, members));
    }
    Element named =
        member.getSimpleName().contentEquals("<init>")
            ? Objects.requireNonNull(member.getEnclosingElement())
            : member;
    members.merge(named.getSimpleName().toString(), description, String::concat);
  }

  private String binaryName(TypeElement type) {
    return Objects.requireNonNull(task).getElements().getBinaryName(type).toString();
  }

  @Override
  public boolean isCancelled() {
    return isCancelled.getAsBoolean();
  }

  @Override
  public void missed(Set<TypeElement> outdated) {
    outdated.forEach(type -> missed.add(binaryName(type)));
  }

  @Override
  public Optional<Consumer<Inspector>> inspection() {
    return question.map(asked -> inspector -> asked.accept(inspector, trees()));
  }

  @Override
  public void found(List<Diagnosis> all) {
    ProblemReader problems =
        new ProblemReader(trees(), file, Objects.requireNonNull(texts.get(file)));
    findings = Optional.of(all.stream().flatMap(each -> problems.of(each).stream()).toList());
  }

  private Trees trees() {
    return Trees.instance(Objects.requireNonNull(task));
  }
}
