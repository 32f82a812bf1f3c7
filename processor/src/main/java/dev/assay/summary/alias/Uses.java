package dev.assay.summary.alias;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows a reference forward: through locals, views and elements, to each {@link Use} that is more
 * than a read. It ignores the order of statements. Anything that is not listed here escapes.
 */
final class Uses {
  private final SourceIndex sources;
  private final DeclaredUses declared;
  private final List<Use> found = new ArrayList<>();

  /** The outermost level at which each local has been followed. */
  private final Map<Element, Integer> followed = new HashMap<>();

  private final Deque<VariableElement> pending = new ArrayDeque<>();

  private Uses(DeclaredUses declared) {
    this.sources = declared.java().sources();
    this.declared = declared;
  }

  /** What a variable's own top-level class does with the objects in it. */
  static List<Use> of(VariableElement variable, DeclaredUses declared) {
    Uses uses = new Uses(declared);
    uses.followLocal(variable, 1);
    return uses.finish();
  }

  /** What happens to the value of one expression. */
  static List<Use> of(TreePath expression, DeclaredUses declared) {
    Uses uses = new Uses(declared);
    uses.follow(expression, 1);
    return uses.finish();
  }

  private List<Use> finish() {
    while (!pending.isEmpty()) {
      VariableElement variable = pending.remove();
      int level = followed.getOrDefault(variable, 1);
      sources.around(variable).uses(variable).forEach(mention -> follow(mention, level));
    }
    return found;
  }

  private void followLocal(VariableElement variable, int level) {
    if (level < followed.getOrDefault(variable, Writes.NEVER)) {
      followed.put(variable, level);
      pending.add(variable);
    }
  }

  private void follow(TreePath value, int level) {
    Tree tree = value.getLeaf();
    TreePath around = value.getParentPath();
    Tree parent = around.getLeaf();
    // In a class with errors, an expression may have no type.
    if (Nodes.type(tree) == null || declared.isInert(Nodes.type(tree)) || onlyReads(parent)) {
      return;
    }
    if (parent instanceof ParenthesizedTree || parent instanceof ConditionalExpressionTree) {
      follow(around, level);
    } else if (parent instanceof AssignmentTree assignment) {
      if (assignment.getExpression().equals(tree)) {
        store(value, Nodes.element(assignment.getVariable()), level);
      }
      follow(around, level);
    } else if (parent instanceof VariableTree) {
      store(value, Nodes.element(parent), level);
    } else if (parent instanceof EnhancedForLoopTree loop) {
      store(value, Nodes.element(loop.getVariable()), level + 1);
    } else if (parent instanceof ArrayAccessTree) {
      select(value, level, level + 1);
    } else if (parent instanceof MemberSelectTree
        && Nodes.element(parent) instanceof VariableElement) {
      select(value, level, level);
    } else if (isOperand(value)) {
      pass(new Use(Use.Kind.PASSED, level, value));
    } else {
      found.add(
          new Use(
              parent instanceof ReturnTree ? Use.Kind.RETURNED : Use.Kind.ESCAPES, level, value));
    }
  }

  private static boolean onlyReads(Tree parent) {
    return parent instanceof BinaryTree
        || parent instanceof CompoundAssignmentTree
        || parent instanceof ExpressionStatementTree
        || parent instanceof SynchronizedTree
        || (parent instanceof InstanceOfTree test && test.getPattern() == null);
  }

  private static boolean isOperand(TreePath value) {
    Tree parent = value.getParentPath().getLeaf();
    return Nodes.element(parent) instanceof ExecutableElement
        && (parent instanceof MemberSelectTree
            || Nodes.arguments(parent).contains(value.getLeaf()));
  }

  private void store(TreePath value, @Nullable Element target, int level) {
    if (target instanceof VariableElement local && local.getKind() == ElementKind.LOCAL_VARIABLE) {
      followLocal(local, level);
    } else {
      boolean isField = target != null && target.getKind() == ElementKind.FIELD;
      found.add(new Use(isField ? Use.Kind.STORED : Use.Kind.ESCAPES, level, value));
    }
  }

  /** An element or a field of the value. */
  private void select(TreePath value, int level, int partLevel) {
    if (TreePaths.isAssigned(value.getParentPath())) {
      found.add(new Use(Use.Kind.WRITTEN, level, value));
    }
    follow(value.getParentPath(), partLevel);
  }

  private void pass(Use use) {
    found.add(use);
    switch (declared.of(use).inResult()) {
      case VIEW -> {
        if (use.site().getLeaf() instanceof MethodInvocationTree
            && Nodes.isConstructor(use.callee())) {
          // The view is the object under construction.
          found.add(new Use(Use.Kind.ESCAPES, use.level(), use.value()));
        } else {
          follow(use.site(), use.level());
        }
      }
      case ELEMENT -> follow(use.site(), use.level() + 1);
      case NOTHING -> {}
    }
  }
}
