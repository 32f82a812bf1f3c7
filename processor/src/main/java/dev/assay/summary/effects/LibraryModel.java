package dev.assay.summary.effects;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.read.Qual;
import dev.assay.java.FunctionalInterfaces;
import dev.assay.java.JavaTypes;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.ValueClasses;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** What is known of library code as a whole, beyond each method's stub. */
record LibraryModel(
    Contracts contracts, JavaTypes types, Members members, FunctionalInterfaces functions) {

  /** Whether the method is the library's own, and not a user's that inherits a stub's bound. */
  boolean owns(ExecutableElement method) {
    return Platform.isJdk(method)
        || (hasStub(method) && members.overridden(method).stream().noneMatch(this::hasStub));
  }

  private boolean hasStub(ExecutableElement method) {
    return contracts.effects(method).filter(DeclaredEffects::isLibrary).isPresent();
  }

  /** Whether a library method is called on a type that a user derived from the library's. */
  boolean isOnUserType(CallSite call) {
    return !Nodes.isStatic(call.callee())
        && !Nodes.isConstructor(call.callee())
        && types
            .erasedClass(call.receiver().type())
            .filter(type -> !Platform.isJdk(type) && !type.equals(Nodes.owner(call.callee())))
            .isPresent();
  }

  /** Whether a call does nothing but make an object or state a claim. */
  boolean isInert(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    if (Nodes.isConstructor(method) && Platform.isJdk(owner)) {
      // An exception that has no stub only keeps its arguments.
      return types.isSubclass(owner, "java.lang.Throwable") && !hasStub(method);
    }
    return owner.getQualifiedName().contentEquals("dev.assay.qual.Proof");
  }

  /** Whether the library may call a value that it receives as this type. */
  boolean isCallback(TypeMirror type) {
    return isPipeline(type)
        || types
            .erasedClass(type)
            .filter(declared -> functions.isFunction(declared.asType()))
            .isPresent();
  }

  /** Whether values of the type hold functions to run later, as streams and collectors do. */
  boolean isPipeline(TypeMirror type) {
    return types
        .erasedClass(type)
        .filter(
            declared ->
                declared.getKind().isInterface()
                    && contracts.inheritsMarker(declared, Qual.DEFERRED))
        .isPresent();
  }

  /** The kind of stream that a function of this type is declared to return, if it is any. */
  Optional<TypeMirror> pipelineFrom(TypeMirror function) {
    return function instanceof DeclaredType declared && !isPipeline(function)
        ? declared.getTypeArguments().stream()
            .map(types::argumentBound)
            .filter(this::isPipeline)
            .findFirst()
        : Optional.empty();
  }

  /** The types of what a library's collection, map or optional holds; none for any other type. */
  List<? extends TypeMirror> contentTypes(TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
            && (Platform.isJdk(element)
                ? contracts.inheritsMarker(element, Qual.HOLDER)
                : !contracts.marks(element, Qual.HOLDER).isEmpty())
        ? declared.getTypeArguments().stream().map(types::argumentBound).toList()
        : List.of();
  }

  boolean isImmutable(TypeMirror type) {
    return ValueClasses.isScalar(type)
        || types.erasedClass(type).filter(found -> found.getKind() == ElementKind.ENUM).isPresent();
  }

  /** Whether a method is one of Assay's own run-time helpers. */
  static boolean isAssays(ExecutableElement method) {
    return nameOf(Nodes.owner(method)).startsWith(Qual.PACKAGE);
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
