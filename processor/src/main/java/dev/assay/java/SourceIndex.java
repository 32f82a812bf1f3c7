package dev.assay.java;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The classes that have source, each indexed when it is first needed. Annotations count in all of
 * them, but only the code of a <i>checked</i> class is analysed: one that javac has attributed
 * without errors.
 */
public final class SourceIndex {
  private final Trees trees;
  private final Map<TypeElement, TreePath> checked = new LinkedHashMap<>();
  private final Map<TypeElement, Optional<TreePath>> topLevel = new HashMap<>();
  private final Map<TypeElement, ClassIndex> indexes = new HashMap<>();
  private @Nullable List<TreePath> allClasses;

  SourceIndex(Trees trees, List<TreePath> checkedClasses) {
    this.trees = trees;
    checkedClasses.forEach(path -> checked.put(Nodes.declaredClass(path.getLeaf()), path));
    checked.forEach((type, path) -> topLevel.put(type, Optional.of(path)));
  }

  /** The tree of the top-level class around an element, checked or not. */
  public Optional<TreePath> topLevelTree(Element element) {
    return topLevel.computeIfAbsent(
        Nodes.topLevel(element),
        type -> Optional.ofNullable(Nodes.isArrayClass(type) ? null : trees.getPath(type)));
  }

  public boolean hasSource(Element element) {
    return topLevelTree(element).isPresent();
  }

  public boolean isChecked(Element element) {
    return checked.containsKey(Nodes.topLevel(element));
  }

  /** The index of the top-level class around an element that has source. */
  public ClassIndex around(Element element) {
    return indexes.computeIfAbsent(
        Nodes.topLevel(element), type -> new ClassIndex(topLevelTree(type).orElseThrow()));
  }

  /** The tree that declares an element, in a class that may have errors. */
  public Optional<TreePath> tree(Element element) {
    return topLevelTree(element).map(unused -> around(element).declaration(element));
  }

  /** The tree that declares an element of a checked class. */
  public @Nullable TreePath declaration(Element element) {
    return isChecked(element) ? around(element).declaration(element) : null;
  }

  public boolean isDeclaredIn(Element element, CompilationUnitTree file) {
    TreePath around = checked.get(Nodes.topLevel(element));
    return around != null && around.getCompilationUnit() == file;
  }

  /** The declaration of a method that has a body in a checked class. */
  public @Nullable TreePath body(ExecutableElement method) {
    TreePath path = declaration(method);
    return path != null && ((MethodTree) path.getLeaf()).getBody() != null ? path : null;
  }

  /** The expressions that a reference variable's own top-level class stores in it. */
  public List<TreePath> values(Element variable) {
    return hasSource(variable) ? around(variable).values(variable) : List.of();
  }

  /** The expressions that any checked class stores in a reference field. */
  public List<TreePath> valuesAnywhere(Element field) {
    return checked.keySet().stream().flatMap(type -> around(type).values(field).stream()).toList();
  }

  /** Whether this is a local variable that has no values but those of {@link #values}. */
  public boolean isPlainLocal(Element variable) {
    TreePath declaration = declaration(variable);
    return declaration != null
        && switch (declaration.getParentPath().getLeaf().getKind()) {
          case BLOCK, CASE, FOR_LOOP, TRY -> true;
          default -> false;
        };
  }

  /** Whether no code outside its top-level class can name a member. */
  public boolean isConfined(Element member) {
    return Nodes.isPrivate(member) || isIsolated(Nodes.owner(member));
  }

  /** Whether a class is private and has no subclass, so that its members are as good as private. */
  boolean isIsolated(TypeElement type) {
    return Nodes.isPrivate(type)
        && type.getKind().isClass()
        && isChecked(type)
        && around(type).directSubclasses(type).isEmpty();
  }

  public List<TreePath> allClasses() {
    if (allClasses == null) {
      allClasses =
          checked.keySet().stream().flatMap(type -> around(type).classes().stream()).toList();
    }
    return allClasses;
  }

  /** Frees memory by dropping what can be found again. */
  public void trim() {
    indexes.values().forEach(ClassIndex::trim);
  }

  /** The top-level classes that are checked. */
  public Collection<TreePath> checkedClasses() {
    return checked.values();
  }
}
