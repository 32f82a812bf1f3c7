package dev.assay.lower.stmt;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.model.Signature;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IrBuilder;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** {@code if} statements, and the chains of them that act as a match. */
final class IfChain {
  private final Body body;
  private final Statement.Label match = new Statement.Label();
  private boolean hasArms;

  IfChain(Body body) {
    this.body = body;
  }

  /** Lowers an {@code if} as the next arm of this chain. */
  void lower(TreeSite site) {
    IfTree tree = (IfTree) site.tree();
    if (!hasArms) {
      body.code.emit(new Statement.Match(match));
    }
    TreeSite test = site.at(tree.getCondition());
    IrBuilder.Captured<Term> condition =
        body.code.captureResult(() -> body.expressions.condition(test));
    body.code.emit(condition.steps());
    boolean isDefensive = isOpenToUncheckedCallers() && namesRefinedValue(test);
    if (body.checksSafety
        && isWorthJudging(test, condition)
        && (!isDefensive || (hasArms && hasValueBeforeMatch(condition)))
        && !onlyThrows(tree.getThenStatement())) {
      body.code.emit(new Statement.Arm(match, condition.result(), isDefensive, site));
    }
    hasArms = true;
    body.code.branch(
        condition.result(),
        () -> body.statements.lower(site.at(tree.getThenStatement())),
        () -> otherwise(site, tree.getElseStatement()));
  }

  private void otherwise(TreeSite parent, @Nullable Tree statement) {
    if (statement instanceof IfTree) {
      lower(parent.at(statement));
    } else if (statement != null) {
      body.statements.lower(parent.at(statement));
    }
  }

  /** Whether to report the arm if it is dead. A constant or a helper may disable it on purpose. */
  private boolean isWorthJudging(TreeSite test, IrBuilder.Captured<Term> condition) {
    return !(condition.result() instanceof Literal)
        && !condition.steps().any(Statement.Inline.class::isInstance)
        && (hasArms || namesRefinedValue(test));
  }

  private static boolean hasValueBeforeMatch(IrBuilder.Captured<Term> condition) {
    return !condition.steps().any(step -> !(step instanceof Statement.Sequence));
  }

  /** Code that Assay never sees can pass anything, so a test of a parameter is a defence. */
  private boolean isOpenToUncheckedCallers() {
    Set<Modifier> modifiers = body.owner.getModifiers();
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }

  private boolean namesRefinedValue(TreeSite test) {
    if (!(body.owner instanceof ExecutableElement method)) {
      return false;
    }
    Signature signature = body.contracts.signature(method);
    Set<Element> refined = new HashSet<>();
    for (int i = 0; i < signature.parameters().size() && !signature.isLibrary(); i++) {
      Signature.Slot slot = signature.parameters().get(i);
      if (!slot.type().refinements().isEmpty()
          || signature.requires().stream()
              .anyMatch(each -> Traversal.mentions(each.condition(), slot.variable()))) {
        refined.add(method.getParameters().get(i));
      }
    }
    return !refined.isEmpty()
        && !Nodes.all(test.tree(), tree -> !refined.contains(Nodes.element(tree)));
  }

  /** Whether a statement that follows is reached only when all of the tests have failed. */
  static boolean leaves(IfTree tree) {
    return ends(tree.getThenStatement())
        && (tree.getElseStatement() == null
            || (tree.getElseStatement() instanceof IfTree next && leaves(next)));
  }

  private static boolean ends(Tree statement) {
    if (statement instanceof BlockTree block) {
      return !block.getStatements().isEmpty()
          && ends(block.getStatements().get(block.getStatements().size() - 1));
    }
    return switch (statement.getKind()) {
      case RETURN, BREAK, CONTINUE, YIELD -> true;
      default -> false;
    };
  }

  static boolean onlyThrows(Tree statement) {
    return statement instanceof BlockTree block
        ? block.getStatements().size() == 1 && onlyThrows(block.getStatements().get(0))
        : statement instanceof ThrowTree;
  }
}
