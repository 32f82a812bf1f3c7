package dev.assay.contract.model;

import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Where type variables occur in types. */
public final class TypeVariables {

  private TypeVariables() {}

  /** The declaration of a type variable; null for a captured wildcard and for other types. */
  public static @Nullable TypeParameterElement declaration(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
            && ((TypeVariable) type).asElement() instanceof TypeParameterElement parameter
            && !(type instanceof com.sun.tools.javac.code.Type.CapturedType)
        ? parameter
        : null;
  }

  public static int count(Element variable, TypeMirror type) {
    int count = variable.equals(declaration(type)) ? 1 : 0;
    if (type.getKind() == TypeKind.DECLARED) {
      count += count(variable, ((DeclaredType) type).getEnclosingType());
    }
    for (TypeMirror part : RefinedType.partsOf(type)) {
      count += count(variable, part);
    }
    return count;
  }

  /** Whether an argument of this type can supply values of the variable, and not only take them. */
  public static boolean flowsIn(Element variable, TypeMirror parameter) {
    if (parameter instanceof WildcardType wildcard && wildcard.getSuperBound() != null) {
      TypeMirror bound = wildcard.getSuperBound();
      return declaration(bound) == null && count(variable, bound) > 0;
    }
    return variable.equals(declaration(parameter))
        || RefinedType.partsOf(parameter).stream().anyMatch(part -> flowsIn(variable, part));
  }
}
