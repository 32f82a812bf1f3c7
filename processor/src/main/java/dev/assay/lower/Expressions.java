package dev.assay.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.summary.usage.TypeVariables;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Lowers expressions, in Java's order of evaluation. */
final class Expressions {
  private final Body body;

  Expressions(Body body) {
    this.body = body;
  }

  Value lower(TreeSite site) {
    return lower(site, Shapes.TOP);
  }

  Term condition(TreeSite site) {
    return as(site, body.world.types.getPrimitiveType(TypeKind.BOOLEAN));
  }

  Term integer(TreeSite site) {
    return as(site, body.world.types.getPrimitiveType(TypeKind.INT));
  }

  private Term as(TreeSite site, TypeMirror type) {
    return body.flows.convert(lower(site, Shapes.plain(type)), type).term();
  }

  /** Lowers an expression. The type that it is expected to have only guides inference. */
  Value lower(TreeSite site, RefinedType expected) {
    Tree tree = site.tree();
    if (tree instanceof ParenthesizedTree group) {
      return lower(site.at(group.getExpression()), expected);
    } else if (tree instanceof LiteralTree literal) {
      Object value = literal.getValue();
      return Value.of(value == null ? Terms.NULL : Terms.constant(value), Nodes.type(tree));
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      return name(site);
    } else if (tree instanceof ArrayAccessTree) {
      return body.places.locate(site).read();
    } else if (tree instanceof AssignmentTree assignment) {
      LValues.Place place = body.places.locate(site.at(assignment.getVariable()));
      TreeSite source = site.at(assignment.getExpression());
      return place.write(lower(source, place.type()), source);
    } else if (tree instanceof CompoundAssignmentTree) {
      return body.operators.compoundAssignment(site);
    } else if (tree instanceof UnaryTree) {
      return body.operators.unary(site);
    } else if (tree instanceof BinaryTree) {
      return body.operators.binary(site);
    } else if (tree instanceof ConditionalExpressionTree) {
      return conditional(site, expected);
    } else if (tree instanceof TypeCastTree) {
      return cast(site, expected);
    } else if (tree instanceof InstanceOfTree) {
      return Value.of(body.patterns.instanceOf(site), Nodes.type(tree));
    } else if (tree instanceof MethodInvocationTree) {
      return new CallTrees(body).invocation(site, expected);
    } else if (tree instanceof NewClassTree) {
      return new CallTrees(body).creation(site, expected);
    } else if (tree instanceof NewArrayTree) {
      return new NewArrays(body).lower(site, expected);
    } else if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      return new Functions(body, site, expected, false).lower();
    } else if (tree instanceof SwitchExpressionTree) {
      return new Switches(body, site).expression(expected);
    }
    throw new UnsupportedOperationException(
        "expressions of the kind " + tree.getKind() + " are unknown");
  }

  private Value name(TreeSite site) {
    Tree tree = site.tree();
    TypeMirror type = Nodes.type(tree);
    if (Nodes.isSelf(tree)) {
      TypeElement named =
          tree instanceof MemberSelectTree select
              ? Nodes.classOf(Nodes.type(select.getExpression()))
              : null;
      boolean isOwn =
          named == null || (Nodes.isNamed(tree, "super") && named.getKind().isInterface());
      return body.enclosingInstance(candidate -> isOwn || candidate.equals(named));
    } else if (Nodes.isNamed(tree, "class")) {
      TypeMirror named = Nodes.type(((MemberSelectTree) tree).getExpression());
      return Value.of(body.world.vocabulary.classLiteral(named), type);
    }
    return body.places.locate(site).read();
  }

  private Value conditional(TreeSite site, RefinedType expected) {
    ConditionalExpressionTree tree = (ConditionalExpressionTree) site.tree();
    TypeMirror java = Nodes.type(tree);
    Term condition = condition(site.at(tree.getCondition()));
    List<TreeSite> sites =
        List.of(site.at(tree.getTrueExpression()), site.at(tree.getFalseExpression()));
    List<IrBuilder.Captured<Value>> arms =
        sites.stream()
            .map(
                arm ->
                    body.code.captureResult(() -> body.flows.convert(lower(arm, expected), java)))
            .toList();
    Instantiation.Result joined =
        expected.hasRefinedParts()
            ? new Instantiation.Result(expected, 0)
            : either(arms.get(0).result(), arms.get(1).result(), java);
    List<Statement> branches = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      IrBuilder.Captured<Value> arm = arms.get(i);
      Flows.Place place =
          new Flows.Place(
              Flows.keyAt(site.path()), sites.get(i), "this value", "the whole choice", "");
      branches.add(
          body.code.capture(
              () -> {
                body.code.emit(arm.steps());
                if (joined.type().hasRefinedParts() || arm.result().type().hasRefinedParts()) {
                  body.flows.checkInside(arm.result(), joined.type(), place);
                }
              }));
    }
    body.code.emit(new Statement.If(condition, branches.get(0), branches.get(1)));
    Term value = Terms.choose(condition, arms.get(0).result().term(), arms.get(1).result().term());
    return Value.of(body.code.let(value), java, joined.type(), joined.free());
  }

  /** Either of two shared containers may be given what both accept, and gives what either holds. */
  private Instantiation.Result either(Value one, Value other, TypeMirror java) {
    Shapes shapes = body.world.shapes;
    TypeElement type = Nodes.classOf(java);
    boolean areShared =
        type != null
            && one.free() == 0
            && other.free() == 0
            && (one.type().hasRefinedParts() || other.type().hasRefinedParts());
    RefinedType first = type != null && areShared ? shapes.asSuper(one.type(), type) : null;
    RefinedType second = type != null && areShared ? shapes.asSuper(other.type(), type) : null;
    if (first == null
        || second == null
        || Shapes.parts(first).size() != Shapes.parts(second).size()
        || TypeVariables.isReadOnlyView(java)) {
      return Instantiation.either(result(one), result(other));
    }
    List<RefinedType> parts = new ArrayList<>();
    for (int i = 0; i < Shapes.parts(first).size(); i++) {
      RefinedType own = Shapes.parts(first).get(i);
      RefinedType its = Shapes.parts(second).get(i);
      boolean isPlainDifference =
          !Shapes.isWildcard(own)
              && !Shapes.isWildcard(its)
              && !own.hasRefinedParts()
              && own.refinements().isEmpty() != its.refinements().isEmpty();
      parts.add(
          isPlainDifference
              ? new RefinedType(
                  body.world.types.getWildcardType(null, own.java()),
                  List.of(),
                  List.of(Shapes.adding(own, its.refinements())))
              : own);
    }
    return new Instantiation.Result(new RefinedType(first.java(), List.of(), parts), 0);
  }

  private static Instantiation.Result result(Value value) {
    return new Instantiation.Result(value.type(), value.free());
  }

  private Value cast(TreeSite site, RefinedType expected) {
    TypeCastTree tree = (TypeCastTree) site.tree();
    TypeMirror java = Nodes.type(tree.getType());
    RefinedType written = body.onSelf(body.world.contracts.typeAt(site.at(tree.getType()).path()));
    TreeSite operand = site.at(tree.getExpression());
    Value value =
        body.flows.convert(lower(operand, written.isRefined() ? written : expected), java);
    Flows.Place place = new Flows.Place(Key.CAST, operand, "this value", "the cast", "");
    if (value.isReference()) {
      body.code.mayFault(site);
    }
    body.flows.checkOwn(value, written, place);
    if (written.hasRefinedParts()) {
      body.flows.checkInside(value, written, place);
      return Value.of(value.term(), java, written, 0);
    }
    return narrowed(body.flows.stored(value, written), java);
  }

  /** The same object at another static type, keeping the refinements inside it. */
  Value narrowed(Value value, TypeMirror java) {
    RefinedType type = body.world.shapes.narrow(value.type(), java);
    boolean isKept = type.hasRefinedParts() || body.world.shapes.carries(value.type());
    return new Value(
        value.term(), java, isKept ? type : Shapes.plain(java), value.free(), value.holder());
  }
}
