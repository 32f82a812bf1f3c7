package dev.assay.contract.check;

import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.TypeFinder;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The program as javac and the annotations give it, before any predicate has a meaning. */
record DeclarationContext(
    Elements elements,
    Types types,
    TypeFinder finder,
    Declarations declarations,
    Overriding overrides) {

  /** The method that declares a parameter. That of a lambda or a catch clause has none. */
  static Optional<ExecutableElement> methodOf(VariableElement variable) {
    // In an initialiser, javac makes up an owner that has no type.
    return variable.getEnclosingElement() instanceof ExecutableElement method
            && method.asType() != null
            && method.getParameters().contains(variable)
        ? Optional.of(method)
        : Optional.empty();
  }

  /** A type that is neither a variable nor a wildcard, and holds all the values of this one. */
  TypeMirror upperBound(TypeMirror type) {
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound = wildcard.getExtendsBound();
      return bound == null ? finder.platform("java.lang.Object").asType() : upperBound(bound);
    }
    return type instanceof TypeVariable variable ? upperBound(variable.getUpperBound()) : type;
  }

  /** The classes whose members a value of this type has: none, one, or an intersection's. */
  List<DeclaredType> classTypes(TypeMirror type) {
    TypeMirror bound = upperBound(type);
    if (bound instanceof IntersectionType both) {
      return both.getBounds().stream().flatMap(each -> classTypes(each).stream()).toList();
    }
    return bound instanceof DeclaredType declared ? List.of(declared) : List.of();
  }

  /** The qualified name of a type's erased class; empty for any other type. */
  String className(TypeMirror type) {
    List<DeclaredType> classes = classTypes(type);
    return classes.isEmpty()
        ? ""
        : ((TypeElement) classes.get(0).asElement()).getQualifiedName().toString();
  }
}
