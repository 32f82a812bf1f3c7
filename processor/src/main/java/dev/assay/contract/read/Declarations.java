package dev.assay.contract.read;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Finding;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * What is written on an element: its source if it is being compiled, else a stub, else its class
 * file.
 */
public final class Declarations {
  /** The format of what Assay adds to class files. Each format only adds elements to the last. */
  public static final int CLASS_FILE_VERSION = 3;

  private final SourceIndex sources;
  private final Notes notes = new Notes();
  private final ClassFileReader classFiles;
  private final Stubs stubs;
  private final Map<CompilationUnitTree, SourceFile> files = new HashMap<>();

  private final Map<Element, Declaration> known = new HashMap<>();

  /**
   * Problems in stubs and class files go to {@code problems} as they are met. A class that {@code
   * isAnalysed}, now or when it was compiled, takes no shipped stub.
   */
  public Declarations(
      JavaProgram java,
      TypeFinder finder,
      List<Path> userStubs,
      Predicate<Element> isAnalysed,
      Consumer<Finding> problems) {
    this.sources = java.sources();
    this.classFiles = new ClassFileReader(notes, problems);
    this.stubs = new Stubs(finder, notes, userStubs, java, isAnalysed, problems);
  }

  /** The declaration of a class, method, constructor or field. */
  public Declaration of(Element element) {
    return known.computeIfAbsent(element, this::read);
  }

  /**
   * False only if nothing that matters is written on a class, its members or the classes around it.
   * A shipped stub does not count, since it leads only to safety findings.
   */
  public boolean isAnnotated(TypeElement type) {
    Optional<SourceFile> file = file(type);
    if (file.isPresent()) {
      return !file.get().isBlank();
    }
    return isWrittenOn(type)
        || type.getEnclosedElements().stream()
            .anyMatch(member -> !(member instanceof TypeElement) && isWrittenOn(member))
        || Nodes.outerClass(type).filter(this::isAnnotated).isPresent();
  }

  private boolean isWrittenOn(Element element) {
    if (element.getKind() == ElementKind.RECORD_COMPONENT
        || ImplicitMembers.declaration(element).isPresent()
        || stubs.isShipped(element)) {
      return false;
    }
    Declaration declaration = of(element);
    return !declaration.types().isEmpty()
        || declaration.notes().stream().anyMatch(note -> !note.is(Qual.RESOLVED));
  }

  public SourceFile file(TreePath path) {
    return files.computeIfAbsent(path.getCompilationUnit(), unit -> new SourceFile(unit, notes));
  }

  /** The annotations on the type of a local variable as a whole. */
  public List<Note> onLocal(Element variable) {
    return file(variable)
        .filter(file -> !file.isBlank())
        .flatMap(file -> sources.tree(variable).map(file::type))
        .map(NotedType::notes)
        .orElse(List.of());
  }

  /** The notes for type annotations that are known only as mirrors. */
  public List<Note> notes(List<? extends AnnotationMirror> annotations) {
    OutsideSite site = new OutsideSite("a type annotation", 0);
    return annotations.stream().flatMap(each -> notes.read(each, site).stream()).toList();
  }

  /** All that the user's stubs declare, after reporting the lines that match nothing. */
  public List<Element> inUserStubs() {
    return stubs.userElements();
  }

  /** An annotation element's default, in the form of a note's values. */
  public static Optional<Object> defaultOf(ExecutableElement element) {
    return Optional.ofNullable(element.getDefaultValue()).map(Notes::plain);
  }

  private Declaration read(Element element) {
    Optional<Declaration> implicit = ImplicitMembers.declaration(element);
    if (implicit.isPresent()) {
      return implicit.get();
    }
    Optional<SourceFile> file = file(element);
    Declaration written =
        file.isPresent()
            ? file.get().declaration(element, sources)
            : stubs.declaration(element).orElseGet(() -> classFiles.declaration(element));
    return element instanceof ExecutableElement method && method.getParameters().isEmpty()
        ? Foreign.withImpliedPurity(written)
        : written;
  }

  private Optional<SourceFile> file(Element element) {
    return sources.topLevelTree(element).map(this::file);
  }
}
