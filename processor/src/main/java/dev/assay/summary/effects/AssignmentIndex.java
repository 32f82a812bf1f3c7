package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Where one top-level class declares, assigns and extends things. */
final class AssignmentIndex {
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Map<Element, List<TreePath>> values = new HashMap<>();
  private final Map<Element, List<TreePath>> containerUses = new HashMap<>();
  private final Map<Element, List<TypeElement>> subclasses = new HashMap<>();

  AssignmentIndex(TreePath topLevelClass) {
    new Indexer().scan(topLevelClass, null);
  }

  @Nullable TreePath declaration(Element element) {
    return declarations.get(element);
  }

  /** A reference variable's initialiser, and each expression that is assigned to it. */
  List<TreePath> values(Element variable) {
    return values.getOrDefault(variable, List.of());
  }

  /** Each mention of a variable that is an array of arrays or a local of a generic type. */
  List<TreePath> uses(Element container) {
    return containerUses.getOrDefault(container, List.of());
  }

  List<TypeElement> directSubclasses(TypeElement type) {
    return subclasses.getOrDefault(type, List.of());
  }

  /** Whether a local variable has no values but those of {@link #values}. */
  static boolean isPlainLocal(TreePath declaration) {
    Tree parent = declaration.getParentPath().getLeaf();
    return switch (parent.getKind()) {
      case BLOCK, CASE, FOR_LOOP, TRY -> true;
      default -> false;
    };
  }

  /** What a for-each variable ranges over. */
  static @Nullable TreePath iterated(TreePath declaration) {
    TreePath parent = declaration.getParentPath();
    return parent.getLeaf() instanceof EnhancedForLoopTree loop
        ? TreePaths.child(parent, loop.getExpression())
        : null;
  }

  private final class Indexer extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      if (declare(tree) instanceof TypeElement type
          && type.getSuperclass() instanceof DeclaredType parent) {
        add(subclasses, parent.asElement(), type);
      }
      return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
      declare(tree);
      return super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      assign(declare(tree), tree.getInitializer());
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
      Tree target =
          TreePaths.withoutParentheses(TreePaths.child(getCurrentPath(), tree.getVariable()))
              .getLeaf();
      if (!(target instanceof ArrayAccessTree)) {
        assign(Nodes.element(target), tree.getExpression());
      }
      return super.visitAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      use(tree);
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      use(tree);
      return super.visitMemberSelect(tree, null);
    }

    private @Nullable Element declare(Tree tree) {
      Element element = Nodes.element(tree);
      if (element != null) {
        declarations.put(element, getCurrentPath());
      }
      return element;
    }

    private void assign(@Nullable Element target, @Nullable Tree value) {
      if (target instanceof VariableElement
          && value != null
          && !target.asType().getKind().isPrimitive()) {
        add(values, target, TreePaths.child(getCurrentPath(), value));
      }
    }

    private void use(Tree tree) {
      if (Nodes.element(tree) instanceof VariableElement variable
          && (NestedArrays.isNested(variable.asType())
              || (!variable.getKind().isField()
                  && variable.asType() instanceof DeclaredType type
                  && !type.getTypeArguments().isEmpty()))) {
        add(containerUses, variable, getCurrentPath());
      }
    }

    private <T> void add(Map<Element, List<T>> map, Element key, T value) {
      map.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }
  }
}
