package dev.assay.lower.expr;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ElementTypes;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.LValue;
import dev.assay.lower.body.Parts;
import dev.assay.lower.body.Probes;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.ArrayElement;
import dev.assay.lower.object.Fields;
import dev.assay.lower.object.NewArrays;
import dev.assay.lower.object.Packing;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers expressions, in Java's order of evaluation. */
public record Expressions(
    Body body, Fields fields, Packing packing, Patterns patterns, Writes writes)
    implements Parts.Expr {

  @Override
  public Term condition(TreeSite site) {
    return as(site, TypeKind.BOOLEAN);
  }

  @Override
  public Term integer(TreeSite site) {
    return as(site, TypeKind.INT);
  }

  private Term as(TreeSite site, TypeKind kind) {
    TypeMirror type = body.types.getPrimitiveType(kind);
    return body.flows.convert(lower(site, Shapes.plain(type)), type).term();
  }

  @Override
  public Value lower(TreeSite site, RefinedType expected) {
    Value value = body.code.within(site, () -> byKind(site, expected));
    if (body.mode == Body.Mode.VERIFY) {
      body.locals.values.put(site.tree(), value.term());
    }
    Probes.mark(body, site, value.term());
    return value;
  }

  private Value byKind(TreeSite site, RefinedType expected) {
    Tree tree = site.tree();
    if (tree instanceof LiteralTree literal) {
      Object value = literal.getValue();
      return Value.of(value == null ? Terms.NULL : Terms.constant(value), Nodes.type(tree));
    } else if (tree instanceof MethodInvocationTree call
        && ProofCalls.isProof(Nodes.method(call))) {
      return new ProofCalls(body, patterns, site, call).lower(expected);
    }
    return switch (tree.getKind()) {
      case PARENTHESIZED -> lower(site.at(((ParenthesizedTree) tree).getExpression()), expected);
      case IDENTIFIER, MEMBER_SELECT -> name(site);
      case ARRAY_ACCESS -> locate(site).read();
      case ASSIGNMENT -> {
        LValue place = locate(site.at(((AssignmentTree) tree).getVariable()));
        TreeSite source = site.at(((AssignmentTree) tree).getExpression());
        yield place.write(lower(source, place.type()), source);
      }
      case CONDITIONAL_EXPRESSION -> conditional(site, expected);
      case TYPE_CAST -> cast(site, expected);
      case INSTANCE_OF -> Value.of(patterns.instanceOf(site), Nodes.type(tree));
      case METHOD_INVOCATION, NEW_CLASS, LAMBDA_EXPRESSION, MEMBER_REFERENCE ->
          body.calls.lower(site, expected);
      case NEW_ARRAY -> new NewArrays(body).lower(site, expected);
      case SWITCH_EXPRESSION -> body.statements.switchExpression(site, expected);
      default -> new Operators(body, patterns, writes, site).lower();
    };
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
      return Value.of(body.vocabulary.classLiteral(named), type);
    }
    return new ElementTypes(body).use(locate(site).read(), site, writes);
  }

  @Override
  public LValue locate(TreeSite site) {
    Tree tree = site.tree();
    if (tree instanceof ParenthesizedTree group) {
      return locate(site.at(group.getExpression()));
    } else if (tree instanceof ArrayAccessTree access) {
      Value array = lower(site.at(access.getExpression()));
      return new ArrayElement(body, packing, array, integer(site.at(access.getIndex())), site);
    }
    VariableElement variable = Nodes.variable(tree);
    if (!variable.getKind().isField()) {
      LocalVariable local = new LocalVariable(body, variable);
      Probes.mark(body, site, local.local().variable());
      return local;
    }
    Value receiver =
        tree instanceof MemberSelectTree select ? qualifier(site.at(select.getExpression())) : null;
    if (Nodes.isStatic(variable)) {
      return fields.of(variable, null, site);
    }
    return fields.of(variable, receiver != null ? receiver : body.receiverOf(variable), site);
  }

  @Override
  public @Nullable Value qualifier(TreeSite site) {
    Tree tree = Nodes.bare(site.tree());
    Element named =
        tree instanceof MethodInvocationTree || tree instanceof NewClassTree
            ? null
            : Nodes.element(tree);
    boolean isType =
        (named != null
                && !(named instanceof VariableElement)
                && !(tree instanceof MemberReferenceTree))
            || tree instanceof ArrayTypeTree
            || tree instanceof AnnotatedTypeTree;
    return isType ? null : lower(site);
  }

  // [Cond]  a : T under c,  b : T under !c  ==>  (c ? a : b) : {v : T | v == (c ? a : b)}
  private Value conditional(TreeSite site, RefinedType expected) {
    ConditionalExpressionTree tree = (ConditionalExpressionTree) site.tree();
    TypeMirror java = Nodes.type(tree);
    Term condition = condition(site.at(tree.getCondition()));
    List<TreeSite> sites =
        List.of(site.at(tree.getTrueExpression()), site.at(tree.getFalseExpression()));
    List<IrBuilder.Captured<Value>> arms = new ArrayList<>();
    for (TreeSite arm : sites) {
      arms.add(body.code.captureResult(() -> body.flows.convert(lower(arm, expected), java)));
    }
    Instantiation.Result joined =
        expected.hasRefinedParts()
            ? new Instantiation.Result(expected, 0)
            : either(arms.get(0).result(), arms.get(1).result(), java);
    List<Statement> branches = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      IrBuilder.Captured<Value> arm = arms.get(i);
      Flows.Place place =
          new Flows.Place(Flows.keyAt(site.path()), sites.get(i), "this value", "the whole choice");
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
    Shapes shapes = body.shapes;
    TypeElement type = Nodes.classOf(java);
    boolean areShared =
        type != null
            && one.readOnlyDepth() == 0
            && other.readOnlyDepth() == 0
            && (one.type().hasRefinedParts() || other.type().hasRefinedParts());
    RefinedType first = type != null && areShared ? shapes.asSuper(one.type(), type) : null;
    RefinedType second = type != null && areShared ? shapes.asSuper(other.type(), type) : null;
    if (first == null
        || second == null
        || Shapes.parts(first).size() != Shapes.parts(second).size()
        || body.shapes.isReadOnly(java)) {
      return Instantiation.either(one.inside(), other.inside());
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
                  body.types.getWildcardType(null, own.java()),
                  List.of(),
                  List.of(Shapes.adding(own, its.refinements())))
              : own);
    }
    return new Instantiation.Result(new RefinedType(first.java(), List.of(), parts), 0);
  }

  // [Cast]  e : S,  S <: T in the refinements written in T  ==>  (T) e : {v : T | v == e}
  private Value cast(TreeSite site, RefinedType expected) {
    TypeCastTree tree = (TypeCastTree) site.tree();
    TypeMirror java = Nodes.type(tree.getType());
    RefinedType written = body.writtenType(site.at(tree.getType()));
    TreeSite operand = site.at(tree.getExpression());
    Value value =
        body.flows.convert(lower(operand, written.isRefined() ? written : expected), java);
    Flows.Place place = new Flows.Place(Key.CAST, operand, "this value", "the cast");
    if (value.isReference()) {
      body.code.mayFault(site);
    }
    body.flows.checkOwn(value, written, place);
    if (written.hasRefinedParts()) {
      body.flows.checkInside(value, written, place);
      return Value.of(value.term(), java, written, 0);
    }
    return body.flows.stored(value, written).narrowed(java, body.shapes);
  }
}
