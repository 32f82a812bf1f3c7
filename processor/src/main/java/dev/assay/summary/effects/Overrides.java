package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.Dispatch;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the overrides in this compilation that library code can reach. */
final class Overrides {
  private final AnalysedProgram program;
  private final Map<TypeElement, List<TypeElement>> subclasses = new HashMap<>();
  private final Map<TypeElement, List<ExecutableElement>> overriding = new HashMap<>();

  private final Map<List<Object>, List<ExecutableElement>> runs = new HashMap<>();
  private final Map<List<Object>, List<ExecutableElement>> used = new HashMap<>();
  private final Map<List<Object>, List<ExecutableElement>> callable = new HashMap<>();
  private final Map<List<Object>, List<ExecutableElement>> named = new HashMap<>();
  private final Map<ExecutableElement, Boolean> libraryMethods = new HashMap<>();

  Overrides(AnalysedProgram program) {
    this.program = program;
  }

  /** The checked classes that are, extend or implement a class. */
  List<TypeElement> subclasses(TypeElement type) {
    if (subclasses.isEmpty()) {
      for (TreePath path : program.sources().allClasses()) {
        TypeElement checked = Nodes.declaredClass(path.getLeaf());
        program
            .types()
            .ancestors(checked)
            .forEach(
                ancestor ->
                    subclasses.computeIfAbsent(ancestor, unused -> new ArrayList<>()).add(checked));
      }
    }
    return subclasses.getOrDefault(type, List.of());
  }

  /** The checked classes that a value of this static type can have. */
  List<TypeElement> classesOf(TypeMirror type) {
    List<DeclaredType> bounds = program.types().classTypes(type);
    return bounds.isEmpty()
        ? List.of()
        : subclasses((TypeElement) bounds.get(0).asElement()).stream()
            .filter(
                each ->
                    !isArgumentOfItself(each, type)
                        && bounds.stream()
                            .allMatch(
                                bound ->
                                    program
                                            .types()
                                            .isSubclass(each, (TypeElement) bound.asElement())
                                        && !program.hierarchy().isExcludedByArguments(bound, each)))
            .toList();
  }

  /** A generic class is taken not to be its own type argument, unless the bound names it. */
  private boolean isArgumentOfItself(TypeElement candidate, TypeMirror type) {
    TypeParameterElement variable = TypeVariables.declaration(type);
    if (variable == null
        || !(variable.getGenericElement() instanceof TypeElement generic)
        || program.types().erasedClass(type).filter(program.sources()::isChecked).isPresent()) {
      return false;
    }
    return Stream.<Element>iterate(candidate, Objects::nonNull, Element::getEnclosingElement)
        .anyMatch(generic::equals);
  }

  /**
   * What a call of a library method runs on an instance of a class: its override or else, since the
   * library's own body may be a template, the overrides that this can call.
   */
  List<ExecutableElement> runBy(ExecutableElement method, TypeElement type, boolean isExact) {
    return runs.computeIfAbsent(
        List.of(method, type, isExact), unused -> findRun(method, type, isExact));
  }

  /** What calls of the JDK's methods with these names run on an instance of a class. */
  List<ExecutableElement> named(TypeElement type, List<String> names) {
    return named.computeIfAbsent(
        List.of(type, names),
        unused ->
            names.stream()
                .flatMap(
                    name -> ElementFilter.methodsIn(program.members().named(type, name)).stream())
                .filter(method -> Dispatch.isOverridable(method) && isLibraryMethod(method))
                .flatMap(method -> runBy(method, type, false).stream())
                .distinct()
                .toList());
  }

  private List<ExecutableElement> findRun(
      ExecutableElement method, TypeElement type, boolean isExact) {
    if (Nodes.isConstructor(method)) {
      List<String> named = program.contracts().callsOnThis(method).orElse(List.of());
      return of(type).stream().filter(each -> named.contains(Members.name(each))).toList();
    }
    ExecutableElement run = isExact ? method : program.dispatch().implementation(method, type);
    if (program.sources().body(run) != null) {
      return List.of(run);
    } else if (Nodes.isObject(Nodes.owner(run))
        || run.getModifiers().contains(Modifier.ABSTRACT)
        || !program.library().owns(run)
        || program.contracts().callsOnThis(run).filter(List::isEmpty).isPresent()) {
      return List.of();
    }
    return used(type, Nodes.owner(run), mayChange(run)).stream()
        .filter(each -> !program.members().overridden(each).contains(run))
        .toList();
  }

  /**
   * What library code that knows an instance as {@code known} may call on it, and on the iterators
   * and views that it hands out. Code that changes nothing calls no mutator.
   */
  List<ExecutableElement> used(TypeElement type, TypeElement known, boolean mayChange) {
    return used.computeIfAbsent(
        List.of(type, known, mayChange), unused -> findUsed(type, known, mayChange));
  }

  private List<ExecutableElement> findUsed(TypeElement type, TypeElement known, boolean mayChange) {
    Set<ExecutableElement> found = new LinkedHashSet<>();
    Set<TypeElement> seen = new HashSet<>();
    Deque<ExecutableElement> pending = new ArrayDeque<>(callable(type, known, mayChange));
    while (!pending.isEmpty()) {
      ExecutableElement method = pending.remove();
      TypeElement result = Nodes.classOf(method.getReturnType());
      if (found.add(method) && result != null && !Nodes.isObject(result) && seen.add(result)) {
        for (TreePath path : program.sources().around(method).classes()) {
          TypeElement part = Nodes.declaredClass(path.getLeaf());
          if (program.types().isSubclass(part, result)) {
            callable(part, result, true).stream()
                .filter(each -> mayChange || givesNext(each))
                .forEach(pending::add);
          }
        }
      }
    }
    return List.copyOf(found);
  }

  /** Reading a view, or stepping an iterator, changes nothing that existed before. */
  private boolean givesNext(ExecutableElement method) {
    return !mayChange(method) || isStep(method);
  }

  /** Whether a method takes nothing and gives a value, as an iterator's {@code next} does. */
  static boolean isStep(ExecutableElement method) {
    return method.getParameters().isEmpty() && method.getReturnType().getKind() != TypeKind.VOID;
  }

  private List<ExecutableElement> callable(TypeElement type, TypeElement known, boolean mayChange) {
    return callable.computeIfAbsent(
        List.of(type, known, mayChange), unused -> findCallable(type, known, mayChange));
  }

  private List<ExecutableElement> findCallable(
      TypeElement type, TypeElement known, boolean mayChange) {
    // What the class inherits from the library may pass a call on to any method that it knows.
    TypeElement parent =
        program.types().ancestors(type).stream()
            .filter(
                each ->
                    each.getKind().isClass()
                        && !program.sources().hasSource(each)
                        && program.types().isSubclass(each, known))
            .findFirst()
            .orElse(known);
    return of(type).stream()
        .filter(
            method ->
                program.members().overridden(method).stream()
                    .anyMatch(
                        root ->
                            isLibraryMethod(root)
                                && program.types().isSubclass(parent, Nodes.owner(root))
                                && (mayChange || !mayChange(root))))
        .toList();
  }

  /** A class's methods, own or inherited, that have a body and override a library type's. */
  List<ExecutableElement> of(TypeElement type) {
    return overriding.computeIfAbsent(
        type,
        unused ->
            program.types().ancestors(type).stream()
                .filter(program.sources()::isChecked)
                .flatMap(
                    ancestor -> ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream())
                .filter(
                    method ->
                        program.sources().body(method) != null
                            && isLibraryOverride(method)
                            && program.dispatch().implementation(method, type).equals(method))
                .toList());
  }

  private boolean isLibraryOverride(ExecutableElement method) {
    List<ExecutableElement> overridden = program.members().overridden(method);
    return overridden.stream().anyMatch(this::isLibraryMethod)
        && overridden.stream().noneMatch(root -> Nodes.isObject(Nodes.owner(root)));
  }

  private boolean isLibraryMethod(ExecutableElement method) {
    return libraryMethods.computeIfAbsent(
        method, unused -> !program.sources().hasSource(method) && program.library().owns(method));
  }

  /** Whether its bound lets a method write or do I/O. With no bound, a query is taken not to. */
  boolean mayChange(ExecutableElement method) {
    return program
        .contracts()
        .effects(method)
        .map(bound -> !Set.of(EffectKind.EXCEPTION).containsAll(bound.effects()))
        .orElseGet(() -> method.getReturnType().getKind() == TypeKind.VOID);
  }
}
