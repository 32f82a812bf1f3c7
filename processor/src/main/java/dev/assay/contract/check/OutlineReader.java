package dev.assay.contract.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Outline.Kind;
import dev.assay.contract.check.Outline.Step;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the straight-line part of a body as an {@link Outline}. */
final class OutlineReader {
  private final List<Step> steps = new ArrayList<>();
  private final Map<Element, Integer> locals = new HashMap<>();
  private final int self = add(Kind.THIS, null);
  private final int unknown = add(Kind.UNKNOWN, null);
  private final TreePath path;
  private final ExecutableElement method;
  private boolean hasReturned;

  OutlineReader(TreePath path) {
    this.path = path;
    this.method = Nodes.method(path.getLeaf());
  }

  Outline read(boolean isWritten) {
    if (isWritten) {
      add(Kind.WRITTEN, null);
    }
    for (VariableElement parameter : method.getParameters()) {
      locals.put(parameter, leaf(Kind.PARAMETER, locals.size()));
    }
    MethodTree tree = (MethodTree) path.getLeaf();
    if (Nodes.isConstructor(method) && !Nodes.delegates(tree)) {
      initialise();
    }
    statement(tree.getBody());
    return new Outline(List.copyOf(steps));
  }

  /** Initialisers are the user's code, so only the constants among them are followed. */
  private void initialise() {
    for (TreePath each : TreePaths.initialisers(path.getParentPath(), false)) {
      if (each.getLeaf() instanceof VariableTree field
          && Nodes.constant(field.getInitializer()) != null) {
        add(
            Kind.INITIALISE,
            Nodes.variable(field),
            self,
            value(field.getInitializer(), Nodes.variable(field).asType()));
      } else {
        if (each.getLeaf() instanceof VariableTree field) {
          add(Kind.MAY_STORE, Nodes.variable(field), self);
        }
        skip(each.getLeaf());
      }
    }
  }

  private void statement(StatementTree tree) {
    if (hasReturned) {
      return;
    }
    if (tree instanceof BlockTree block) {
      block.getStatements().forEach(this::statement);
    } else if (tree instanceof VariableTree local) {
      VariableElement variable = Nodes.variable(local);
      locals.put(
          variable,
          local.getInitializer() == null
              ? unknown
              : value(local.getInitializer(), variable.asType()));
    } else if (tree instanceof ReturnTree exit && exit.getExpression() != null) {
      add(Kind.RETURN, null, value(exit.getExpression(), method.getReturnType()));
      hasReturned = true;
    } else if (tree instanceof ExpressionStatementTree line) {
      if (line.getExpression() instanceof AssignmentTree assignment
          && isVariable(assignment.getVariable())) {
        assign(assignment.getVariable(), assigned(assignment));
      } else {
        value(line.getExpression());
      }
    } else if (!(tree instanceof IfTree branch && (refusal(branch) || choice(branch)))) {
      skip(tree);
    }
  }

  private static boolean isVariable(ExpressionTree tree) {
    return Nodes.element(tree) instanceof VariableElement variable
        && !Nodes.isNamed(tree, "class")
        && variable.getKind() != ElementKind.ENUM_CONSTANT;
  }

  private int assigned(AssignmentTree assignment) {
    return value(assignment.getExpression(), Nodes.type(assignment.getVariable()));
  }

  private void assign(ExpressionTree target, int value) {
    if (Nodes.field(target) == null) {
      locals.put(Nodes.variable(target), value);
    } else {
      add(Kind.STORE, Nodes.field(target), receiver(target), value);
    }
  }

  /** {@code if (...) { ...; throw ...; }} */
  private boolean refusal(IfTree branch) {
    List<? extends StatementTree> then = statements(branch.getThenStatement());
    if (branch.getElseStatement() != null
        || then.isEmpty()
        || !(then.get(then.size() - 1) instanceof ThrowTree)
        || !Nodes.all(branch, part -> !(part instanceof ReturnTree) && Nodes.assigned(part) == null)
        || !Nodes.all(branch.getCondition(), part -> Nodes.callee(part) == null)) {
      return false;
    }
    add(
        Kind.REFUSE,
        null,
        Nodes.subtrees(branch.getCondition()).stream()
            .filter(part -> Nodes.field(part) != null && Nodes.isOnThis(part))
            .mapToInt(part -> value((ExpressionTree) part))
            .toArray());
    return true;
  }

  /** {@code if (c) x = a; else x = b;}, where a local needs no {@code else}. */
  private boolean choice(IfTree branch) {
    AssignmentTree then = onlyAssignment(branch.getThenStatement());
    AssignmentTree otherwise = onlyAssignment(branch.getElseStatement());
    if (then == null) {
      return false;
    }
    Element target = Nodes.variable(then.getVariable());
    if (otherwise == null
        ? branch.getElseStatement() != null || !locals.containsKey(target)
        : !target.equals(Nodes.element(otherwise.getVariable()))) {
      return false;
    }
    assign(
        then.getVariable(),
        choose(
            branch.getCondition(),
            assigned(then),
            otherwise == null ? locals.getOrDefault(target, unknown) : assigned(otherwise)));
    return true;
  }

  private static @Nullable AssignmentTree onlyAssignment(@Nullable StatementTree tree) {
    return tree != null
            && statements(tree).size() == 1
            && statements(tree).get(0) instanceof ExpressionStatementTree line
            && line.getExpression() instanceof AssignmentTree assignment
            && isVariable(assignment.getVariable())
            && Nodes.isOnThis(assignment.getVariable())
            && Nodes.all(assignment.getExpression(), OutlineReader::isFreeToHoist)
        ? assignment
        : null;
  }

  /** Steps have no branches, so a branch may only hold calls that are handed nothing. */
  private static boolean isFreeToHoist(Tree part) {
    ExecutableElement callee = Nodes.callee(part);
    return Nodes.assigned(part) == null
        && (callee == null || (Nodes.isStatic(callee) && callee.getParameters().isEmpty()));
  }

  private static List<? extends StatementTree> statements(StatementTree tree) {
    return tree instanceof BlockTree block ? block.getStatements() : List.of(tree);
  }

  private int choose(ExpressionTree condition, int then, int otherwise) {
    if (Nodes.bare(condition) instanceof UnaryTree not
        && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return choose(not.getExpression(), otherwise, then);
    }
    return add(Kind.CHOICE, null, value(condition), then, otherwise);
  }

  /** Notes what code that is not followed may change. After a return in it, no step is certain. */
  private int skip(Tree tree) {
    for (Tree part : Nodes.subtrees(tree)) {
      Tree target = Nodes.assigned(part);
      if (target != null
          && Nodes.element(target) instanceof VariableElement variable
          && !Nodes.isStatic(variable)) {
        if (variable.getKind().isField()) {
          add(Kind.MAY_STORE, variable, self);
        } else {
          locals.put(variable, unknown);
        }
      } else if (part instanceof MethodInvocationTree call
          && isFollowed(Nodes.method(call))
          && call.getMethodSelect() instanceof MemberSelectTree select
          && locals.containsKey(Nodes.element(select.getExpression()))) {
        add(Kind.MAY_CALL, Nodes.method(call), value(select.getExpression()));
      }
      hasReturned |=
          part instanceof ReturnTree
              && tree instanceof StatementTree
              && !(tree instanceof VariableTree);
    }
    if (usesSelf(tree)) {
      add(Kind.ESCAPE, null);
    }
    if (!isArithmetic(tree)) {
      add(Kind.OTHER, null);
    }
    return unknown;
  }

  /** Whether code does more with {@code this} than read and write its fields. */
  private static boolean usesSelf(Tree tree) {
    List<Tree> parts = Nodes.subtrees(tree);
    long fields =
        parts.stream()
            .filter(
                part ->
                    part instanceof MemberSelectTree
                        && Nodes.field(part) != null
                        && Nodes.isOnThis(part))
            .count();
    return parts.stream()
                .filter(part -> !(part instanceof ParenthesizedTree) && Nodes.isSelf(part))
                .count()
            > fields
        || parts.stream()
            .anyMatch(
                part ->
                    part instanceof MethodInvocationTree call
                        && call.getMethodSelect() instanceof IdentifierTree
                        && !Nodes.isStatic(Nodes.method(call)));
  }

  /** Whether an expression runs no code, writes nothing and passes on no object. */
  private static boolean isArithmetic(Tree tree) {
    return tree instanceof LiteralTree
        || (tree instanceof ExpressionTree
            && Nodes.type(tree).getKind().isPrimitive()
            && Nodes.all(
                tree,
                part ->
                    Nodes.callee(part) == null
                        && Nodes.assigned(part) == null
                        && !(part instanceof BinaryTree && Nodes.isString(Nodes.type(part)))));
  }

  /** A value as another type. Conversions that change its representation are not followed. */
  private int value(ExpressionTree tree, TypeMirror target) {
    int value = value(tree);
    TypeKind from = Nodes.type(tree).getKind();
    TypeKind to = target.getKind();
    boolean isKept =
        from == to
            || (!from.isPrimitive() && !to.isPrimitive())
            || (from == TypeKind.INT
                && to.isPrimitive()
                && to != TypeKind.FLOAT
                && to != TypeKind.DOUBLE);
    return isKept ? value : unknown;
  }

  private int value(ExpressionTree written) {
    ExpressionTree tree = Nodes.bare(written);
    Object constant = Nodes.constant(tree);
    if (constant instanceof Boolean
        || constant instanceof Number
        || tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return leaf(
          Kind.CONSTANT, constant instanceof Float ? constant + "f" : String.valueOf(constant));
    } else if (tree instanceof IdentifierTree && Nodes.isSelf(tree)) {
      return self;
    } else if (Nodes.field(tree) != null && isVariable(tree) && isFollowed(Nodes.variable(tree))) {
      return add(Kind.READ, Nodes.field(tree), receiver(tree));
    } else if (tree instanceof IdentifierTree) {
      return locals.getOrDefault(Nodes.element(tree), unknown);
    } else if (tree instanceof ConditionalExpressionTree choice
        && Nodes.isSelf(choice.getTrueExpression())
        && choice.getFalseExpression() instanceof NewClassTree copy
        && GeneratedCode.isInserted(path.getLeaf())) {
      return add(Kind.ALIKE, null, value(copy));
    } else if (tree instanceof MethodInvocationTree call) {
      ExecutableElement callee = Nodes.method(call);
      if (Nodes.isConstructor(callee) && Nodes.isObject(Nodes.owner(callee))) {
        return unknown;
      }
      return isFollowed(callee)
          ? call(
              Kind.CALL, call, Nodes.isStatic(callee) ? unknown : receiver(call.getMethodSelect()))
          : skip(tree);
    }
    return tree instanceof NewClassTree creation
            && isFollowed(Nodes.method(creation))
            && creation.getClassBody() == null
        ? call(Kind.NEW, creation, unknown)
        : skip(tree);
  }

  private static boolean isFollowed(Element member) {
    return !Platform.isJdk(member) && !Nodes.isArrayClass(Nodes.owner(member));
  }

  private int receiver(ExpressionTree member) {
    return member instanceof MemberSelectTree select ? value(select.getExpression()) : self;
  }

  private int call(Kind kind, Tree call, int receiver) {
    ExecutableElement callee = Nodes.method(call);
    List<? extends ExpressionTree> arguments = Nodes.arguments(call);
    if (arguments.size() != callee.getParameters().size()) {
      return skip(call);
    }
    int[] operands = new int[arguments.size() + 1];
    operands[0] = receiver;
    for (int i = 0; i < arguments.size(); i++) {
      operands[i + 1] = value(arguments.get(i), callee.getParameters().get(i).asType());
    }
    return add(kind, callee, operands);
  }

  private int leaf(Kind kind, Object text) {
    steps.add(new Step(kind, null, List.of(), text.toString()));
    return steps.size() - 1;
  }

  private int add(Kind kind, @Nullable Element member, int... operands) {
    steps.add(new Step(kind, member, IntStream.of(operands).boxed().toList(), ""));
    return steps.size() - 1;
  }
}
