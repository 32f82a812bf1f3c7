package dev.assay.java;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one top-level class, and every place in it where a variable or method is
 * named. In a class with errors, what javac did not resolve is left out.
 */
public final class ClassIndex {
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final TreePath topLevelClass;
  private final Map<Element, List<TreePath>> assignments = new HashMap<>();
  private final Map<Element, List<Tree>> calls = new HashMap<>();
  private final Map<Element, List<TypeElement>> subclasses = new HashMap<>();
  private final List<TreePath> classes = new ArrayList<>();

  /** The largest part, so it is made only while it is wanted. */
  private @Nullable Map<Element, List<TreePath>> uses;

  ClassIndex(TreePath topLevelClass) {
    this.topLevelClass = topLevelClass;
    Nodes.forEach(topLevelClass, this::note);
  }

  private void note(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof JCTree.JCVariableDecl
        || tree instanceof JCTree.JCMethodDecl
        || tree instanceof JCTree.JCClassDecl) {

      Element declared = Nodes.element(tree);
      declarations.put(declared, path);
      if (declared instanceof TypeElement type) {
        classes.add(path);
        add(subclasses, Nodes.classOf(type.getSuperclass()), type);
      }
    } else {
      Tree target = Nodes.assigned(tree);
      if (target != null) {
        add(assignments, Nodes.element(target), path);
      }
      add(calls, Nodes.callee(tree), tree);
    }
  }

  private static <T> void add(Map<Element, List<T>> map, @Nullable Element key, T value) {
    if (key != null) {
      map.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(value);
    }
  }

  public @Nullable TreePath declaration(Element element) {
    return declarations.get(element);
  }

  public List<TreePath> uses(Element variable) {
    if (uses == null) {
      uses = findUses();
    }
    return uses.getOrDefault(variable, List.of());
  }

  private Map<Element, List<TreePath>> findUses() {
    Map<Element, List<TreePath>> found = new HashMap<>();
    Nodes.forEach(
        topLevelClass,
        path -> {
          Tree tree = path.getLeaf();
          if ((tree instanceof JCTree.JCIdent || tree instanceof JCTree.JCFieldAccess)
              && Nodes.element(tree) instanceof VariableElement variable) {
            add(found, variable, path);
          }
        });
    return found;
  }

  void trim() {
    uses = null;
  }

  /** The assignments, increments and decrements of a variable, in source order. */
  public List<TreePath> assignments(Element variable) {
    return assignments.getOrDefault(variable, List.of());
  }

  /** Whether anything but its initialiser sets the variable. */
  public boolean isAssigned(Element variable) {
    return assignments.containsKey(variable);
  }

  /** A reference variable's initialiser, and then each expression that {@code =} gives it. */
  List<TreePath> values(Element variable) {
    if (variable.asType().getKind().isPrimitive()) {
      return List.of();
    }
    List<TreePath> values = new ArrayList<>();
    TreePath declaration = declaration(variable);
    if (declaration != null
        && declaration.getLeaf() instanceof VariableTree tree
        && tree.getInitializer() != null) {
      values.add(new TreePath(declaration, tree.getInitializer()));
    }
    for (TreePath path : assignments(variable)) {
      if (path.getLeaf() instanceof AssignmentTree assignment) {
        values.add(new TreePath(path, assignment.getExpression()));
      }
    }
    return values;
  }

  /** The calls of a method, and the references to it. */
  public List<Tree> calls(ExecutableElement method) {
    return calls.getOrDefault(method, List.of());
  }

  public boolean isCalled(ExecutableElement method) {
    return calls.containsKey(method);
  }

  List<TypeElement> directSubclasses(TypeElement type) {
    return subclasses.getOrDefault(type, List.of());
  }

  /** The class itself and all that are declared in it. */
  public List<TreePath> classes() {
    return classes;
  }
}
