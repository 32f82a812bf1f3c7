package dev.assay.contract.check;

import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.ValueClasses;
import dev.assay.logic.Symbol.Storage;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * A pure method and its overrides are one function in the logic. This finds the method that names
 * the function, and what can change its value.
 */
record OverrideFamilies(DeclarationContext program, EffectContracts effects, Accessors accessors) {

  /** The highest pure method that a method overrides, or itself. */
  ExecutableElement root(ExecutableElement method) {
    if (isImmutable(Nodes.owner(method))) {
      return method;
    }
    List<ExecutableElement> overridden = program.members().overridden(method);
    for (int i = overridden.size() - 1; i >= 0; i--) {
      if (effects.isPure(overridden.get(i))) {
        return overridden.get(i);
      }
    }
    return method;
  }

  Storage storage(ExecutableElement root) {
    if (effects.isLibrary(root)) {
      return libraryStorage(root);
    }
    return reads(root).filter(ReadSet::isEmpty).isPresent() ? Storage.NONE : Storage.DERIVED;
  }

  Optional<ReadSet> reads(ExecutableElement method) {
    return ReadSet.of(method, program, this);
  }

  Storage libraryStorage(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    boolean isObjects = Nodes.isObject(Nodes.owner(root(method)));
    boolean comparesOnly = isImmutable(owner) && method.getSimpleName().contentEquals("equals");
    boolean isReceiverFixed =
        Nodes.isStatic(method)
            || isImmutable(owner)
            || effects.isMarked(method, Qual.FIXED)
            || (Nodes.isFinal(method)
                && (isObjects || owner.getQualifiedName().contentEquals("java.lang.Enum")))
            || (isMarked(owner, Qual.FIXED) && !isObjects);
    if (comparesOnly
        || (isReceiverFixed
            && method.getParameters().stream()
                .allMatch(parameter -> isValue(parameter.asType())))) {
      return Storage.NONE;
    }
    // A stream's functions may read anything.
    boolean readsOwnState = !isObjects && !PipelineContracts.isDeferred(owner, program);
    return method.getParameters().isEmpty() && readsOwnState ? Storage.MODEL : Storage.DERIVED;
  }

  boolean isImmutable(TypeElement type) {
    return ValueClasses.isScalar(type.asType()) || isMarked(type, Qual.IMMUTABLE);
  }

  private boolean isMarked(TypeElement type, String marker) {
    Declaration declaration = program.declarations().of(type);
    return declaration.isStub() && declaration.has(marker);
  }

  /** Whether the library can see no change in a value of this type. */
  boolean isValue(TypeMirror type) {
    return type.getKind().isPrimitive()
        || (type instanceof DeclaredType declared
            && (declared.asElement().getKind() == ElementKind.ENUM
                || isImmutable((TypeElement) declared.asElement())));
  }
}
