package dev.assay.java;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Which bodies a call can run. */
public final class Dispatch {
  private final Types javac;
  private final SourceIndex sources;
  private final JavaTypes types;
  private final Members members;
  private final Map<List<Element>, ExecutableElement> implementations = new HashMap<>();
  private final Map<List<Element>, Optional<Set<ExecutableElement>>> targets = new HashMap<>();
  private final Map<TypeElement, List<TypeElement>> descendants = new HashMap<>();

  Dispatch(Types javac, SourceIndex sources, JavaTypes types, Members members) {
    this.javac = javac;
    this.sources = sources;
    this.types = types;
    this.members = members;
  }

  /** Whether a call to the method may run some other body. */
  public static boolean isOverridable(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    return !Nodes.isConstructor(method)
        && !Nodes.isStatic(method)
        && !Nodes.isPrivate(method)
        && !Nodes.isFinal(method)
        && !Nodes.isFinal(owner)
        && owner.getNestingKind() != NestingKind.ANONYMOUS;
  }

  /** The method that a call runs on an instance of exactly this class. */
  public ExecutableElement implementation(ExecutableElement method, TypeElement type) {
    return implementations.computeIfAbsent(
        List.of(method, type), unused -> findImplementation(method, type));
  }

  private ExecutableElement findImplementation(ExecutableElement method, TypeElement type) {
    Symbol.MethodSymbol named = (Symbol.MethodSymbol) method;
    Symbol.MethodSymbol found = named.implementation((Symbol.TypeSymbol) type, javac, true);
    if (found != null && !found.owner.isInterface()) {
      return found;
    }
    List<Symbol.MethodSymbol> inherited = javac.interfaceCandidates((Type) type.asType(), named);
    return inherited.stream().filter(Symbol.MethodSymbol::isDefault).findFirst().orElse(named);
  }

  /** The body that every call to a method runs, if it is in this compilation. */
  public @Nullable TreePath sureBody(ExecutableElement method) {
    return !isOverridable(method) || sources.isIsolated(Nodes.owner(method))
        ? sources.body(method)
        : null;
  }

  /** The sure body of a method that shares its top-level class with {@code caller}. */
  public @Nullable TreePath ownBody(ExecutableElement method, Element caller) {
    return Nodes.topLevel(method).equals(Nodes.topLevel(caller)) ? sureBody(method) : null;
  }

  /** The overrides of a method that are declared in the top-level class around {@code place}. */
  public List<ExecutableElement> overridersNear(ExecutableElement method, Element place) {
    String name = method.getSimpleName().toString();
    return sources.around(place).classes().stream()
        .flatMap(
            path ->
                ElementFilter.methodsIn(members.declared(Nodes.declaredClass(path.getLeaf()), name))
                    .stream())
        .filter(each -> members.overridden(each).contains(method))
        .toList();
  }

  /**
   * All the methods that a virtual call can run, or nothing if an unseen class could add another.
   *
   * @param receiver the receiver's expression, if the source has one
   */
  public Optional<Set<ExecutableElement>> targets(
      ExecutableElement callee, TypeMirror receiverType, @Nullable TreePath receiver) {
    if (!isOverridable(callee)) {
      return Optional.of(Set.of(callee));
    }
    Set<ExecutableElement> found = new LinkedHashSet<>();
    List<TypeElement> made = receiver == null ? List.of() : classesMade(receiver);
    if (!made.isEmpty()) {
      made.forEach(type -> found.add(implementation(callee, type)));
      return Optional.of(found);
    }
    TypeElement type =
        types
            .erasedClass(receiverType)
            .filter(declared -> types.isSubclass(declared, Nodes.owner(callee)))
            .orElse(Nodes.owner(callee));
    return targets.computeIfAbsent(
        List.of(callee, type),
        unused ->
            addImplementations(callee, type, found)
                ? Optional.of(Collections.unmodifiableSet(found))
                : Optional.empty());
  }

  /** The classes of a value that is a {@code new} expression, or a local that holds only such. */
  public List<TypeElement> classesMade(TreePath value) {
    List<TreePath> creations = new ArrayList<>();
    for (TreePath path : TreePaths.alternatives(value)) {
      if (path.getLeaf() instanceof IdentifierTree
          && Nodes.element(path.getLeaf()) instanceof VariableElement local
          && sources.isPlainLocal(local)) {
        sources.values(local).forEach(each -> creations.addAll(TreePaths.alternatives(each)));
      } else {
        creations.add(path);
      }
    }
    return creations.stream().allMatch(path -> path.getLeaf() instanceof NewClassTree)
        ? creations.stream().map(path -> Nodes.owner(Nodes.method(path.getLeaf()))).toList()
        : List.of();
  }

  /**
   * Adds what the call runs on a class and its subtypes, and tells whether all of those are known.
   */
  private boolean addImplementations(
      ExecutableElement callee, TypeElement type, Set<ExecutableElement> found) {
    ExecutableElement implementation = implementation(callee, type);
    if (!isOverridable(implementation) || Nodes.isFinal(type)) {
      found.add(implementation);
      return true;
    }
    if (type.getKind().isClass() && !type.getModifiers().contains(Modifier.ABSTRACT)) {
      found.add(implementation);
    }
    return allSubtypes(type)
        .filter(subs -> subs.stream().allMatch(sub -> addImplementations(callee, sub, found)))
        .isPresent();
  }

  private Optional<List<TypeElement>> allSubtypes(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM || (type.getKind().isClass() && isHidden(type))) {
      return sources.isChecked(type)
          ? Optional.of(sources.around(type).directSubclasses(type))
          : Optional.empty();
    }
    return ClassHierarchy.isSealed(type)
        ? Optional.of(ClassHierarchy.permitted(type))
        : Optional.empty();
  }

  /** Whether no other top-level class can name this one. */
  private static boolean isHidden(TypeElement type) {
    return Nodes.isPrivate(type)
        || type.getNestingKind() == NestingKind.LOCAL
        || type.getNestingKind() == NestingKind.ANONYMOUS;
  }

  /** The checked classes that are, extend or implement a type. */
  public List<TypeElement> subtypesInSight(TypeElement type) {
    if (descendants.isEmpty()) {
      for (TreePath path : sources.allClasses()) {
        TypeElement each = Nodes.declaredClass(path.getLeaf());
        for (TypeElement ancestor : types.ancestors(each)) {
          descendants.computeIfAbsent(ancestor, unused -> new ArrayList<>()).add(each);
        }
      }
    }
    return List.copyOf(descendants.getOrDefault(type, List.of()));
  }
}
