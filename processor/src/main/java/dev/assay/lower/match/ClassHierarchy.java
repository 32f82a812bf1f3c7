package dev.assay.lower.match;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Which types can share a value, and which types are closed. */
final class ClassHierarchy {
  private final Types types;
  private final com.sun.tools.javac.code.Types javacTypes;
  private final Map<List<Element>, Boolean> disjointClasses = new HashMap<>();

  ClassHierarchy(ProcessingEnvironment environment) {
    types = environment.getTypeUtils();
    javacTypes =
        com.sun.tools.javac.code.Types.instance(
            ((JavacProcessingEnvironment) environment).getContext());
  }

  /** The class, interface, array or primitive types that every value of this type has. */
  List<TypeMirror> bounds(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> bounds(((TypeVariable) type).getUpperBound());
      case WILDCARD -> bounds(javacTypes.wildUpperBound((Type) (WildcardType) type));
      case INTERSECTION ->
          ((IntersectionType) type)
              .getBounds().stream().flatMap(bound -> bounds(bound).stream()).toList();
      case UNION -> List.of(types.erasure(type));
      case DECLARED, ARRAY -> List.of(type);
      default -> type.getKind().isPrimitive() ? List.of(type) : List.of();
    };
  }

  /** Whether each instance of the first type passes a run-time test for the second. */
  boolean isSubclass(TypeMirror first, TypeMirror second) {
    return types.isSubtype(types.erasure(first), types.erasure(second));
  }

  /** Whether no object passes run-time tests for both reference types. */
  boolean areDisjoint(TypeMirror first, TypeMirror second) {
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
    return !isSubclass(left, right) && !isSubclass(right, left);
  }

  private boolean areDisjoint(TypeElement first, TypeElement second) {
    List<Element> pair = List.of(first, second);
    Boolean known = disjointClasses.get(pair);
    if (known == null) {
      known =
          !isSubclass(first.asType(), second.asType())
              && !isSubclass(second.asType(), first.asType())
              && ((first.getKind().isClass() && second.getKind().isClass())
                  || noSubtypeMeets(first, second)
                  || noSubtypeMeets(second, first));
      disjointClasses.put(pair, known);
    }
    return known;
  }

  private boolean noSubtypeMeets(TypeElement type, TypeElement other) {
    return type.getKind() == ElementKind.ENUM
        || type.getModifiers().contains(Modifier.FINAL)
        || (isSealed(type) && permitted(type).stream().allMatch(sub -> areDisjoint(sub, other)));
  }

  /** Whether type arguments rule out that a value of the static type is of this class. */
  boolean isExcludedByArguments(TypeMirror staticType, TypeElement subclass) {
    if (!(staticType instanceof DeclaredType declared) || declared.getTypeArguments().isEmpty()) {
      return false;
    }
    Type inherited = javacTypes.asSuper((Type) subclass.asType(), (Symbol) declared.asElement());
    return inherited != null && !javacTypes.isCastable((Type) staticType, inherited);
  }

  /** The direct subtypes of a sealed type. An enum's constants with bodies do not count. */
  static List<TypeElement> permitted(TypeElement type) {
    List<TypeElement> subtypes = new ArrayList<>();
    if (isSealed(type)) {
      for (TypeMirror subtype : type.getPermittedSubclasses()) {
        subtypes.add((TypeElement) ((DeclaredType) subtype).asElement());
      }
    }
    return subtypes;
  }

  /** Whether each instance belongs to a permitted subtype. */
  static boolean isCoveredByPermitted(TypeElement type) {
    return isSealed(type)
        && (type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT));
  }

  private static boolean isSealed(TypeElement type) {
    return type.getKind() != ElementKind.ENUM
        && type.getModifiers().contains(Modifier.SEALED)
        && !type.getPermittedSubclasses().isEmpty()
        && type.getPermittedSubclasses().stream()
            .allMatch(subtype -> subtype.getKind() == TypeKind.DECLARED);
  }
}
