package dev.assay.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.ContractAnnotation;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.lower.body.Routines;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/**
 * Finds the methods that need not be lowered: they can have no safety finding, and nothing that is
 * inferred of their class depends on them. Whatever is not listed here counts against a method.
 */
record ObligationFreeMethods(SourceIndex sources, Contracts contracts, Routines routines) {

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
        && ContractAnnotation.of(contracts, method).isEmpty()
        && !inherited.result().type().isRefined()
        && Nodes.all(tree.getBody(), this::isHarmless);
  }

  private boolean isHarmless(Tree tree) {
    return switch (tree.getKind()) {
      case METHOD_INVOCATION, NEW_CLASS -> asksNothing(Nodes.method(tree));
      case DIVIDE, DIVIDE_ASSIGNMENT, REMAINDER, REMAINDER_ASSIGNMENT -> false;
      // The arms of a chain may be dead.
      case IF -> !(((IfTree) tree).getElseStatement() instanceof IfTree);
      case NEW_ARRAY -> ((NewArrayTree) tree).getDimensions().isEmpty();
      case TRY -> ((TryTree) tree).getResources().isEmpty();
      case ENHANCED_FOR_LOOP ->
          Nodes.type(((EnhancedForLoopTree) tree).getExpression()).getKind() == TypeKind.ARRAY;
      case ANNOTATION, TYPE_ANNOTATION, MODIFIERS, VARIABLE, BINDING_PATTERN -> true;
      case PRIMITIVE_TYPE, ARRAY_TYPE, PARAMETERIZED_TYPE, UNION_TYPE -> true;
      case IDENTIFIER, MEMBER_SELECT, PARENTHESIZED, TYPE_CAST, INSTANCE_OF -> true;
      case CONDITIONAL_EXPRESSION, LAMBDA_EXPRESSION, EXPRESSION_STATEMENT -> true;
      case BLOCK, LABELED_STATEMENT, SYNCHRONIZED, CATCH, WHILE_LOOP, DO_WHILE_LOOP -> true;
      case FOR_LOOP, BREAK, CONTINUE, RETURN, THROW -> true;
      default ->
          tree instanceof LiteralTree || tree instanceof WildcardTree || isPlainOperation(tree);
    };
  }

  private static boolean isPlainOperation(Tree tree) {
    Tree target = Nodes.assigned(tree);
    return target == null
        ? tree instanceof BinaryTree || tree instanceof UnaryTree
        : Nodes.field(target) == null;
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
