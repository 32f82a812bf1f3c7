package dev.assay.java;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.tree.JCTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one top-level class, and every place in it where a variable or method is
 * named.
 */
public final class ClassIndex {
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Map<Element, List<TreePath>> uses = new HashMap<>();
  private final Map<Element, List<Tree>> calls = new HashMap<>();
  private final Set<Element> assigned = new HashSet<>();
  private final List<TreePath> classes = new ArrayList<>();
  private final Set<@Nullable TypeElement> extended = new HashSet<>();

  ClassIndex(TreePath topLevelClass) {
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          note(tree, getCurrentPath());
        }
        return super.scan(tree, null);
      }
    }.scan(topLevelClass, null);
    note(topLevelClass.getLeaf(), topLevelClass.getParentPath());
  }

  private void note(Tree tree, TreePath parent) {
    if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      if (Nodes.element(tree) instanceof VariableElement variable) {
        uses.computeIfAbsent(variable, v -> new ArrayList<>()).add(new TreePath(parent, tree));
      }
    } else if (tree instanceof VariableTree
        || tree instanceof MethodTree
        || tree instanceof ClassTree) {
      TreePath path = new TreePath(parent, tree);
      declarations.put(Nodes.element(tree), path);
      if (tree instanceof ClassTree) {
        classes.add(path);
        extended.add(Nodes.classOf(Nodes.declaredClass(tree).getSuperclass()));
      }
    } else {
      Tree target = target(tree);
      ExecutableElement callee = SourceIndex.callee(tree);
      if (target != null) {
        assigned.add(Nodes.element(target));
      } else if (callee != null) {
        calls.computeIfAbsent(callee, unused -> new ArrayList<>()).add(tree);
      }
    }
  }

  /** What a tree assigns, if it is an assignment of any kind. */
  public static @Nullable Tree target(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return Nodes.bare(assignment.getVariable());
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      return Nodes.bare(assignment.getVariable());
    }
    return tree instanceof JCTree.JCUnary step && step.getTag().isIncOrDecUnaryOp()
        ? Nodes.bare(step.getExpression())
        : null;
  }

  public @Nullable TreePath declaration(Element element) {
    return declarations.get(element);
  }

  public List<TreePath> uses(VariableElement variable) {
    return uses.getOrDefault(variable, List.of());
  }

  /** The calls of a method, and the references to it. */
  public List<Tree> calls(ExecutableElement method) {
    return calls.getOrDefault(method, List.of());
  }

  public boolean isCalled(ExecutableElement method) {
    return calls.containsKey(method);
  }

  /** Whether anything but its initialiser sets the variable. */
  public boolean isAssigned(VariableElement variable) {
    return assigned.contains(variable);
  }

  /** Whether one of these classes has the given one as its superclass. */
  boolean isExtended(TypeElement type) {
    return extended.contains(type);
  }

  /** The class itself and all that are declared in it. */
  public List<TreePath> classes() {
    return classes;
  }
}
