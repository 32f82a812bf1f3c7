package dev.assay.contract.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.Inhabitation;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.finding.Finding;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.summary.alias.Ownership;
import dev.assay.testing.Assay;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Sources that javac has attributed, and their contracts as text. Nothing is verified. */
final class Compiled {
  static final String IMPORTS =
      "import dev.assay.qual.*; import java.util.*; import java.util.function.*; import java.lang.annotation.*; ";

  final JavaProgram java;
  final Contracts contracts;
  final ProcessingEnvironment environment;
  private final JavacTask task;
  private final List<TreePath> classes = new ArrayList<>();

  Compiled(List<String> sources, List<Path> libraries, List<Path> stubs, String... options) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-cp");
    all.add(
        Stream.concat(libraries.stream(), Assay.annotations().stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    task =
        (JavacTask)
            javac.getTask(
                null,
                javac.getStandardFileManager(null, Locale.ROOT, UTF_8),
                diagnostics,
                all,
                null,
                sources.stream().map(Assay::file).toList());
    Witness witness = new Witness();
    task.setProcessors(List.of(witness));
    try {
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      for (CompilationUnitTree unit : units) {
        unit.getTypeDecls().forEach(type -> classes.add(new TreePath(new TreePath(unit), type)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (diagnostics.getDiagnostics().stream()
        .anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR)) {
      throw new AssertionError(diagnostics.getDiagnostics().toString());
    }
    environment = witness.environment();
    java = JavaProgram.of(environment, List.of());
    contracts = new Contracts(environment, java, stubs, Ownership::new);
  }

  /** A class {@code T} with these members. */
  static Compiled members(String members) {
    return new Compiled(List.of(IMPORTS + "class T { " + members + " }"), List.of(), List.of());
  }

  /** Writes class files, with or without what Assay adds to them. */
  static void library(Path folder, boolean isPersisted, String... sources) throws IOException {
    Compiled compiled =
        new Compiled(List.of(sources), List.of(), List.of(), "-g:none", "-d", folder.toString());
    if (isPersisted) {
      compiled.classes.forEach(
          type -> compiled.contracts.persist(type, method -> Optional.empty(), method -> Map.of()));
    }
    compiled.task.generate();
  }

  TypeElement type(String name) {
    return Objects.requireNonNull(environment.getElementUtils().getTypeElement(name), name);
  }

  /** A member as in {@code T.size}, or {@code java.util.List.get(int)} to pick an overload. */
  Element member(String name) {
    int dot = name.lastIndexOf('.', name.contains("(") ? name.indexOf('(') : name.length());
    String own = name.substring(dot + 1);
    return type(name.substring(0, dot)).getEnclosedElements().stream()
        .filter(
            member ->
                own.endsWith(")")
                    ? member.toString().replaceFirst("^<.*?>", "").equals(own)
                    : member.getSimpleName().contentEquals(own))
        .reduce((first, second) -> first instanceof ExecutableElement ? first : second)
        .orElseThrow(() -> new AssertionError("no " + name));
  }

  ExecutableElement method(String name) {
    return (ExecutableElement) member(name);
  }

  String signature(String name) {
    return describe(contracts.signature(method(name)));
  }

  String field(String name) {
    return describe(contracts.fieldType((VariableElement) member(name)));
  }

  String local(String name) {
    return describe(
        contracts.typeAt(
            find(
                tree ->
                    tree instanceof VariableTree variable
                        && variable.getName().contentEquals(name))));
  }

  TreePath find(Predicate<Tree> test) {
    List<TreePath> all = new ArrayList<>();
    classes.forEach(root -> Nodes.forEach(root, all::add));
    return all.stream().filter(path -> test.test(path.getLeaf())).findFirst().orElseThrow();
  }

  List<Inhabitation> writtenTypes() {
    return classes.stream().flatMap(root -> contracts.writtenTypes(root).stream()).toList();
  }

  /** Each finding on one line. */
  List<String> problems() {
    List<Finding> all = new ArrayList<>();
    classes.forEach(root -> all.addAll(contracts.validate(root)));
    all.addAll(contracts.lateFindings());
    return all.stream()
        .map(
            finding ->
                "["
                    + finding.key().id()
                    + "] "
                    + finding.headline()
                    + finding.details().stream()
                        .map(detail -> " | " + detail.text())
                        .collect(Collectors.joining()))
        .toList();
  }

  /** As in {@code ({_ > 0}, <{_ < n}>) -> . requires a < b}. */
  static String describe(Signature signature) {
    StringBuilder text =
        new StringBuilder(
            signature.parameters().stream()
                .map(slot -> describe(slot.type()))
                .collect(Collectors.joining(", ", "(", ") -> ")));
    text.append(describe(signature.result().type()));
    signature.requires().forEach(clause -> text.append(" requires ").append(clause.condition()));
    signature.ensures().forEach(clause -> text.append(" ensures ").append(clause.condition()));
    return text.append(signature.isTotal() ? " total" : "").toString();
  }

  /** Refinements in braces and then parts in angle brackets; a dot for a plain type. */
  static String describe(RefinedType type) {
    String own =
        type.refinements().stream()
            .map(refinement -> "{" + refinement.condition() + "}")
            .collect(Collectors.joining());
    String parts =
        type.parts().stream().map(Compiled::describe).collect(Collectors.joining(", ", "<", ">"));
    return type.isRefined() ? own + (type.hasRefinedParts() ? parts : "") : ".";
  }

  @SupportedAnnotationTypes("*")
  private static final class Witness extends AbstractProcessor {
    ProcessingEnvironment environment() {
      return processingEnv;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latest();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return false;
    }
  }
}
