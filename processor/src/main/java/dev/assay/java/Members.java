package dev.assay.java;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Answers from javac's own type rules: the members and conversions that the source leaves implicit.
 */
public final class Members {
  private static final Set<String> STATELESS =
      Set.of("Object", "Record", "Enum", "Serializable", "Cloneable", "Comparable", "Constable");

  private final Map<TypeElement, Set<String>> ancestors = new HashMap<>();
  private final Map<String, TypeElement> platform = new HashMap<>();
  private final com.sun.tools.javac.code.Types javacTypes;
  private final Elements elements;
  private final Map<List<Object>, Optional<ExecutableElement>> found = new HashMap<>();

  public Members(ProcessingEnvironment javac) {
    this.javacTypes =
        com.sun.tools.javac.code.Types.instance(((JavacProcessingEnvironment) javac).getContext());
    this.elements = javac.getElementUtils();
  }

  /** What messages call a method or constructor. */
  public static String name(ExecutableElement method) {
    Element named = Nodes.isConstructor(method) ? Nodes.owner(method) : method;
    return named.getSimpleName().toString();
  }

  public TypeElement platform(String name) {
    return platform.computeIfAbsent(name, elements::getTypeElement);
  }

  /**
   * The nearest instance method of this name without parameters, in a type or else its ancestor.
   */
  public ExecutableElement withoutParameters(TypeMirror type, String name, String ancestor) {
    TypeElement own = Nodes.classOf(javacTypes.erasure((Type) type));
    return Optional.ofNullable(own)
        .flatMap(each -> find(each, name))
        .or(() -> find(platform(ancestor), name))
        .orElseThrow();
  }

  private Optional<ExecutableElement> find(TypeElement type, String name) {
    return found.computeIfAbsent(
        List.of(type, name),
        key -> {
          for (Type supertype : javacTypes.closure((Type) type.asType())) {
            for (Element member :
                supertype
                    .tsym
                    .members()
                    .getSymbolsByName((com.sun.tools.javac.util.Name) elements.getName(name))) {
              if (member instanceof ExecutableElement method
                  && method.getParameters().isEmpty()
                  && !Nodes.isStatic(method)) {
                return Optional.of(method);
              }
            }
          }
          return Optional.empty();
        });
  }

  /** The abstract method of a functional interface; null for any other type. */
  public @Nullable ExecutableElement function(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
            && javacTypes.isFunctionalInterface(((Type) type).tsym)
        ? (ExecutableElement) javacTypes.findDescriptorSymbol(((Type) type).tsym).baseSymbol()
        : null;
  }

  /** The parameter and result types that a lambda or method reference has. */
  public ExecutableType descriptor(Tree function) {
    return (ExecutableType)
        ((JCTree.JCFunctionalExpression) function).getDescriptorType(javacTypes);
  }

  /** The primitive type inside a box, or {@code otherwise} if the type is not one. */
  public TypeMirror unboxed(TypeMirror type, TypeMirror otherwise) {
    if (type.getKind() == TypeKind.NULL || type.getKind() == TypeKind.NONE) {
      return otherwise;
    }
    Type unboxed = type.getKind().isPrimitive() ? (Type) type : javacTypes.unboxedType((Type) type);
    return unboxed.getKind().isPrimitive() ? unboxed : otherwise;
  }

  /** Whether the type is one that stands for a function, as opposed to {@code Comparable}, say. */
  public boolean isFunction(TypeMirror type) {
    TypeElement element = Nodes.classOf(type);
    return element != null
        && function(type) != null
        && (!Nodes.isPlatform(element) || element.getAnnotation(FunctionalInterface.class) != null);
  }

  /** The functional interface in the type of a lambda, which may be an intersection. */
  public TypeMirror functionalPart(TypeMirror type) {
    return type instanceof IntersectionType all && type.getKind() == TypeKind.INTERSECTION
        ? all.getBounds().stream()
            .filter(bound -> function(bound) != null)
            .findFirst()
            .orElseThrow()
        : type;
  }

  /**
   * The other abstract methods, of unrelated interfaces, that a function implements along with
   * this.
   */
  public List<ExecutableElement> twins(ExecutableElement function, TypeMirror type) {
    List<ExecutableElement> twins = new ArrayList<>();
    Symbol own = (Symbol) function;
    for (Type supertype : javacTypes.closure((Type) type)) {
      if (supertype.isInterface() && !own.owner.isSubClass(supertype.tsym, javacTypes)) {
        for (Symbol other : supertype.tsym.members().getSymbolsByName(own.name)) {
          if (other instanceof ExecutableElement method
              && method.getModifiers().contains(Modifier.ABSTRACT)
              && method.getParameters().size() == function.getParameters().size()) {
            twins.add(method);
          }
        }
      }
    }
    return twins;
  }

  /** The method that boxes a primitive. */
  public ExecutableElement valueOf(TypeMirror primitive) {
    TypeElement box = javacTypes.boxedClass((Type) primitive);
    return ElementFilter.methodsIn(box.getEnclosedElements()).stream()
        .filter(
            each ->
                each.getSimpleName().contentEquals("valueOf")
                    && each.getParameters().get(0).asType().getKind() == primitive.getKind())
        .findFirst()
        .orElseThrow();
  }

  public boolean isMemberOf(Element member, TypeElement type) {
    return ((Symbol) member).isMemberOf((Symbol.TypeSymbol) type, javacTypes);
  }

  /** The method that runs when an instance of the class is asked for this one. */
  public @Nullable ExecutableElement implementation(ExecutableElement method, TypeElement type) {
    return ((Symbol.MethodSymbol) method)
        .implementation((Symbol.TypeSymbol) type, javacTypes, true);
  }

  public TypeMirror resultOn(TypeMirror receiver, ExecutableElement method) {
    return javacTypes.memberType((Type) receiver, (Symbol) method).getReturnType();
  }

  /** The type of the elements of an {@code Iterable}. */
  public TypeMirror elementOf(TypeMirror type, TypeElement iterable) {
    Type viewed = javacTypes.asSuper(javacTypes.cvarUpperBound((Type) type), (Symbol) iterable);
    return viewed == null || viewed.getTypeArguments().isEmpty()
        ? platform("java.lang.Object").asType()
        : javacTypes.wildUpperBound(viewed.getTypeArguments().head);
  }

  /**
   * The JDK types with state of their own that a class, or one nested in it, extends or implements.
   */
  public Set<String> libraryAncestors(TypeElement type) {
    Set<String> names = ancestors.get(type);
    if (names == null) {
      names = new HashSet<>();
      for (Type supertype : javacTypes.closure((Type) type.asType())) {
        if (Nodes.isPlatform(supertype.tsym)
            && !STATELESS.contains(supertype.tsym.getSimpleName().toString())) {
          names.add(supertype.tsym.flatName().toString());
        }
      }
      for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
        names.addAll(libraryAncestors(nested));
      }
      ancestors.put(type, names);
    }
    return names;
  }

  public TypeMirror erasure(TypeMirror type) {
    return javacTypes.erasure((Type) type);
  }
}
