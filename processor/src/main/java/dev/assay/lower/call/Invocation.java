package dev.assay.lower.call;

import com.sun.source.tree.ExpressionTree;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.BuilderStep;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.Fields;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.model.Summary;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One call, explicit or implicit. The rule, with the class that lowers each premise:
 *
 * <pre>{@code
 * [Call]  m is <X> T m(S x) requires P ensures Q, with implicit indices n
 *         e : S', evaluated from left to right                      Arguments
 *         A is chosen for X, within its bounds                      Generics
 *         k is solved for n;  s = [A/X, k/n, e/x, r/this]           Implicits
 *         S' <: S s,  and  |- P s                                   Arguments
 *         a lambda or method reference meets its S s                Functions
 *         in total code, m is total                                 TotalCalls
 *         the invariants that m can see hold                        Packing
 *         what m may write is havocked, or a helper's body is run   OpaqueCall, InlinedCall
 *    ==>  r.m(e) : {v : T s | Q s [v/result]}
 * }</pre>
 */
final class Invocation {
  final Body body;
  final CallServices services;
  final ExecutableElement method;
  final TypeElement owner;
  final Signature signature;
  final Optional<DeclaredEffects> declared;
  final boolean isConstructor;
  final boolean isJdk;
  final TreeSite site;
  final TypeMirror resultType;
  final List<Argument> arguments = new ArrayList<>();
  final Map<Element, RefinedType> typeArguments = new HashMap<>();

  /** For a constructor, the object if it exists already. */
  @Nullable Value receiver;

  RefinedType expected = Shapes.TOP;
  boolean isPacked;
  boolean isSuper;

  /** Whether it is a constructor's, for an object of an anonymous subclass. */
  boolean makesSubclass;

  /** Whether Java's own rules make the call meet its guard. */
  boolean isTrusted;

  /** The postconditions, once the arguments are known. */
  List<Term> ensures = List.of();

  private final IrBuilder code;

  /** An argument whose value is null until it is evaluated. */
  record Argument(TreeSite site, @Nullable Value value) {
    boolean isFunction() {
      return value == null && Nodes.isFunctionLiteral(Nodes.bare(site.tree()));
    }
  }

  Invocation(
      Body body,
      CallServices services,
      ExecutableElement method,
      TreeSite site,
      TypeMirror resultType) {
    this.body = body;
    this.services = services;
    this.code = body.code;
    this.method = method;
    this.owner = Nodes.owner(method);
    this.declared = body.contracts.effects(method);
    this.signature = body.contracts.signature(method);
    this.isConstructor = Nodes.isConstructor(method);
    this.isJdk = Platform.isJdk(method);
    this.site = site;
    this.resultType = resultType;
  }

  void arguments(List<? extends ExpressionTree> trees, boolean arePacked) {
    trees.forEach(tree -> arguments.add(new Argument(site.at(tree), null)));
    isPacked = arePacked || (method.isVarArgs() && trees.size() != method.getParameters().size());
  }

  @SuppressWarnings("ReferenceEquality") // An argument may equal the receiver without being it.
  boolean isReceiver(Value value) {
    return value == receiver;
  }

  boolean isDeclaredFreeOf(EffectKind kind) {
    return declared.filter(each -> !each.effects().contains(kind)).isPresent();
  }

  boolean isInert(TypeMirror type) {
    return services.writes().isInert(type);
  }

  ElementFlow flow() {
    return body.contracts.containers().flow(method);
  }

  String culprit() {
    return "this call to " + Members.name(method);
  }

  boolean isNamed(String name) {
    return method.getSimpleName().contentEquals(name);
  }

  /** The trees of the arguments, if the source has them. */
  List<? extends ExpressionTree> argumentTrees() {
    return arguments.stream().allMatch(each -> each.value() == null)
        ? arguments.stream().map(each -> (ExpressionTree) each.site().tree()).toList()
        : List.of();
  }

  Value lower() {
    Value special = new BuiltInCalls(body, this).lower();
    if (special != null) {
      services.fields().initialiseClassOf(method, site);
      return special;
    }
    Arguments passed = new Arguments(this);
    services.pipelines().begin(this, passed);
    passed.evaluate();
    if (receiver != null && receiver.term() != body.self) {
      code.dereference(receiver.term());
      body.flows.keepClass(receiver, owner.asType());
    }
    services.fields().initialiseClassOf(method, site);
    Term isGuarded = passed.check();
    Map<Term, Term> values = passed.values;
    List<Term> operands = passed.operands();
    new TotalCalls(this).lower(passed);
    InferredContents contents = new InferredContents(this, passed);
    contents.put();

    Variable formal = signature.result().variable();
    Variable placeholder = formal.copy();
    values.put(formal, placeholder);
    Term made = isConstructor && receiver == null ? newObject() : null;
    if (made != null) {
      values.put(Vocabulary.THIS, made);
    }
    ensures = code.fixOldValues(UntypedElements.typed(this, passed), values);
    Term result = run(passed, operands, made);

    shareView(result, passed);
    Instantiation.Result type = contents.result(passed.resultType());
    List<Term> facts = new ArrayList<>();
    facts.add(Shapes.holds(signature.result().type().substitute(values).refinements(), result));
    ensures.forEach(each -> facts.add(Traversal.substitute(each, Map.of(placeholder, result))));
    if (isConstructor
        && owner.getKind() == ElementKind.RECORD
        && body.contracts.keepsArguments(method)) {
      facts.add(holdsComponents(made != null ? made : body.self, operands));
    }
    Term promised = Terms.and(facts.stream().map(body.locals.nulls::read).toList());
    // Nothing checks the values that an annotation is given.
    boolean isChecked = owner.getKind() != ElementKind.ANNOTATION_TYPE;
    assumePromise(Terms.implies(Terms.and(isGuarded, Terms.of(isChecked)), promised));
    new UsualOutcomes(this).mark(values, result);
    if (result.sort() == Sort.REFERENCE) {
      body.locals.nulls.note(result, promised);
    }
    assumeTypeArgument(result, type.type());
    new ElementTests(this, body, passed).lower(result);
    boolean isPrimitive = resultType.getKind().isPrimitive();
    boolean isBoxed = isPrimitive && result.sort() == Sort.REFERENCE;
    Value value =
        Value.of(result, isBoxed ? method.getReturnType() : resultType, type.type(), type.free());
    return Pipelines.refine(
        this, passed, isPrimitive ? body.flows.convert(value, resultType) : value);
  }

  /** A library's promise is the user's own bound only if the call is there to test something. */
  private void assumePromise(Term promise) {
    boolean isTest = !isJdk && !isConstructor && resultType.getKind() == TypeKind.VOID;
    if (body.mode == Body.Mode.VERIFY && (isTest || !signature.isLibrary())) {
      code.asBounds(() -> code.assume(promise));
    } else {
      code.assume(promise);
    }
  }

  private Term newObject() {
    code.mayFault(site);
    Term object = code.allocate(site);
    if (!makesSubclass && !isJdk) {
      body.locals.exactClasses.put(object, owner);
    }
    if (!Platform.isJdk(owner)
        && !(owner.getInterfaces().isEmpty()
            && Nodes.className(owner.getSuperclass()).equals("java.lang.Object"))) {
      code.assume(Terms.apply(body.vocabulary.typeTest(owner.asType()), object));
      body.locals.testedTypes.add(body.java.types().erasure(owner.asType()));
    }
    return object;
  }

  private Term holdsComponents(Term record, List<Term> operands) {
    List<Term> facts = new ArrayList<>();
    for (VariableElement field : Fields.declaredIn(owner, false)) {
      facts.add(Terms.same(body.vocabulary.read(field, record), operands.get(facts.size())));
    }
    return Terms.and(facts);
  }

  /** Generic code can produce null for a type variable, as {@code Map.get} does. */
  private void assumeTypeArgument(Term result, RefinedType type) {
    Term holds = Shapes.holds(body.shapes.bounded(type).refinements(), result);
    if (!holds.equals(Terms.TRUE)) {
      boolean givesOnlyWhatItHolds = body.contracts.containers().neverDefaults(method);
      code.assume(givesOnlyWhatItHolds ? holds : Terms.or(Terms.isNull(result), holds));
    }
  }

  /** Lets the call happen, and gives its result. */
  private Term run(Arguments passed, List<Term> operands, @Nullable Term made) {
    Term intrinsic =
        isConstructor
            ? null
            : body.vocabulary.intrinsic(method, operands, passed::isString).orElse(null);
    if (intrinsic != null) {
      code.mayThrow(site);
      if (!isJdk) {
        services.packing().beforeGetter(intrinsic, site);
      }
      return linked(code.let(intrinsic), operands);
    }
    VariableElement field = body.contracts.getters().field(method).orElse(null);
    return field == null || receiver == null
        ? runBody(passed, operands, made)
        : new GetterCalls(this, body, receiver, () -> runBody(passed, operands, made)).lower(field);
  }

  private Term runBody(Arguments passed, List<Term> operands, @Nullable Term made) {
    Optional<BuilderStep> step = body.contracts.builderStep(method);
    if (step.isPresent() && (made != null || !isConstructor)) {
      return new BuilderCalls(this, passed, step.get()).lower(made);
    }
    boolean isEarly = services.packing().readsUnsetField(method, passed.operandValues(), site);
    boolean isFunction = isFunction() && !isEarly;
    boolean isOnlyInherited = declared.filter(DeclaredEffects::isLibrary).isPresent();
    Supplier<Term> opaque = () -> runOpaque(passed, operands, made, isFunction);
    if ((isFunction && !isOnlyInherited) || isEarly) {
      return opaque.get();
    }
    InlinedCall inlined = new InlinedCall(this, passed, made);
    Supplier<Term> usual =
        () -> {
          Term followed = inlined.lower();
          return followed == null
              ? opaque.get()
              : isConstructor ? followed : linked(followed, operands);
        };
    Term runsOverride = inlined.runsLaterOverride();
    if (runsOverride.equals(Terms.FALSE)) {
      return usual.get();
    }
    Term result = either(runsOverride, opaque, usual);
    return made != null ? made : result;
  }

  /** The result of lowering the call in one of two ways. */
  Term either(Term condition, Supplier<Term> then, Supplier<Term> otherwise) {
    Variable result = IrBuilder.temporary(body.domain(method.getReturnType()));
    code.branch(
        condition,
        () -> code.emit(new Statement.Assign(result, then.get())),
        () -> code.emit(new Statement.Assign(result, otherwise.get())));
    return code.let(result);
  }

  /** What the call may do to the heap. */
  Footprint footprint() {
    return body.doubts.widen(services.effects().footprint(site.path(), method, argumentTrees()));
  }

  private Term runOpaque(
      Arguments passed, List<Term> operands, @Nullable Term made, boolean isFunction) {
    new OpaqueCall(this, passed).lower(made);
    if (made != null) {
      return made;
    } else if (receiver != null && body.contracts.returnsReceiver(method)) {
      return receiver.term();
    }
    Term result = isFunction ? functionResult(operands) : unknownResult();
    new RuntimeAssertions(this, body, passed).assume(result);
    new UsualOutcomes(this).markOpaque(operands, result);
    if (services.routines().hasInferredResult(method, body.type)) {
      code.emit(new Statement.Returned(services.routines().of(method), operands, result));
    } else if (body.followsHelpers
        && !isJdk
        && !body.sharesTopLevel(method)
        && result.sort() == Sort.INTEGER) {
      assumeBounds(operands, result);
    }
    return result;
  }

  private void assumeBounds(List<Term> operands, Term result) {
    Term bounds = body.environment.resultBounds(method);
    if (!bounds.equals(Terms.TRUE)) {
      Routine routine = services.routines().of(method);
      Map<Term, Term> values = new HashMap<>(Map.of(routine.result(), result));
      for (int i = 0; i < operands.size(); i++) {
        values.put(routine.parameters().get(i), operands.get(i));
      }
      code.assume(Traversal.substitute(bounds, values));
    }
  }

  /** Lets the operands escape to the callee, and packs what it could see. */
  void handOver(List<Value> operands, Summary view, Predicate<Value> escapes) {
    for (Value value : operands) {
      if (body.isUnderConstruction(value)
          && isReceiver(value)
          && !services.packing().seesInvariants(view)) {
        code.emit(new Statement.Escape(body.self, Statement.Audience.OWN_CLASS));
      } else if (body.isUnderConstruction(value) || escapes.test(value)) {
        code.escape(value.term());
      }
    }
    services.packing().beforeCall(method, operands, view, site);
  }

  /** Equates an override of an observer such as {@code size} with the one that stubs name. */
  private Term linked(Term result, List<Term> operands) {
    if (operands.size() == 1 && result.sort() != Sort.REFERENCE && !isJdk && isFunction()) {
      body.contracts.overridden(method).stream()
          .filter(Platform::isJdk)
          .findFirst()
          .map(root -> body.vocabulary.call(root, operands))
          .filter(
              observer ->
                  observer instanceof Application read
                      && read.symbol().storage() == Symbol.Storage.MODEL)
          .ifPresent(observer -> code.assume(Terms.same(observer, result)));
    }
    return result;
  }

  /** Whether the same call gives the same value for as long as the heap stays the same. */
  boolean isFunction() {
    return !isSuper
        && !isConstructor
        && method.getReturnType().getKind() != TypeKind.VOID
        && declared
            .filter(each -> Set.of(EffectKind.EXCEPTION).containsAll(each.effects()))
            .isPresent()
        && !body.contracts.printsArguments(method)
        && (!signature.isLibrary()
            || method.getParameters().stream()
                .noneMatch(each -> body.java.functions().isFunction(each.asType())));
  }

  /** Two calls may make two objects, so of a new value only the content is the same. */
  private Term functionResult(List<Term> operands) {
    if (body.contracts.readsRawBits(method)) {
      // To the solver there is one NaN.
      Term areNumbers = Terms.and(operands.stream().map(each -> Terms.equal(each, each)).toList());
      return code.let(
          Terms.choose(areNumbers, body.vocabulary.call(method, operands), unknownResult()));
    }
    TypeMirror declared = method.getReturnType();
    TypeElement type = Nodes.classOf(declared);
    boolean isContent = isJdk && declared.getKind() == TypeKind.TYPEVAR && !Nodes.isStatic(method);
    if (declared.getKind().isPrimitive()
        || isContent
        || (type != null && type.getKind() == ElementKind.ENUM)) {
      return code.let(body.vocabulary.call(method, operands));
    }
    Term result = unknownResult();
    Domain content =
        Nodes.isString(declared) ? Domain.TEXT : body.vocabulary.valueDomain(declared).orElse(null);
    if (content != null && !isJdk) {
      Term same = code.let(body.vocabulary.call(method, operands));
      Symbol value = Symbol.value(content);
      code.assume(Terms.same(Terms.isNull(result), Terms.isNull(same)));
      code.assume(Terms.same(Terms.apply(value, result), Terms.apply(value, same)));
    }
    return result;
  }

  /** Whether the result is new, and no view through which an operand could be changed. */
  boolean givesFreshObject() {
    return body.contracts.returnsFresh(method) && !body.contracts.sharing().mayView(method);
  }

  /** Whether a stub says that the result is a view of an operand that can change. */
  boolean isViewOf(Value operand, int index) {
    return !isInert(operand.java())
        && body.contracts
            .sharing()
            .statedViews(method)
            .filter(viewed -> viewed.contains(index))
            .isPresent();
  }

  /** Whoever holds an argument can change a view of it. A cursor has a rule of its own. */
  private void shareView(Term result, Arguments passed) {
    if (IntStream.range(0, passed.actuals.size()).anyMatch(i -> isViewOf(passed.actuals.get(i), i))
        && !body.contracts.sharing().returnsCursor(method)) {
      code.escape(result);
    }
  }

  private Term unknownResult() {
    return body.contracts.returnsFresh(method) && !isInert(method.getReturnType())
        ? code.allocate(site)
        : code.choose(body.domain(method.getReturnType()), site);
  }
}
