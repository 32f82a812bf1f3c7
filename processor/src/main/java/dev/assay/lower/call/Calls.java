package dev.assay.lower.call;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Parts;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.Frames;
import dev.assay.lower.object.Initialisation;
import dev.assay.lower.object.NewArrays;
import dev.assay.summary.model.Footprint;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns the trees of calls and of {@code new} into invocations. */
public record Calls(Body body, CallServices services, Initialisation initialisation)
    implements Parts.Call {

  @Override
  public Value lower(TreeSite site, RefinedType expected) {
    return switch (site.tree().getKind()) {
      case METHOD_INVOCATION ->
          new ConstantCalls(body).refine(site.tree(), invocation(site, expected));
      case NEW_CLASS -> new ConstantCalls(body).refine(site.tree(), creation(site, expected));
      default -> new Functions(body, services, site, expected, false).lower();
    };
  }

  @Override
  public Value implicit(ExecutableElement method, Value receiver, TreeSite site) {
    TypeMirror result = body.java.members().typeOn(receiver.java(), method).getReturnType();
    Invocation call = new Invocation(body, services, method, site, result);
    call.receiver = receiver;
    return call.lower();
  }

  @Override
  public void iterates(Value collection, TreeSite loop) {
    ExecutableElement iterator = body.java.implicitCalls().iterator(collection.java());
    Invocation call = new Invocation(body, services, iterator, loop, iterator.getReturnType());
    call.receiver = collection;
    new TotalCalls(call).recur(List.of(collection.term()));
  }

  @Override
  public void unknownCode(TreeSite site) {
    run(Footprint.EVERYTHING, site);
  }

  @Override
  public void stepThrough(TreeSite collection) {
    Footprint footprint = body.doubts.widen(services.effects().iteration(collection.path()));
    services.packing().beforeCallbacks(footprint.calledBack(), collection);
    if (footprint.writesShared()) {
      run(footprint, collection);
    }
  }

  private void run(Footprint footprint, TreeSite site) {
    if (footprint.runsUserCode()) {
      services.packing().packAll(site);
    }
    body.code.havoc(Frame.shared(new Frames(body).symbols(footprint)));
    body.code.emit(new Statement.Raise(Statement.Likelihood.POSSIBLE, site));
  }

  private Value invocation(TreeSite site, RefinedType expected) {
    JCTree.JCMethodInvocation tree = (JCTree.JCMethodInvocation) site.tree();
    ExecutableElement method = Nodes.method(tree);

    TreeSite select = site.at(tree.getMethodSelect());
    TreeSite qualifier =
        select.tree() instanceof MemberSelectTree member ? select.at(member.getExpression()) : null;
    Value receiver = qualifier == null ? null : receiver(qualifier, method, expected);
    Invocation call = new Invocation(body, services, method, site, Nodes.type(tree));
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
        || !body.shapes.isReadOnly(java)
        || !expected.isRefined()
        || body.contracts.containers().flow(method).has(ElementFlow.Role.ACCEPTED_BY)) {
      return body.expressions.qualifier(qualifier);
    }
    Instantiation wish = new Instantiation(body.shapes);
    Element content = Nodes.owner(method).getTypeParameters().stream().findFirst().orElse(null);
    RefinedType element = null;
    if (content != null) {
      wish.declare(List.of(content));
      wish.aimAt(method.getReturnType(), expected);
      boolean isCollected =
          body.contracts.containers().flow(method).has(ElementFlow.Role.COLLECTED_BY)
              && Shapes.parts(expected).size() == 1;
      element =
          content.equals(TypeVariables.declaration(method.getReturnType()))
              ? expected
              : isCollected ? Shapes.lower(Shapes.parts(expected).get(0)) : wish.choice(content);
    }
    return body.expressions.lower(
        qualifier, element == null ? Shapes.TOP : Shapes.containing(java, element));
  }

  private void typeArguments(Invocation call, List<? extends Tree> written) {
    for (int i = 0; i < written.size() && i < call.method.getTypeParameters().size(); i++) {
      RefinedType type = body.writtenType(call.site.at(written.get(i)));
      if (type.isRefined()) {
        call.typeArguments.put(call.method.getTypeParameters().get(i), type);
      }
    }
  }

  /** {@code this(...)} or {@code super(...)}, after which the initialisers run. */
  private Value delegate(Invocation call, @Nullable Value outer, boolean isOwnClass) {

    if (outer != null) {
      body.code.escape(outer.term());
    }
    call.receiver = Value.of(body.self, body.type.asType());
    call.isSuper = !isOwnClass;
    // An anonymous class's constructor only passes on what was checked at its "new".
    call.isTrusted = body.type.getNestingKind() == NestingKind.ANONYMOUS;
    // Object's constructor sets nothing, so the defaults of a subclass's fields outlast it.
    boolean isEmpty = body.mode == Body.Mode.DEFINE && Nodes.isObject(call.owner);
    Value nothing = isEmpty ? Value.of(Terms.NULL, call.resultType) : call.lower();
    if (!isOwnClass) {
      initialisation.afterSuper(call.method, call.site);
    }
    return nothing;
  }

  // [New]  [Call] of the constructor, with a fresh object o for this  ==>  new C(e) : {v | v == o}
  private Value creation(TreeSite site, RefinedType expected) {
    JCTree.JCNewClass tree = (JCTree.JCNewClass) site.tree();
    ExecutableElement constructor = Nodes.method(tree);
    TypeElement made = Nodes.owner(constructor);
    ExecutableElement called =
        tree.getClassBody() == null ? constructor : Nodes.superConstructor(tree.getClassBody());

    if (tree.getEnclosingExpression() != null) {
      Value enclosing = body.expressions.lower(site.at(tree.getEnclosingExpression()));
      body.flows.checkUnrefined(enclosing, Key.ARGUMENT, site, "the inner object");
      body.code.dereference(enclosing.term());
      body.code.escape(enclosing.term());
    } else if (Nodes.isInner(Nodes.owner(called))) {
      body.code.escape(body.self);
    }
    if (tree.getClassBody() != null) {
      services.packing().beforeAnonymous(called, site.at(tree.getClassBody()));
    }
    Invocation call = new Invocation(body, services, called, site, Nodes.type(tree));
    call.arguments(tree.getArguments(), tree.varargsElement != null);
    call.expected = expected;
    RefinedType written = body.writtenType(site);
    if (written.hasRefinedParts()) {
      call.typeArguments.putAll(body.shapes.arguments(written));
    }
    if (tree.getClassBody() == null) {
      Value object = call.lower();
      body.flows.checkOwn(
          object,
          written,
          new Flows.Place(Key.ASSIGNMENT, site, "this new object", "its own creation"));
      return object;
    }
    call.expected = Shapes.TOP;
    call.makesSubclass = true;
    call.typeArguments.putAll(body.shapes.argumentsAs(Shapes.plain(made.asType()), call.owner));
    Term object = call.lower().term();
    body.statements.lower(site.at(tree.getClassBody()));
    body.code.escape(object);
    if (!TreePaths.initialisers(site.at(tree.getClassBody()).path(), false).isEmpty()) {
      if (body.isTotal) {
        new TotalCalls(
                new Invocation(body, services, constructor, site, constructor.getReturnType()))
            .lowerInitialisers();
      }
      run(
          body.doubts.widen(services.effects().footprint(site.path(), constructor, List.of())),
          site);
    }
    return Value.of(object, Nodes.type(tree));
  }

  // [Method-Ref]  (x -> e.m(x)) : F  ==>  e::m : F, where e is evaluated once, at the reference
  @Override
  public Value referenced(
      TreeSite site, @Nullable Value bound, List<Value> parameters, RefinedType expected) {
    JCTree.JCMemberReference tree = (JCTree.JCMemberReference) site.tree();
    TypeMirror qualifier = Nodes.type(tree.getQualifierExpression());
    if (tree.kind == JCTree.JCMemberReference.ReferenceKind.ARRAY_CTOR) {
      Term length =
          body.flows.convert(parameters.get(0), body.types.getPrimitiveType(TypeKind.INT)).term();
      NewArrays arrays = new NewArrays(body);
      arrays.checkSize(length, site);
      return arrays.sized(List.of(length), (ArrayType) qualifier, site);
    }
    ExecutableElement method = Nodes.method(tree);
    boolean isUnbound = tree.kind.isUnbound() && !Nodes.isConstructor(method);
    TypeMirror declared = Nodes.isConstructor(method) ? qualifier : method.getReturnType();
    boolean isGeneric = declared.getKind() == TypeKind.TYPEVAR && tree.referentType != null;
    Invocation call =
        new Invocation(
            body, services, method, site, isGeneric ? tree.referentType.getReturnType() : declared);
    call.receiver = isUnbound ? parameters.get(0) : bound;
    call.isSuper = tree.kind == JCTree.JCMemberReference.ReferenceKind.SUPER;
    call.isPacked = tree.varargsElement != null;
    call.expected = expected;
    parameters.stream()
        .skip(isUnbound ? 1 : 0)
        .forEach(value -> call.arguments.add(new Invocation.Argument(site, value)));
    return call.lower();
  }
}
