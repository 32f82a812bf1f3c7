package dev.assay.contract.check;

import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.logic.Symbol.Storage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Which methods are one function in the logic, and what can change that function's value. */
record Families(DeclarationContext program, EffectContracts effects, Accessors accessors) {
  private static final Set<String> BOXES =
      Set.of(
          "java.lang.Boolean",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Character",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double");

  /** Classes whose instances and all that they reach never change. */
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.String",
          "java.lang.Class",
          "java.math.BigInteger",
          "java.math.BigDecimal",
          "java.nio.charset.Charset",
          "java.util.Locale",
          "java.util.UUID",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble",
          "java.util.regex.Pattern");

  /** The highest pure method that a method overrides, or itself. */
  ExecutableElement root(ExecutableElement method) {
    if (isValueClass(Nodes.owner(method))) {
      return method;
    }
    List<ExecutableElement> overridden = program.overrides().all(method);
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
    return reads(root).filter(Reads::isEmpty).isPresent() ? Storage.NONE : Storage.DERIVED;
  }

  Optional<Reads> reads(ExecutableElement method) {
    return Reads.of(method, program, this);
  }

  Storage libraryStorage(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    boolean isObjects =
        Nodes.owner(root(method)).equals(program.finder().platform("java.lang.Object"));
    boolean comparesOnly = isValueClass(owner) && method.getSimpleName().contentEquals("equals");
    boolean isReceiverFixed =
        Nodes.isStatic(method)
            || isValueClass(owner)
            || effects.isMarked(method, Qual.FIXED)
            || (Nodes.isFinal(method)
                && (isObjects || owner.getQualifiedName().contentEquals("java.lang.Enum")))
            || (owner.getQualifiedName().contentEquals("java.util.Optional") && !isObjects);
    if (comparesOnly
        || (isReceiverFixed
            && method.getParameters().stream()
                .allMatch(parameter -> isValue(parameter.asType())))) {
      return Storage.NONE;
    }
    return method.getParameters().isEmpty() && !isObjects ? Storage.MODEL : Storage.DERIVED;
  }

  boolean isBox(TypeMirror type) {
    return BOXES.contains(program.className(type));
  }

  /** Whether the library can see no change in a value of this type. */
  boolean isValue(TypeMirror type) {
    return type.getKind().isPrimitive()
        || (type instanceof DeclaredType declared
            && (declared.asElement().getKind() == ElementKind.ENUM
                || isValueClass((TypeElement) declared.asElement())));
  }

  private static boolean isValueClass(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return BOXES.contains(name)
        || VALUES.contains(name)
        || (name.matches("java\\.time\\.\\w+") && Nodes.isFinal(type));
  }
}
