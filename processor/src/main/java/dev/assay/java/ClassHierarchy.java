package dev.assay.java;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Which types can share a value, and which types are closed. */
public final class ClassHierarchy {
  private final Types javac;
  private final JavaTypes types;
  private final Map<List<Element>, Boolean> disjointClasses = new HashMap<>();

  ClassHierarchy(Types javac, JavaTypes types) {
    this.javac = javac;
    this.types = types;
  }

  /** Whether no object passes run-time tests for both reference types. */
  public boolean areDisjoint(TypeMirror first, TypeMirror second) {
    TypeMirror left = types.erasure(first);
    TypeMirror right = types.erasure(second);
    if (left instanceof DeclaredType one && right instanceof DeclaredType other) {
      return areDisjoint((TypeElement) one.asElement(), (TypeElement) other.asElement());
    } else if (left instanceof ArrayType one && right instanceof ArrayType other) {
      TypeMirror element = one.getComponentType();
      TypeMirror otherElement = other.getComponentType();
      return (element.getKind().isPrimitive() || otherElement.getKind().isPrimitive())
          ? element.getKind() != otherElement.getKind()
          : areDisjoint(element, otherElement);
    }
    return !types.isErasedSubtype(left, right) && !types.isErasedSubtype(right, left);
  }

  private boolean areDisjoint(TypeElement first, TypeElement second) {
    List<Element> pair = List.of(first, second);
    Boolean known = disjointClasses.get(pair);
    if (known == null) {
      known =
          !types.isSubclass(first, second)
              && !types.isSubclass(second, first)
              && ((first.getKind().isClass() && second.getKind().isClass())
                  || noSubtypeMeets(first, second)
                  || noSubtypeMeets(second, first));
      disjointClasses.put(pair, known);
    }
    return known;
  }

  private boolean noSubtypeMeets(TypeElement type, TypeElement other) {
    return type.getKind() == ElementKind.ENUM
        || Nodes.isFinal(type)
        || (isSealed(type) && permitted(type).stream().allMatch(sub -> areDisjoint(sub, other)));
  }

  /** Whether type arguments rule out that a value of the static type is of this class. */
  public boolean isExcludedByArguments(TypeMirror staticType, TypeElement subclass) {
    if (!(staticType instanceof DeclaredType declared) || declared.getTypeArguments().isEmpty()) {
      return false;
    }
    Type inherited = javac.asSuper((Type) subclass.asType(), (Symbol) declared.asElement());
    return inherited != null && !javac.isCastable((Type) staticType, inherited);
  }

  /** The type arguments that a class gives an ancestor; none if it extends the raw type. */
  public List<? extends TypeMirror> argumentsOf(TypeElement type, TypeElement ancestor) {
    Type inherited = javac.asSuper((Type) type.asType(), (Symbol) ancestor);
    return inherited == null ? List.of() : inherited.getTypeArguments();
  }

  /** The direct subtypes of a sealed type. An enum's constants with bodies do not count. */
  public static List<TypeElement> permitted(TypeElement type) {
    return isSealed(type)
        ? type.getPermittedSubclasses().stream().map(Nodes::classOf).toList()
        : List.of();
  }

  /** Whether each instance belongs to a permitted subtype. */
  public static boolean isCoveredByPermitted(TypeElement type) {
    return isSealed(type)
        && (type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT));
  }

  public static boolean isSealed(TypeElement type) {
    return type.getKind() != ElementKind.ENUM
        && type.getModifiers().contains(Modifier.SEALED)
        && !type.getPermittedSubclasses().isEmpty()
        && type.getPermittedSubclasses().stream()
            .allMatch(subtype -> subtype.getKind() == TypeKind.DECLARED);
  }
}
