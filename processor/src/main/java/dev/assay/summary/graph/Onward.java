package dev.assay.summary.graph;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * One step of a transfer: to the implementations of a method, or through code that has no source.
 */
record Onward(
    JavaProgram java,
    Contracts contracts,
    Implementations implementations,
    BodyTransfers bodies,
    StoredTransfers stored) {
  private static final List<Passed> ON_THE_SAME = List.of(Passed.same(0));

  /** The methods that a virtual call selects among the classes in sight. */
  List<Transfer> selected(Transfer call) {
    Set<TypeElement> classes = new LinkedHashSet<>(List.of(call.receiver()));
    classes.addAll(implementations.subtypes(call.receiver()));
    return classes.stream()
        .filter(type -> java.types().isSubclass(type, Nodes.owner(call.method())))
        .map(
            type ->
                new Transfer(
                    Transfer.Kind.EXACT,
                    java.dispatch().implementation(call.method(), type),
                    type,
                    call.operands()))
        .toList();
  }

  /** What code that is not in the sources may do next, in terms of the transfer's operands. */
  List<Transfer> unseen(Transfer transfer) {
    ExecutableElement method = transfer.method();
    if (transfer.kind() == Transfer.Kind.HANDED) {
      return handed(transfer.receiver());
    }
    boolean isVirtual = transfer.kind() == Transfer.Kind.VIRTUAL;
    if (stored.appliesTo(method)) {
      return stored.read(method, isVirtual).orElseGet(this::anyCallback);
    } else if (isVirtual) {
      return List.of();
    } else if (!Platform.isJdk(method)
        && Nodes.owner(method).getKind() == ElementKind.RECORD
        && !Nodes.isConstructor(method)) {
      return components(method);
    }
    return Platform.isJdk(method) || contracts.signature(method).isLibrary()
        ? template(method, transfer.receiver())
        : List.of();
  }

  /** A class file that does not say what it calls may call any total method that it could know. */
  private List<Transfer> anyCallback() {
    List<Transfer> found = new ArrayList<>();
    TypeElement object = java.types().platform("java.lang.Object");
    for (TypeElement type : implementations.subtypes(object)) {
      for (TypeElement ancestor : java.types().ancestors(type)) {
        if (!Platform.isJdk(ancestor) && !java.sources().hasSource(ancestor)) {
          ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream()
              .filter(
                  each -> Dispatch.isOverridable(each) && contracts.bodySignature(each).isTotal())
              .forEach(each -> found.add(Transfer.virtual(each, ancestor, List.of())));
        }
      }
      implementations
          .replacements(type)
          .forEach(
              each -> found.add(new Transfer(Transfer.Kind.EXACT, each.own(), type, List.of())));
    }
    return found;
  }

  /**
   * A record's implicit {@code toString}, {@code equals} or {@code hashCode} calls its components'.
   */
  private List<Transfer> components(ExecutableElement method) {
    List<Transfer> found = new ArrayList<>();
    if (overridesObject(method)) {
      for (VariableElement field : Records.fields(Nodes.owner(method))) {
        Passed part =
            bodies.isOlderThanItsRecord(field) ? Passed.same(0).smaller() : Passed.UNKNOWN;
        bodies.calls().addCalls(field.asType(), method.getSimpleName().toString(), part, found);
      }
    }
    return found;
  }

  /**
   * A library method that runs on a user's object calls the overrides that its stub lists. If there
   * is no list it may call any but its own, and if it writes nothing, any that writes nothing.
   */
  private List<Transfer> template(ExecutableElement method, TypeElement type) {
    if (Platform.isJdk(type)
        || method.getModifiers().contains(Modifier.ABSTRACT)
        || Nodes.isStatic(method)
        || (Nodes.isConstructor(method) && !callsWhileConstructing(method))) {
      return List.of();
    }
    Optional<List<String>> listed = contracts.callsOnThis(method);
    ExecutableElement own =
        Nodes.isConstructor(method) ? method : java.dispatch().implementation(method, type);
    List<Passed> operands = Nodes.isConstructor(method) ? List.of() : ON_THE_SAME;
    return implementations.replacements(type).stream()
        .filter(each -> mayReach(method, each.replaced()) && !each.own().equals(own))
        .filter(
            each ->
                listed
                    .map(names -> names.contains(each.own().getSimpleName().toString()))
                    .orElseGet(
                        () ->
                            !overridesObject(each.own())
                                && (Nodes.isConstructor(method)
                                    || writes(method)
                                    || !writes(each.replaced()))))
        .map(each -> new Transfer(Transfer.Kind.EXACT, each.own(), type, operands))
        .toList();
  }

  /** A library method knows its own class's methods, and reaches its subclasses' through them. */
  private boolean mayReach(ExecutableElement method, ExecutableElement replaced) {
    TypeElement own = Nodes.owner(method);
    TypeElement other = Nodes.owner(replaced);
    return java.types().isSubclass(own, other)
        || (!Nodes.isObject(own)
            && other.getKind().isClass()
            && java.types().isSubclass(other, own));
  }

  /** A constructor may store what it is given, and an exception's fills in its stack trace. */
  private boolean callsWhileConstructing(ExecutableElement constructor) {
    return java.types().isSubclass(Nodes.owner(constructor), "java.lang.Throwable")
        || constructor.getParameters().stream()
            .anyMatch(each -> !each.asType().getKind().isPrimitive());
  }

  private boolean writes(ExecutableElement method) {
    return contracts
        .effects(method)
        .filter(bound -> bound.effects().contains(EffectKind.STATE))
        .isPresent();
  }

  private boolean overridesObject(ExecutableElement method) {
    return java.members()
        .withOverridden(method)
        .anyMatch(each -> Nodes.isObject(Nodes.owner(each)));
  }

  /** Library code may call what an object has for any method of the library type that it sees. */
  private List<Transfer> handed(TypeElement seen) {
    List<Transfer> found = new ArrayList<>();
    for (TypeElement type : implementations.subtypes(seen)) {
      for (Implementations.Replacement each : implementations.replacements(type)) {
        boolean isIdentity =
            overridesObject(each.own())
                && !(Nodes.isString(each.own().getReturnType())
                    && contracts.signature(each.replaced()).isTotal());
        if (!isIdentity) {
          found.add(new Transfer(Transfer.Kind.EXACT, each.own(), type, ON_THE_SAME));
        }
      }
    }
    return found;
  }

  /**
   * Whoever called a library method by its own name goes on to use the iterator or view it gives.
   */
  Optional<Transfer> useOfResult(ExecutableElement override) {
    return java.members().overridden(override).stream()
        .filter(Platform::isJdk)
        .findFirst()
        .flatMap(
            library ->
                Optional.ofNullable(Nodes.classOf(library.getReturnType()))
                    .filter(result -> result.getKind().isInterface())
                    .map(result -> new Transfer(Transfer.Kind.HANDED, library, result, List.of())));
  }
}
