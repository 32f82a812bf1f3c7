package dev.assay.summary.effects;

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
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the overrides in sight that library code can reach. */
final class Overrides {
  private final AnalysedProgram program;
  private final StoredBehaviours stored;
  private final boolean seesClassFiles;
  private final Map<TypeElement, List<TypeElement>> subclasses = new HashMap<>();
  private final Map<TypeElement, List<ExecutableElement>> overriding = new HashMap<>();

  private final Map<List<Object>, List<ExecutableElement>> runs = new HashMap<>();
  private final Map<List<Object>, List<ExecutableElement>> used = new HashMap<>();
  private final Map<List<Object>, List<ExecutableElement>> callable = new HashMap<>();
  private final Map<List<Object>, List<ExecutableElement>> named = new HashMap<>();
  private final Map<ExecutableElement, Boolean> libraryMethods = new HashMap<>();

  Overrides(AnalysedProgram program, StoredBehaviours stored, boolean seesClassFiles) {
    this.program = program;
    this.stored = stored;
    this.seesClassFiles = seesClassFiles;
  }

  /** The checked classes, and the summarised ones that they use. */
  List<TypeElement> classesInSight() {
    return Stream.concat(
            program.sources().allClasses().stream()
                .map(path -> Nodes.declaredClass(path.getLeaf())),
            seesClassFiles
                ? program.contracts().summaries().classFilesInSight().stream()
                : Stream.empty())
        .toList();
  }

  /** Whether what a class's methods do is known, from source or from its class file. */
  boolean isKnown(TypeElement type) {
    return seesClassFiles
        ? program.contracts().summaries().knows(type)
        : program.sources().isChecked(type);
  }

  private boolean hasCode(ExecutableElement method) {
    return program.sources().body(method) != null || (seesClassFiles && stored.hasBody(method));
  }

  /** The classes in sight that are, extend or implement a class. */
  List<TypeElement> subclasses(TypeElement type) {
    if (subclasses.isEmpty()) {
      for (TypeElement each : classesInSight()) {
        program
            .types()
            .ancestors(each)
            .forEach(
                ancestor ->
                    subclasses.computeIfAbsent(ancestor, unused -> new ArrayList<>()).add(each));
      }
    }
    return subclasses.getOrDefault(type, List.of());
  }

  /** What a static type says of the classes that a value can have. */
  CallbackQuestion.Subject subject(
      TypeMirror type, TypeElement erased, List<TypeElement> made, @Nullable TypeElement wrapper) {
    TypeParameterElement variable = TypeVariables.declaration(type);
    TypeElement generic =
        variable != null && variable.getGenericElement() instanceof TypeElement owner
            ? owner
            : null;
    TypeElement any = program.types().platform("java.lang.Object");
    List<TypeElement> arguments =
        program.types().classTypes(type).stream()
            .limit(1)
            .filter(bound -> bound.asElement().equals(erased))
            .flatMap(bound -> bound.getTypeArguments().stream())
            .map(argument -> Objects.requireNonNullElse(Nodes.classOf(argument), any))
            .toList();
    return new CallbackQuestion.Subject(erased, arguments, made, generic, wrapper);
  }

  /** The classes in sight that a value can have. */
  List<TypeElement> classesOf(CallbackQuestion.Subject value) {
    return subclasses(value.type()).stream()
        .filter(each -> !isArgumentOfItself(each, value) && !hasOtherArguments(each, value))
        .toList();
  }

  private boolean hasOtherArguments(TypeElement candidate, CallbackQuestion.Subject value) {
    if (value.arguments().stream().allMatch(Nodes::isObject)) {
      return false;
    }
    List<? extends TypeMirror> own = program.hierarchy().argumentsOf(candidate, value.type());
    for (int i = 0; i < own.size() && i < value.arguments().size(); i++) {
      TypeElement wanted = value.arguments().get(i);
      TypeMirror given = own.get(i);
      boolean fits =
          given.getKind() == TypeKind.TYPEVAR
              ? program.types().isErasedSubtype(wanted.asType(), given)
              : wanted.equals(Nodes.classOf(given));
      if (!Nodes.isObject(wanted) && !fits) {
        return true;
      }
    }
    return false;
  }

  /** A generic class is taken not to be its own type argument, unless the bound names it. */
  private boolean isArgumentOfItself(TypeElement candidate, CallbackQuestion.Subject value) {
    TypeElement generic = value.generic();
    return generic != null
        && !isKnown(value.type())
        && Stream.<Element>iterate(candidate, Objects::nonNull, Element::getEnclosingElement)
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
    if (hasCode(run)) {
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
        for (TypeElement part : program.contracts().summaries().classesAround(method)) {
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
                        && !isKnown(each)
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
                .filter(this::isKnown)
                .flatMap(
                    ancestor -> ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream())
                .filter(
                    method ->
                        hasCode(method)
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
