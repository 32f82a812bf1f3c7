package dev.assay.lower;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Signature;
import dev.assay.java.ClassIndex;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.lower.body.Routines;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/**
 * Finds the methods that need not be lowered: they can have no safety finding, and nothing that is
 * inferred of their class depends on them. Whatever is not listed here counts against a method.
 */
record ObligationFreeMethods(SourceIndex sources, Contracts contracts, Routines routines) {
  private static final Set<Class<? extends Tree>> HARMLESS =
      Set.of(
          AnnotationTree.class,
          ArrayTypeTree.class,
          BindingPatternTree.class,
          BlockTree.class,
          BreakTree.class,
          CatchTree.class,
          ConditionalExpressionTree.class,
          ContinueTree.class,
          DoWhileLoopTree.class,
          ExpressionStatementTree.class,
          ForLoopTree.class,
          IdentifierTree.class,
          InstanceOfTree.class,
          LabeledStatementTree.class,
          LambdaExpressionTree.class,
          LiteralTree.class,
          MemberSelectTree.class,
          ModifiersTree.class,
          ParameterizedTypeTree.class,
          ParenthesizedTree.class,
          PrimitiveTypeTree.class,
          ReturnTree.class,
          SynchronizedTree.class,
          ThrowTree.class,
          TypeCastTree.class,
          UnionTypeTree.class,
          VariableTree.class,
          WhileLoopTree.class,
          WildcardTree.class);

  private static final Set<Tree.Kind> DIVISIONS =
      Set.of(
          Tree.Kind.DIVIDE,
          Tree.Kind.DIVIDE_ASSIGNMENT,
          Tree.Kind.REMAINDER,
          Tree.Kind.REMAINDER_ASSIGNMENT);

  /** The method's class must meet no written contract. */
  boolean includes(TreePath declaration) {
    MethodTree tree = (MethodTree) declaration.getLeaf();
    ExecutableElement method = Nodes.method(tree);
    if (Nodes.isConstructor(method)
        || (sources.around(method).isCalled(method)
            && routines.hasInferredResult(method, method))) {
      return false;
    }
    Signature inherited = contracts.signature(method);
    return inherited.ensures().isEmpty()
        && !inherited.result().type().isRefined()
        && Nodes.all(tree.getBody(), this::isHarmless);
  }

  private boolean isHarmless(Tree tree) {
    if (tree instanceof MethodInvocationTree || tree instanceof NewClassTree) {
      return asksNothing(Nodes.method(tree));
    } else if (tree instanceof BinaryTree
        || tree instanceof UnaryTree
        || tree instanceof AssignmentTree
        || tree instanceof CompoundAssignmentTree) {
      Tree target = ClassIndex.target(tree);
      return !DIVISIONS.contains(tree.getKind()) && (target == null || Nodes.field(target) == null);
    } else if (tree instanceof IfTree branch) {
      // The arms of a chain may be dead.
      return !(branch.getElseStatement() instanceof IfTree);
    } else if (tree instanceof NewArrayTree creation) {
      return creation.getDimensions().isEmpty();
    } else if (tree instanceof TryTree attempt) {
      return attempt.getResources().isEmpty();
    } else if (tree instanceof EnhancedForLoopTree loop) {
      return Nodes.type(loop.getExpression()).getKind() == TypeKind.ARRAY;
    }
    Class<? extends Tree> kind = tree.getKind().asInterface();
    return kind != null && HARMLESS.contains(kind);
  }

  private boolean asksNothing(ExecutableElement callee) {
    Signature signature = contracts.signature(callee);
    return signature.requires().isEmpty()
        && signature.implicits().isEmpty()
        && signature.parameters().stream().noneMatch(slot -> slot.type().isRefined())
        && !signature.result().type().hasRefinedParts()
        && !routines.hasKnownCallers(callee);
  }
}
