package dev.assay.lower.call;

import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Parametricity;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Instantiates the type variables of one call with refinements. */
final class Generics {
  private final Invocation call;
  private final Body body;
  private final ExecutableElement method;
  private final Instantiation choice;
  private final List<TypeParameterElement> own = new ArrayList<>();
  private final Map<Element, RefinedType> heldByReceiver = new LinkedHashMap<>();
  private @Nullable Element awaited;

  Generics(Invocation call) {
    this.call = call;
    this.body = call.body;
    this.method = call.method;
    this.choice = new Instantiation(body.shapes);
    own.addAll(method.getTypeParameters());
    Value receiver = call.receiver;

    if (receiver == null && call.isConstructor) {
      own.addAll(call.owner.getTypeParameters());
    }
    choice.declare(own);
    call.typeArguments.forEach(choice::fix);
    if (!own.isEmpty()
        && call.expected.hasRefinedParts()
        && TypeVariables.declaration(declaredResult()) == null
        && !copiesUnchecked()) {
      choice.aimAt(declaredResult(), call.expected);
    }
    Element bare = TypeVariables.declaration(declaredResult());
    if (bare != null
        && own.contains(bare)
        && call.expected.hasRefinedParts()
        && method.getParameters().stream()
            .noneMatch(each -> bare.equals(TypeVariables.declaration(each.asType())))
        && method.getParameters().stream()
            .anyMatch(each -> TypeVariables.count(bare, each.asType()) > 0)) {
      choice.fix(bare, call.expected.withRefinements(List.of()));
    }
    if (receiver != null
        && !call.owner.getTypeParameters().isEmpty()
        && body.shapes.carries(receiver.type())) {
      takeFromReceiver(receiver, call.owner);
    }
  }

  private TypeMirror declaredResult() {
    return call.isConstructor ? call.owner.asType() : method.getReturnType();
  }

  /** A receiver that is not written through may be taken to hold more than it does. */
  private void takeFromReceiver(Value receiver, TypeElement owner) {
    RefinedType viewed = body.shapes.asSuper(receiver.type(), owner);
    if (viewed == null) {
      return;
    }
    boolean onlyLooks =
        call.isJdk
            && !call.isConstructor
            && (TypeVariables.declaration(method.getReturnType()) != null
                || call.isInert(method.getReturnType()))
            && call.isDeclaredFreeOf(EffectKind.STATE);
    boolean isOpen =
        receiver.readOnlyDepth() > 0 || onlyLooks || body.shapes.isReadOnly(owner.asType());
    choice.declare(owner.getTypeParameters());
    Map<Element, RefinedType> arguments = body.shapes.arguments(viewed);
    arguments.forEach(
        (variable, type) -> {
          boolean isReliedOn =
              Inferred.erase(type).isRefined()
                  && body.subtyping
                      .variances()
                      .reliesOnArguments(method, (TypeParameterElement) variable, receiver.java());
          if (isOpen && !isReliedOn) {
            heldByReceiver.put(variable, Shapes.upper(type));
            choice.cover(variable, Shapes.upper(type), receiver.innerDepth());
          } else {
            choice.fix(variable, type);
          }
        });
  }

  /** {@code toArray(T[])} stores the receiver's elements, whatever its type variable says. */
  private boolean copiesUnchecked() {
    return body.contracts.containers().copiesElements(method);
  }

  private RefinedType content() {
    List<? extends TypeParameterElement> variables = call.owner.getTypeParameters();
    RefinedType element = variables.isEmpty() ? null : choice.choice(variables.get(0));
    return element == null ? Shapes.TOP : Shapes.upper(element);
  }

  RefinedType guide(RefinedType declared) {
    return choice.isEmpty() ? declared : Shapes.lower(choice.guide(declared));
  }

  void learnFrom(TypeMirror parameter, Value argument) {
    if (!choice.isEmpty()) {
      RefinedType type = argument.type();
      if (TypeVariables.declaration(parameter) != null && argument.isReference()) {
        type = asWritten(argument).withRefinements(List.of(Inferred.exactly(argument.term())));
      }
      choice.gather(parameter, type, argument.readOnlyDepth());
    }
  }

  /** A subclass may refine the arguments of the supertype that a value is declared to have. */
  private RefinedType asWritten(Value value) {
    TypeElement declared = Nodes.classOf(value.java());
    RefinedType viewed =
        declared == null || value.type().hasRefinedParts() || !body.shapes.carries(value.type())
            ? null
            : body.shapes.asSuper(value.type(), declared);
    return viewed != null && viewed.hasRefinedParts() ? viewed : value.type();
  }

  /** A type variable that is only the result of the one lambda is chosen from its body. */
  void expectFunction(TypeMirror parameter) {
    ExecutableElement function = body.java.functions().method(parameter).orElse(null);
    TypeElement type = Nodes.classOf(parameter);
    int position =
        function == null || type == null
            ? -1
            : type.getTypeParameters().indexOf(TypeVariables.declaration(function.getReturnType()));
    List<? extends TypeMirror> parts = RefinedType.partsOf(parameter);
    if (function != null
        && position >= 0
        && position < parts.size()
        && call.arguments.stream().filter(Invocation.Argument::isFunction).count() == 1) {
      Element given =
          TypeVariables.declaration(Shapes.upper(Shapes.plain(parts.get(position))).java());
      Element produced = TypeVariables.declaration(function.getReturnType());
      if (given != null
          && produced != null
          && choice.isOpen(given)
          && TypeVariables.count(given, parameter) == 1
          && function.getParameters().stream()
              .allMatch(each -> TypeVariables.count(produced, each.asType()) == 0)
          && method.getParameters().stream()
                  .filter(each -> body.java.functions().isFunction(each.asType()))
                  .count()
              == 1
          && own.stream()
              .map(body.contracts::bound)
              .noneMatch(bound -> bound.isRefined() || Parametricity.isGeneric(bound.java()))) {
        awaited = given;
      }
    }
    choice.giveUp(parameter, awaited);
  }

  boolean awaitsResult() {
    return awaited != null && choice.isOpen(awaited);
  }

  RefinedType functionType(RefinedType declared) {
    return parameter(
        awaited != null && awaitsResult()
            ? Shapes.substitute(declared, Map.of(awaited, Shapes.TOP))
            : declared);
  }

  void learnResult(RefinedType produced) {
    if (awaited != null && awaitsResult()) {
      choice.cover(awaited, isParametric() ? produced : Inferred.erase(produced), 0);
    }
  }

  void finish() {
    if (choice.isEmpty()) {
      return;
    }
    if (copiesUnchecked()) {
      choice.cover(own.get(0), admittingNull(content(), List.of()), 0);
    }
    for (TypeParameterElement variable : own) {
      RefinedType bound = body.contracts.bound(variable);
      if (!RefinedType.partsOf(bound.java()).isEmpty()) {
        choice.expectWrites(variable);
      }
      RefinedType chosen = choice.choice(variable);
      if (TypeVariables.declaration(bound.java()) != null) {
        choice.gather(bound.java(), chosen == null ? Shapes.TOP : chosen, 0);
      } else if (!RefinedType.partsOf(bound.java()).isEmpty()) {
        choice.gather(bound.java(), chosen == null ? Shapes.TOP : Inferred.erase(chosen), 0);
      }
      RefinedType needed = choice.guide(bound);
      if (!needed.refinements().isEmpty()
          && (chosen == null || chosen.refinements().stream().allMatch(Inferred::is))) {
        choice.fix(
            variable, (chosen == null ? needed : chosen).withRefinements(needed.refinements()));
      }
    }
    if (!isParametric()) {
      choice.keepOnlyWritten();
    }
  }

  /**
   * Whether the callee can have its values of a type variable from nowhere but its arguments. An
   * unchecked cast gets them from anywhere, so unseen code is believed only when the user asks.
   */
  private boolean isParametric() {
    boolean isComponent =
        call.owner.getKind() == ElementKind.RECORD
            && (call.isConstructor
                || body.sources.isChecked(method)
                || call.owner.getRecordComponents().stream()
                    .anyMatch(each -> method.equals(each.getAccessor())));
    boolean isSeen = body.sharesTopLevel(method) && body.sources.body(method) != null;
    return call.isJdk
        || ((call.expected.isRefined() || isComponent || isSeen)
            && !body.subtyping.parametricity().hasCastInSight(method));
  }

  /** What a type variable stands for must lie within its bound. */
  void checkBounds() {
    checkEnclosingType();
    if (call.isJdk
        && own.isEmpty()
        && method.getReturnType() instanceof ArrayType
        && content().hasRefinedParts()) {
      checkUnrefined(content(), "the array of objects");
    }
    heldByReceiver.forEach(
        (variable, held) -> {
          RefinedType chosen = choice.choice(variable);
          if (chosen != null && !choice.isOpen(variable)) {
            checkSubtype(held, chosen, "this receiver", "the call");
          }
        });
    RefinedType stored = copiesUnchecked() ? choice.choice(own.get(0)) : null;
    if (stored != null) {
      checkSubtype(content(), stored, "this call", "the array");
    }
    for (TypeParameterElement variable : own) {
      RefinedType chosen = choice.choice(variable);
      RefinedType declared = body.contracts.bound(variable);
      if (chosen != null
          && (declared.isRefined()
              || Parametricity.isGeneric(declared.java())
              || !RefinedType.partsOf(declared.java()).isEmpty())) {
        RefinedType bound = choice.parameter(declared);
        checkSubtype(chosen, bound, "this call", "the bound of " + variable);
      }
    }
  }

  /** The arguments of an inner class's enclosing type are not followed, so they must be plain. */
  private void checkEnclosingType() {
    if (declaredResult() instanceof DeclaredType inner
        && inner.getEnclosingType().getKind() == TypeKind.DECLARED) {
      checkUnrefined(parameter(RefinedType.plain(inner.getEnclosingType())), "the inner object");
    }
  }

  private void checkUnrefined(RefinedType type, String holder) {
    Value any = Value.of(Terms.NULL, type.java(), Inferred.erase(type), 0);
    body.flows.checkUnrefined(any, Key.ARGUMENT, call.site, holder);
  }

  private void checkSubtype(RefinedType source, RefinedType target, String culprit, String owner) {
    Flows.Place place = new Flows.Place(Key.ARGUMENT, call.site, culprit, owner);
    body.flows.check(body.subtyping.whole(call.site, source, target), place);
  }

  RefinedType parameter(RefinedType declared) {
    return choice.isEmpty() ? declared : choice.parameter(declared);
  }

  Instantiation.Result result(RefinedType declared) {
    boolean isFresh =
        call.isConstructor
            ? body.contracts.returnsFresh(method)
            : call.givesFreshObject() || body.contracts.returnsUnmodifiable(method);
    if (choice.isEmpty()) {
      return new Instantiation.Result(declared, isFresh ? 1 : 0);
    }
    Instantiation.Result result = choice.result(declared, isFresh);
    return declared.java() instanceof ArrayType array
            && array.getComponentType().getKind() == TypeKind.TYPEVAR
        ? new Instantiation.Result(padded(result.type(), declared), result.free())
        : result;
  }

  /** Generic code may pad an array with null, whatever its type variable stands for. */
  private static RefinedType padded(RefinedType array, RefinedType declared) {
    RefinedType element =
        admittingNull(Shapes.parts(array).get(0), Shapes.parts(declared).get(0).refinements());
    return new RefinedType(array.java(), array.refinements(), List.of(element));
  }

  /** The type without the refinements that null may break, other than the given ones. */
  private static RefinedType admittingNull(RefinedType type, List<Refinement> written) {
    List<Refinement> kept = new ArrayList<>(type.refinements());
    kept.removeIf(each -> !each.of(Terms.NULL).equals(Terms.TRUE) && !written.contains(each));
    return type.withRefinements(kept);
  }

  /** An array that is longer than what is copied into it gets a null after the last element. */
  void checkPadding(Value array, Flows.Place place) {
    Value receiver = call.receiver;
    if (receiver != null
        && array.java().getKind() == TypeKind.ARRAY
        && array.type().hasRefinedParts()
        && copiesUnchecked()) {
      Term count =
          body.contracts
              .containers()
              .copiedCount(method)
              .map(size -> body.vocabulary.call(size, List.of(receiver.term())))
              .orElse(Terms.ZERO);
      RefinedType element =
          Shapes.parts(Shapes.binding(array.type(), array.readOnlyDepth())).get(0);
      for (Refinement each : element.refinements()) {
        Term isFilled = Terms.atMost(Terms.arrayLength(array.term()), count);
        body.code.check(
            Terms.or(isFilled, each.of(Terms.NULL)),
            Key.ARGUMENT,
            place.site(),
            "this array",
            "the refinement of its own contents",
            each.text() + " of the null that is stored after the last element");
      }
    }
  }
}
