package dev.assay.summary.alias;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.Dispatch;
import dev.assay.java.FunctionalInterfaces;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.summary.alias.OperandUse.InResult;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What a call does with an operand, going by the callee's type and its contract or stub alone. */
record DeclaredUses(JavaProgram java, Contracts contracts) {
  /** Whether no value of the type can lead to a container. */
  boolean isInert(TypeMirror type) {
    return type.getKind().isPrimitive()
        || type.getKind() == TypeKind.VOID
        || type.getKind() == TypeKind.NULL
        || Nodes.isString(type)
        || contracts.vocabulary().valueDomain(type).isPresent();
  }

  OperandUse of(Use passed) {
    if (passed.operand() == DeclaredEffects.RECEIVER) {
      return ofReceiver(passed.callee(), TreePaths.type(passed.value()));
    }
    return asWritten(passed, ofArgument(passed.callee(), passed.parameter()));
  }

  /** What is done to an argument, given what is done to the parameter, which may gather several. */
  OperandUse asWritten(Use passed, OperandUse parameter) {
    if (!passed.isGathered()) {
      return parameter;
    }
    boolean isOnlyRead =
        parameter.written() == Writes.NEVER && contracts.isLibrary(passed.callee());
    return isOnlyRead
        ? OperandUse.READ
        : new OperandUse(true, true, Math.max(1, parameter.written() - 1), InResult.NOTHING);
  }

  private OperandUse ofReceiver(ExecutableElement method, TypeMirror receiver) {
    if (receiver instanceof ArrayType array) {
      return new OperandUse(
          false, false, isInert(array.getComponentType()) ? Writes.NEVER : 2, InResult.NOTHING);
    }
    DeclaredEffects declared = contracts.effects(method).orElse(null);
    boolean isElement = method.getReturnType().getKind() == TypeKind.TYPEVAR;
    int written =
        writtenInReceiver(
            method, declared != null && !declared.effects().contains(EffectKind.STATE));
    if (declared == null || !contracts.isLibrary(method) || runsUnknownCode(declared)) {
      return new OperandUse(true, true, written, isElement ? InResult.ELEMENT : InResult.NOTHING);
    }
    TypeElement type = java.types().erasedClass(receiver).orElse(Nodes.owner(method));
    boolean isChanged =
        modifies(declared, DeclaredEffects.RECEIVER)
            && !contracts.sharing().onlyAdvances(method, type);
    InResult result =
        isElement && !contracts.returnsReceiver(method)
            ? InResult.ELEMENT
            : viewIn(method, DeclaredEffects.RECEIVER);
    return new OperandUse(isChanged, false, written, result);
  }

  /** Whatever its body, a generic class can only get new contents through its type variables. */
  private int writtenInReceiver(ExecutableElement method, boolean isPure) {
    List<? extends TypeParameterElement> own = Nodes.owner(method).getTypeParameters();
    TypeMirror result = method.getReturnType();
    boolean takesContent =
        method.getParameters().stream()
            .anyMatch(p -> own.stream().anyMatch(t -> TypeVariables.flowsIn(t, p.asType())));
    if (takesContent && !(isPure && Platform.isJdk(method))) {
      return 1;
    } else if (result.getKind() == TypeKind.TYPEVAR || isInert(result)) {
      return Writes.NEVER;
    }
    boolean givesContent = own.stream().anyMatch(t -> TypeVariables.count(t, result) > 0);
    return givesContent && !contracts.containers().isReadOnly(result) ? 1 : 2;
  }

  /** An exception can carry the argument too; see {@link #mayThrowArguments}. */
  OperandUse ofArgument(ExecutableElement method, int index) {
    DeclaredEffects declared = contracts.effects(method).orElse(null);
    TypeMirror type = method.getParameters().get(index).asType();
    // Calling a function passes values into it, as a write does.
    TypeElement named = Nodes.classOf(type);
    if (declared == null
        || runsUnknownCode(declared)
        || modifies(declared, index)
        || (named != null && FunctionalInterfaces.mayBeFunction(named))) {
      return OperandUse.UNKNOWN;
    }
    boolean isMutator = declared.effects().contains(EffectKind.STATE);
    if (isMutator && !copiesFrom(method, index)) {
      return OperandUse.UNKNOWN;
    }
    boolean isLibrary = contracts.isLibrary(method);
    // A generic method may pass a value on as an element, and nothing checks an override against a
    // stub's bound.
    boolean isKept =
        type.getKind() == TypeKind.TYPEVAR
            || (declared.isLibrary() && !isLibrary)
            || (isMutator && Dispatch.isOverridable(method));
    TypeMirror result = Nodes.resultType(method);
    if (isInert(result) || (declared.isLibrary() && contracts.returnsReceiver(method))) {
      // A mutator may store what the argument holds.
      int written = isMutator && !contracts.printsArguments(method) ? 2 : Writes.NEVER;
      return new OperandUse(false, isKept, written, InResult.NOTHING);
    }
    // A new container copies the contents of another, but keeps a single element as it is.
    boolean isContainer = !RefinedType.partsOf(type).isEmpty();
    boolean isCopied =
        isContainer
            && (contracts.returnsUnmodifiable(method)
                || (contracts.returnsFresh(method) && !contracts.sharing().mayView(method, index)));
    TypeParameterElement variable = TypeVariables.declaration(result);
    boolean givesElement =
        isContainer && variable != null && TypeVariables.count(variable, type) > 0;
    return new OperandUse(
        false,
        isKept || !isLibrary,
        isCopied ? 2 : 1,
        givesElement ? InResult.ELEMENT : viewIn(method, index));
  }

  /** The JDK's exceptions hold a message and a cause. Any other could hold an argument. */
  boolean mayThrowArguments(ExecutableElement method) {
    return !Platform.isJdk(method)
        && contracts
            .effects(method)
            .filter(bound -> bound.effects().contains(EffectKind.EXCEPTION))
            .isPresent();
  }

  /** A mutator may store an object, but the JDK's copy from an array or a collection. */
  private boolean copiesFrom(ExecutableElement method, int index) {
    return contracts.printsArguments(method)
        || contracts
            .sharing()
            .stored(method)
            .map(stored -> !stored.values().contains(index))
            .orElseGet(
                () ->
                    java.members().withOverridden(method).anyMatch(Platform::isJdk)
                        && !RefinedType.partsOf(method.getParameters().get(index).asType())
                            .isEmpty());
  }

  private InResult viewIn(ExecutableElement method, int operand) {
    return !isValue(Nodes.resultType(method))
            && !contracts.returnsUnmodifiable(method)
            && contracts.sharing().mayView(method, operand)
        ? InResult.VIEW
        : InResult.NOTHING;
  }

  private boolean isValue(TypeMirror type) {
    TypeElement named = Nodes.classOf(type);
    return isInert(type)
        || (named != null && (named.getKind() == ElementKind.ENUM || contracts.isImmutable(named)));
  }

  private static boolean runsUnknownCode(DeclaredEffects declared) {
    return declared.effects().contains(EffectKind.EXTERN)
        || declared.effects().contains(EffectKind.SPAWN);
  }

  private static boolean modifies(DeclaredEffects declared, int operand) {
    return declared.effects().contains(EffectKind.STATE)
        && (declared.modifies().isEmpty() || declared.modifies().contains(operand));
  }
}
