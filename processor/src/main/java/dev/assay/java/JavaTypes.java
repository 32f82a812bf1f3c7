package dev.assay.java;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Java's types without refinements: supertypes, bounds, erasure and boxing. */
public final class JavaTypes {
  private static final Set<String> STATELESS =
      Set.of("Object", "Record", "Enum", "Serializable", "Cloneable", "Comparable", "Constable");

  private final Types javac;
  private final Elements elements;
  private final Map<String, TypeElement> platform = new HashMap<>();
  private final Map<TypeElement, List<TypeElement>> ancestors = new HashMap<>();
  private final Map<TypeElement, Set<String>> libraryAncestors = new HashMap<>();

  JavaTypes(Types javac, Elements elements) {
    this.javac = javac;
    this.elements = elements;
  }

  /** A class that every JDK has in {@code java.base}. */
  public TypeElement platform(String name) {
    return platform.computeIfAbsent(
        name,
        unused -> {
          ModuleElement base = elements.getModuleElement("java.base");
          return base == null ? elements.getTypeElement(name) : elements.getTypeElement(base, name);
        });
  }

  /** The direct superclass and interfaces of a class. */
  public static List<TypeElement> parents(TypeElement type) {
    List<TypeElement> parents = new ArrayList<>();
    addClass(type.getSuperclass(), parents);
    type.getInterfaces().forEach(each -> addClass(each, parents));
    return parents;
  }

  private static void addClass(TypeMirror type, List<TypeElement> classes) {
    TypeElement element = Nodes.classOf(type);
    if (element != null) {
      classes.add(element);
    }
  }

  /** A class and all its supertypes, each before its own supertypes; {@code Object} is last. */
  public List<TypeElement> ancestors(TypeElement type) {
    List<TypeElement> known = ancestors.get(type);
    if (known == null) {
      Set<TypeElement> all = new LinkedHashSet<>(List.of(type));
      for (TypeElement parent : parents(type)) {
        ancestors(parent).forEach(all::remove);
        all.addAll(ancestors(parent));
      }
      all.add(platform("java.lang.Object"));
      known = List.copyOf(all);
      ancestors.put(type, known);
    }
    return known;
  }

  /** Whether a class is, extends or implements another. */
  public boolean isSubclass(TypeElement type, TypeElement ancestor) {
    return ancestors(type).contains(ancestor);
  }

  public boolean isSubclass(TypeElement type, String platformClass) {
    return isSubclass(type, platform(platformClass));
  }

  /** Whether each instance of the first type passes a run-time test for the second. */
  public boolean isErasedSubtype(TypeMirror first, TypeMirror second) {
    return javac.isSubtype((Type) erasure(first), (Type) erasure(second));
  }

  /** Whether some value may have both types, going by their type arguments too. */
  public boolean isCastable(TypeMirror from, TypeMirror to) {
    return javac.isCastable((Type) from, (Type) to);
  }

  public TypeElement box(TypeMirror primitive) {
    return javac.boxedClass((Type) primitive);
  }

  public TypeMirror erasure(TypeMirror type) {
    return javac.erasure((Type) type);
  }

  public boolean haveSameErasure(TypeMirror first, TypeMirror second) {
    return javac.isSameType((Type) erasure(first), (Type) erasure(second));
  }

  /** A type that is neither a variable nor a wildcard, and holds all the values of this one. */
  public TypeMirror upperBound(TypeMirror type) {
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound = wildcard.getExtendsBound();
      return bound == null ? platform("java.lang.Object").asType() : upperBound(bound);
    }
    return type instanceof TypeVariable variable ? upperBound(variable.getUpperBound()) : type;
  }

  /** A type argument's bound. A captured one may mention itself, so it is erased. */
  public TypeMirror argumentBound(TypeMirror argument) {
    return argument instanceof Type.CapturedType
        ? erasure(argument)
        : javac.wildUpperBound((Type) argument);
  }

  /** The class, interface, array or primitive types that every value of this type has. */
  public List<TypeMirror> bounds(TypeMirror type) {
    TypeMirror bound = upperBound(type);
    return switch (bound.getKind()) {
      case INTERSECTION ->
          ((IntersectionType) bound)
              .getBounds().stream().flatMap(each -> bounds(each).stream()).toList();
      case UNION -> List.of(erasure(bound));
      case DECLARED, ARRAY -> List.of(bound);
      default -> bound.getKind().isPrimitive() ? List.of(bound) : List.of();
    };
  }

  /** The classes whose members a value of this type has: none, one, or an intersection's. */
  public List<DeclaredType> classTypes(TypeMirror type) {
    return bounds(type).stream()
        .filter(DeclaredType.class::isInstance)
        .map(DeclaredType.class::cast)
        .toList();
  }

  /** The class or interface of a type's erasure. Arrays and primitives have none. */
  public Optional<TypeElement> erasedClass(TypeMirror type) {
    List<TypeMirror> bounds = bounds(type);
    return bounds.isEmpty() ? Optional.empty() : Optional.ofNullable(Nodes.classOf(bounds.get(0)));
  }

  /** The qualified name of a type's erased class; empty if it has none. */
  public String erasedName(TypeMirror type) {
    return erasedClass(type).map(each -> each.getQualifiedName().toString()).orElse("");
  }

  public static String binaryName(TypeElement type) {
    return ((Symbol) type).flatName().toString();
  }

  /** The primitive type inside a box, or {@code otherwise} if the type is not one. */
  public TypeMirror unboxed(TypeMirror type, TypeMirror otherwise) {
    if (type.getKind() == TypeKind.NULL || type.getKind() == TypeKind.NONE) {
      return otherwise;
    }
    Type unboxed = type.getKind().isPrimitive() ? (Type) type : javac.unboxedType((Type) type);
    return unboxed.getKind().isPrimitive() ? unboxed : otherwise;
  }

  /** The type of the elements of an {@code Iterable}. */
  public TypeMirror elementOf(TypeMirror type, TypeElement iterable) {
    Type viewed = javac.asSuper(javac.cvarUpperBound((Type) type), (Symbol) iterable);
    return viewed == null || viewed.getTypeArguments().isEmpty()
        ? platform("java.lang.Object").asType()
        : javac.wildUpperBound(viewed.getTypeArguments().head);
  }

  /**
   * The JDK types with state of their own that a class, or one nested in it, extends or implements.
   */
  public Set<String> libraryAncestors(TypeElement type) {
    Set<String> names = libraryAncestors.get(type);
    if (names == null) {
      names = new HashSet<>();
      for (TypeElement ancestor : ancestors(type)) {
        if (Platform.isJdk(ancestor) && !STATELESS.contains(ancestor.getSimpleName().toString())) {
          names.add(binaryName(ancestor));
        }
      }
      for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
        names.addAll(libraryAncestors(nested));
      }
      libraryAncestors.put(type, names);
    }
    return names;
  }

  /** The bounds of the type arguments that a type gives to one of its supertypes. */
  public List<TypeMirror> contents(DeclaredType type, TypeElement ancestor) {
    Type viewed = javac.asSuper((Type) type, (Symbol) ancestor);
    return viewed == null || viewed.getTypeArguments().isEmpty()
        ? List.of(platform("java.lang.Object").asType())
        : viewed.getTypeArguments().stream().map(this::argumentBound).toList();
  }
}
