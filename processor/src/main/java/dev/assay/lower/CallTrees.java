package dev.assay.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.summary.usage.TypeVariables;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns the trees of calls and of {@code new} into invocations. */
final class CallTrees {
  private final Body body;
  private final Lowering world;

  CallTrees(Body body) {
    this.body = body;
    this.world = body.world;
  }

  Value invocation(TreeSite site, RefinedType expected) {
    JCTree.JCMethodInvocation tree = (JCTree.JCMethodInvocation) site.tree();
    ExecutableElement method = Nodes.method(tree);
    if (ProofCalls.isProof(method)) {
      return new ProofCalls(body, site).lower(expected);
    }
    TreeSite select = site.at(tree.getMethodSelect());
    TreeSite qualifier =
        select.tree() instanceof MemberSelectTree member ? select.at(member.getExpression()) : null;
    Value receiver = qualifier == null ? null : receiver(qualifier, method, expected);
    Invocation call = new Invocation(body, method, site, Nodes.type(tree));
    call.arguments(tree.getArguments(), tree.varargsElement != null);
    call.expected = expected;
    typeArguments(call, tree.getTypeArguments());
    if (Nodes.isConstructor(method)) {
      return delegate(call, receiver, Nodes.isNamed(select.tree(), "this"));
    } else if (!Nodes.isStatic(method)) {
      call.receiver = receiver != null ? receiver : body.receiverOf(method);
      call.isSuper = qualifier != null && Nodes.isNamed(qualifier.tree(), "super");
    }
    return call.lower();
  }

  /** What is expected of a pipeline's result is expected of the stages that only pass values on. */
  private @Nullable Value receiver(
      TreeSite qualifier, ExecutableElement method, RefinedType expected) {
    TypeMirror java = Nodes.type(qualifier.tree());
    if (!(qualifier.tree() instanceof MethodInvocationTree)
        || !TypeVariables.isReadOnlyView(java)
        || !expected.isRefined()
        || Pipelines.isFilter(method)) {
      return body.places.qualifier(qualifier);
    }
    Instantiation wish = new Instantiation(world.shapes);
    Element content = Nodes.owner(method).getTypeParameters().stream().findFirst().orElse(null);
    RefinedType element = null;
    if (content != null) {
      wish.declare(List.of(content));
      wish.aimAt(method.getReturnType(), expected);
      boolean isCollected =
          method.getSimpleName().contentEquals("collect") && Shapes.parts(expected).size() == 1;
      element =
          content.equals(TypeVariables.declaration(method.getReturnType()))
              ? expected
              : isCollected ? Shapes.lower(Shapes.parts(expected).get(0)) : wish.choice(content);
    }
    return body.expressions.lower(
        qualifier,
        element == null ? Shapes.TOP : new RefinedType(java, List.of(), List.of(element)));
  }

  private void typeArguments(Invocation call, List<? extends Tree> written) {
    for (int i = 0; i < written.size() && i < call.method.getTypeParameters().size(); i++) {
      RefinedType type = body.onSelf(world.contracts.typeAt(call.site.at(written.get(i)).path()));
      if (type.isRefined()) {
        call.typeArguments.put(call.method.getTypeParameters().get(i), type);
      }
    }
  }

  /** {@code this(...)} or {@code super(...)}, after which the initialisers run. */
  private Value delegate(Invocation call, @Nullable Value outer, boolean isOwnClass) {
    Initialisation initialisation = Objects.requireNonNull(body.initialisation);
    if (outer != null) {
      body.code.escape(outer.term());
    }
    call.receiver = Value.of(body.self, body.type.asType());
    call.isSuper = !isOwnClass;
    // An anonymous class's constructor only passes on what was checked at its "new".
    call.isTrusted = body.type.getNestingKind() == NestingKind.ANONYMOUS;
    Value nothing = call.lower();
    if (!isOwnClass) {
      EarlyCalls.lower(body, call.method, call.site);
      initialisation.runInitialisers();
    }
    return nothing;
  }

  Value creation(TreeSite site, RefinedType expected) {
    JCTree.JCNewClass tree = (JCTree.JCNewClass) site.tree();
    ExecutableElement constructor = Nodes.method(tree);
    TypeElement made = Nodes.owner(constructor);
    List<? extends ExpressionTree> arguments = tree.getArguments();
    if (tree.getEnclosingExpression() != null) {
      Value enclosing = body.expressions.lower(site.at(tree.getEnclosingExpression()));
      body.flows.checkUnrefined(enclosing, Key.ARGUMENT, site, "the inner object");
      Term outer = enclosing.term();
      body.code.survive(Terms.nonNull(outer));
      body.code.escape(outer);
    } else if (Nodes.isInner(made) && tree.getClassBody() == null) {
      body.code.escape(body.self);
    }
    ExecutableElement called =
        tree.getClassBody() == null ? constructor : superConstructor(tree.getClassBody());
    Invocation call = new Invocation(body, called, site, Nodes.type(tree));
    boolean isPacked = tree.varargsElement != null;
    call.arguments(arguments, isPacked);
    call.expected = expected;
    RefinedType written = body.onSelf(world.contracts.typeAt(site.path()));
    if (written.hasRefinedParts()) {
      call.typeArguments.putAll(world.shapes.arguments(written));
    }
    if (tree.getClassBody() == null) {
      Value object = call.lower();
      body.flows.checkOwn(
          object,
          written,
          new Flows.Place(Key.ASSIGNMENT, site, "this new object", "its own creation", ""));
      return object;
    }
    call.expected = Shapes.TOP;
    call.typeArguments.putAll(inherited(made, called));
    Term object = call.lower().term();
    Classes.lowerLocal(body, site.at(tree.getClassBody()));
    body.code.escape(object);
    if (!SourceIndex.initialisers(site.at(tree.getClassBody()).path(), false).isEmpty()) {
      OpaqueCall.implicit(body, constructor, site);
    }
    return Value.of(object, Nodes.type(tree));
  }

  private Map<Element, RefinedType> inherited(
      TypeElement anonymous, ExecutableElement constructor) {
    RefinedType viewed =
        world.shapes.asSuper(Shapes.plain(anonymous.asType()), Nodes.owner(constructor));
    return viewed == null ? Map.of() : world.shapes.arguments(viewed);
  }

  private static ExecutableElement superConstructor(ClassTree anonymous) {
    for (Tree member : anonymous.getMembers()) {
      if (member instanceof MethodTree method && Nodes.isConstructor(Nodes.method(method))) {
        StatementTree first = method.getBody().getStatements().get(0);
        return Nodes.method(((ExpressionStatementTree) first).getExpression());
      }
    }
    throw new IllegalStateException("an anonymous class has no constructor");
  }
}
