package dev.assay.contract.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Flags;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Java's rules for the scope of local variables and classes. */
final class LocalScopes {
  private final List<Tree> found = new ArrayList<>();

  private LocalScopes() {}

  /**
   * The locals, parameters and local classes in scope at a tree, out to its class; nearest first.
   */
  static List<Element> at(TreePath place) {
    LocalScopes locals = new LocalScopes();
    for (TreePath path = place;
        path.getParentPath() != null && !(path.getParentPath().getLeaf() instanceof ClassTree);
        path = path.getParentPath()) {
      locals.visibleFrom(path.getLeaf(), path.getParentPath().getLeaf());
    }
    return locals.found.stream().map(Nodes::element).filter(Objects::nonNull).toList();
  }

  /**
   * Whether a variable has one value from a place on. A parameter always has, since a contract
   * means its value on entry. Flow analysis may not have run yet, so its flag alone is not enough.
   */
  static boolean isFixed(Element variable, TreePath place, SourceIndex sources) {
    if (variable.getKind() == ElementKind.PARAMETER || Nodes.isFinal(variable)) {
      return true;
    }
    TreePath member = place;
    Tree outermostLoop = place.getLeaf();
    int declared = ((com.sun.tools.javac.code.Symbol.VarSymbol) variable).pos;
    while (member.getParentPath() != null
        && !(member.getParentPath().getLeaf() instanceof ClassTree type
            && Nodes.owner(variable).equals(Nodes.element(type)))) {
      member = member.getParentPath();
      if (member.getLeaf().getKind().name().endsWith("_LOOP")
          && Nodes.offset(member.getLeaf()) > declared) {
        outermostLoop = member.getLeaf();
      }
    }
    List<TreePath> writes = sources.around(variable).assignments(variable);
    long flags = ((com.sun.tools.javac.code.Symbol) variable).flags();
    int limit = Nodes.offset(outermostLoop);
    return writes.isEmpty()
        || ((flags & Flags.EFFECTIVELY_FINAL) != 0
            && (flags & Flags.HASINIT) == 0
            && writes.stream().allMatch(write -> Nodes.offset(write.getLeaf()) < limit));
  }

  private void visibleFrom(Tree child, Tree parent) {
    if (parent instanceof BlockTree block) {
      upTo(child, block.getStatements());
    } else if (parent instanceof CaseTree arm) {
      upTo(child, arm.getStatements());
      patterns(arm);
    } else if (parent instanceof SwitchTree choice) {
      earlierArms(child, choice.getCases());
    } else if (parent instanceof SwitchExpressionTree choice) {
      earlierArms(child, choice.getCases());
    } else if (parent instanceof MethodTree method) {
      found.addAll(method.getParameters());
    } else if (parent instanceof LambdaExpressionTree lambda) {
      found.addAll(lambda.getParameters());
    } else if (parent instanceof CatchTree handler) {
      found.add(handler.getParameter());
    } else if (parent instanceof TryTree attempt
        && (child.equals(attempt.getBlock()) || attempt.getResources().contains(child))) {
      upTo(child, attempt.getResources());
    } else if (parent instanceof EnhancedForLoopTree loop && !child.equals(loop.getExpression())) {
      found.add(loop.getVariable());
    } else if (parent instanceof ForLoopTree loop) {
      upTo(child, loop.getInitializer());
      branch(child, loop.getCondition(), loop.getStatement(), null);
    } else if (parent instanceof WhileLoopTree loop) {
      branch(child, loop.getCondition(), loop.getStatement(), null);
    } else if (parent instanceof IfTree test) {
      branch(child, test.getCondition(), test.getThenStatement(), test.getElseStatement());
    } else if (parent instanceof ConditionalExpressionTree test) {
      branch(child, test.getCondition(), test.getTrueExpression(), test.getFalseExpression());
    } else if (parent instanceof BinaryTree both && child.equals(both.getRightOperand())) {
      boolean isAnd = both.getKind() == Tree.Kind.CONDITIONAL_AND;
      if (isAnd || both.getKind() == Tree.Kind.CONDITIONAL_OR) {
        bindings(both.getLeftOperand(), isAnd);
      }
    }
  }

  private void earlierArms(Tree child, List<? extends CaseTree> arms) {
    for (CaseTree arm : arms.subList(0, Math.max(0, arms.indexOf(child)))) {
      if (arm.getStatements() != null) {
        arm.getStatements().stream().filter(VariableTree.class::isInstance).forEach(found::add);
      }
    }
  }

  private void upTo(Tree child, @Nullable List<? extends Tree> statements) {
    for (Tree statement : statements == null ? List.<Tree>of() : statements) {
      if (statement instanceof VariableTree || statement instanceof ClassTree) {
        found.add(statement);
      }
      if (statement.equals(child)) {
        return;
      } else if (statement instanceof IfTree test
          && exits(test.getThenStatement()) != exits(test.getElseStatement())) {
        bindings(test.getCondition(), exits(test.getElseStatement()));
      }
    }
  }

  private static boolean exits(@Nullable StatementTree statement) {
    if (statement instanceof BlockTree block) {
      return !block.getStatements().isEmpty()
          && exits(block.getStatements().get(block.getStatements().size() - 1));
    } else if (statement instanceof IfTree test) {
      return exits(test.getThenStatement()) && exits(test.getElseStatement());
    }
    return statement instanceof ReturnTree
        || statement instanceof ThrowTree
        || statement instanceof BreakTree
        || statement instanceof ContinueTree
        || statement instanceof YieldTree;
  }

  private void branch(
      Tree child, @Nullable ExpressionTree condition, Tree then, @Nullable Tree otherwise) {
    if (condition != null && (child.equals(then) || child.equals(otherwise))) {
      bindings(condition, child.equals(then));
    }
  }

  /** The pattern variables that a condition introduces when it has this outcome. */
  private void bindings(ExpressionTree condition, boolean outcome) {
    ExpressionTree test = Nodes.bare(condition);
    if (test instanceof InstanceOfTree match && outcome && match.getPattern() != null) {
      patterns(match.getPattern());
    } else if (test instanceof UnaryTree not && test.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      bindings(not.getExpression(), !outcome);
    } else if (test instanceof BinaryTree both
        && test.getKind() == (outcome ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR)) {
      bindings(both.getLeftOperand(), outcome);
      bindings(both.getRightOperand(), outcome);
    }
  }

  /** The variables of a pattern, or of an arm's labels. */
  private void patterns(Tree root) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof BindingPatternTree binding) {
          found.add(binding.getVariable());
        }
        return tree instanceof StatementTree || tree instanceof ExpressionTree
            ? null
            : super.scan(tree, null);
      }
    }.scan(root, null);
  }
}
