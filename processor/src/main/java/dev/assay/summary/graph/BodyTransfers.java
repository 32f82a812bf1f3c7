package dev.assay.summary.graph;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Signature;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Terms;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Where a method, a lambda or a method reference sends control, in terms of its own operands. */
record BodyTransfers(
    JavaProgram java, Contracts contracts, EffectAnalysis effects, CallTransfers calls) {
  /** A transfer, and the call that makes it. */
  record Made(MethodUse use, Transfer transfer) {}

  List<Made> of(TreePath code) {
    List<Made> found = new ArrayList<>();
    for (MethodUse use : MethodUse.of(effects.methodsRun(code))) {
      if (runsWith(use.site(), code)) {
        List<Passed> operands = operands(use, code);
        calls.of(use).forEach(each -> found.add(new Made(use, each.through(operands))));
      }
    }
    return found;
  }

  /**
   * A class or a function that code only makes does not run with it; one passed to a library may.
   */
  private boolean runsWith(TreePath site, TreePath code) {
    boolean isConstructor =
        code.getLeaf() instanceof MethodTree method && Nodes.isConstructor(Nodes.method(method));
    for (TreePath path = site;
        !path.getLeaf().equals(code.getLeaf());
        path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree) {
        return isConstructor && tree.equals(code.getParentPath().getLeaf());
      }
      boolean isDeferred =
          tree instanceof LambdaExpressionTree
              || (tree instanceof MemberReferenceTree && tree.equals(site.getLeaf()));
      if (isDeferred && !isPassedToLibrary(path)) {
        return false;
      }
    }
    return true;
  }

  private boolean isPassedToLibrary(TreePath function) {
    ExecutableElement callee = Nodes.callee(TreePaths.context(function).getLeaf());
    return callee != null && contracts.signature(callee).isLibrary();
  }

  private List<Passed> operands(MethodUse use, TreePath code) {
    List<Passed> operands = new ArrayList<>();
    if (MethodUse.hasReceiver(use.method())) {
      operands.add(receiver(use, code));
    }
    for (int i = 0; i < use.arguments().size() && use.operandOf(i).isKnown(); i++) {
      TreePath argument = use.arguments().get(i).expression();
      TypeKind wanted =
          i < use.method().getParameters().size()
              ? use.method().getParameters().get(i).asType().getKind()
              : TypeKind.NONE;
      TypeKind given = use.arguments().get(i).type().getKind();
      boolean isConverted = wanted != given && (wanted.isPrimitive() || given.isPrimitive());
      operands.add(argument == null || isConverted ? Passed.UNKNOWN : value(argument, code));
    }
    return operands;
  }

  private Passed receiver(MethodUse use, TreePath code) {
    TreePath written = use.receiver().expression();
    if (use.isOnThis()) {
      return self(code);
    } else if (written == null) {
      return Passed.UNKNOWN;
    }
    // A reference holds the receiver that was evaluated when it was made.
    return use.site().getLeaf() == code.getLeaf() ? Passed.same(0).smaller() : value(written, code);
  }

  private static Passed self(TreePath code) {
    return code.getLeaf() instanceof MethodTree method
            && MethodUse.hasReceiver(Nodes.method(method))
        ? Passed.same(0)
        : Passed.UNKNOWN;
  }

  private Passed value(TreePath expression, TreePath code) {
    TreePath path = TreePaths.withoutParentheses(expression);
    Tree tree = path.getLeaf();
    if (tree instanceof IdentifierTree && Nodes.isNamed(tree, "this")) {
      return self(code);
    } else if (tree instanceof BinaryTree difference && tree.getKind() == Tree.Kind.MINUS) {
      return isCountedDown(difference)
          ? value(TreePaths.child(path, difference.getLeftOperand()), code).smaller()
          : Passed.UNKNOWN;
    }
    Element named = Nodes.element(tree);
    if (named instanceof ExecutableElement accessor && tree instanceof MethodInvocationTree) {
      named =
          Records.accessedBy(accessor)
              .filter(
                  unused ->
                      contracts
                              .vocabulary()
                              .intrinsic(accessor, List.of(Vocabulary.THIS))
                              .isPresent()
                          && java.sources().body(accessor) == null)
              .orElse(null);
    }
    if (!(named instanceof VariableElement variable)) {
      return Passed.UNKNOWN;
    } else if (!variable.getKind().isField()) {
      return local(variable, code);
    } else if (!isOlderThanItsRecord(variable)) {
      return Passed.UNKNOWN;
    }
    TreePath holder = TreePaths.qualifier(path);
    return (holder != null
            ? value(holder, code)
            : Nodes.owner(variable).equals(TreePaths.enclosingClass(path))
                ? self(code)
                : Passed.UNKNOWN)
        .smaller();
  }

  /** Whether a reference is a component that its record's constructor stored as it was passed. */
  boolean isOlderThanItsRecord(VariableElement field) {
    return Records.isComponent(field)
        && !field.asType().getKind().isPrimitive()
        && ElementFilter.constructorsIn(Nodes.owner(field).getEnclosedElements()).stream()
            .anyMatch(contracts::keepsArguments);
  }

  /** Whether a positive constant is taken from a parameter whose type keeps that from wrapping. */
  private boolean isCountedDown(BinaryTree difference) {
    if (!(Nodes.constant(difference.getRightOperand()) instanceof Integer step
        && step > 0
        && Nodes.element(Nodes.bare(difference.getLeftOperand()))
            instanceof VariableElement parameter
        && parameter.asType().getKind().isPrimitive()
        && parameter.getEnclosingElement() instanceof ExecutableElement method
        && method.getParameters().contains(parameter))) {
      return false;
    }
    Signature.Slot slot =
        contracts.bodySignature(method).parameters().get(method.getParameters().indexOf(parameter));
    return slot.type().refinements().stream()
        .map(each -> each.of(slot.variable()))
        .flatMap(each -> Terms.is(each, Op.AND) ? each.arguments().stream() : Stream.of(each))
        .anyMatch(
            test ->
                (Terms.is(test, Op.LESS) || Terms.is(test, Op.AT_MOST))
                    && test.arguments().get(1).equals(slot.variable())
                    && test.arguments().get(0) instanceof Literal low
                    && low.sort() == Sort.INTEGER
                    && low.integer().signum() >= 0);
  }

  /** A parameter is an operand. What a function captures was made before the function. */
  private Passed local(VariableElement variable, TreePath code) {
    TreePath declaration = java.sources().declaration(variable);
    if (declaration == null || java.sources().around(variable).isAssigned(variable)) {
      return Passed.UNKNOWN;
    } else if (code.getLeaf() instanceof MethodTree method) {
      int index = method.getParameters().indexOf(declaration.getLeaf());
      return index < 0 ? Passed.UNKNOWN : Passed.same(index + (self(code).isKnown() ? 1 : 0));
    } else if (code.getLeaf() instanceof LambdaExpressionTree lambda
        && lambda.getParameters().contains(declaration.getLeaf())) {
      return Passed.same(lambda.getParameters().indexOf(declaration.getLeaf()) + 1);
    }
    boolean isCaptured = !TreePaths.isWithin(declaration, code.getLeaf()::equals);
    return isCaptured && !variable.asType().getKind().isPrimitive()
        ? Passed.same(0).smaller()
        : Passed.UNKNOWN;
  }
}
