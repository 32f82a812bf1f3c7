package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeAnnotationPosition;
import com.sun.tools.javac.code.TypeAnnotationPosition.TypePathEntryKind;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Bounds on array elements and type arguments, as in {@code List<@Pure Runnable>}. Such a bound
 * holds of every function in the container, at any depth.
 */
final class ContainerBounds {

  private final LibraryModel library;

  ContainerBounds(LibraryModel library) {
    this.library = library;
  }

  /** The bound on the contents of a variable or of a method's result. */
  Optional<Set<EffectKind>> declared(Element element) {
    if (element instanceof ExecutableElement method) {
      // In "@Pure Runnable[] m()" the annotation bounds m, so only type arguments count here.
      return within(
          method,
          at -> at.type == TargetType.METHOD_RETURN && has(at, TypePathEntryKind.TYPE_ARGUMENT));
    } else if (Nodes.methodOf(element).isPresent()) {
      ExecutableElement method = Nodes.methodOf(element).get();
      int index = method.getParameters().indexOf(element);
      return within(
          method,
          at ->
              at.type == TargetType.METHOD_FORMAL_PARAMETER
                  && at.onLambda == null
                  && at.parameter_index == index
                  && isNested(at));
    }
    return element instanceof VariableElement
        ? within(element, ContainerBounds::isNested)
        : Optional.empty();
  }

  /** The bound on a container, or on a function taken out of one. */
  Optional<Set<EffectKind>> of(TreePath expression) {
    TreePath path = TreePaths.withoutParentheses(expression);
    Tree tree = path.getLeaf();
    if (tree instanceof ArrayAccessTree access) {
      return of(TreePaths.child(path, access.getExpression()));
    }
    Element member = Nodes.element(tree);
    if (member == null || Nodes.isConstructor(member) || !mentionsFunction(TreePaths.type(path))) {
      return Optional.empty();
    }
    TreePath receiver = TreePaths.qualifier(path);
    return declared(member)
        .or(
            () ->
                receiver != null && isContent(member, tree instanceof MethodInvocationTree)
                    ? of(receiver)
                    : Optional.empty());
  }

  /** Whether a member can get the functions in its type only from its receiver's contents. */
  private boolean isContent(Element member, boolean isCall) {
    TypeMirror type = isCall ? ((ExecutableElement) member).getReturnType() : member.asType();
    return !Nodes.isStatic(member) && !any(type, part -> isFunction(part) || isOfMethod(part));
  }

  private static boolean isOfMethod(TypeMirror type) {
    return type instanceof TypeVariable variable
        && variable.asElement().getEnclosingElement() instanceof ExecutableElement;
  }

  boolean isFunction(TypeMirror type) {
    return type instanceof DeclaredType && library.isCallback(type) && !library.isPipeline(type);
  }

  boolean mentionsFunction(TypeMirror type) {
    return any(type, this::isFunction);
  }

  /** Whether a value of this type can hold or give out functions. */
  boolean holdsFunctions(TypeMirror type) {
    return anyInside(type, this::isFunction);
  }

  /** Whether a parameter of this type can give the receiver a value of a type variable. */
  static boolean supplies(TypeMirror parameter) {
    return any(parameter, TypeVariable.class::isInstance);
  }

  private static boolean any(TypeMirror type, Predicate<TypeMirror> test) {
    return test.test(type) || anyInside(type, test);
  }

  /** Tests the types of what can be read from a value, so not {@code ? super} bounds. */
  private static boolean anyInside(TypeMirror type, Predicate<TypeMirror> test) {
    if (type instanceof ArrayType array) {
      return any(array.getComponentType(), test);
    } else if (type instanceof Type.CapturedType captured) {
      return anyInside(captured.wildcard, test);
    } else if (type instanceof WildcardType wildcard) {
      return wildcard.getExtendsBound() != null && any(wildcard.getExtendsBound(), test);
    } else if (type instanceof DeclaredType declared) {
      for (TypeMirror argument : declared.getTypeArguments()) {
        if (any(argument, test)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Optional<Set<EffectKind>> within(
      Element element, Predicate<TypeAnnotationPosition> isWanted) {
    Optional<Set<EffectKind>> strictest = Optional.empty();
    for (Attribute.TypeCompound annotation : ((Symbol) element).getRawTypeAttributes()) {
      Optional<Set<EffectKind>> bound = written(annotation);
      if (bound.isPresent() && isWanted.test(annotation.getPosition())) {
        strictest.ifPresent(earlier -> bound.get().retainAll(earlier));
        strictest = bound;
      }
    }
    return strictest;
  }

  private static boolean isNested(TypeAnnotationPosition position) {
    return has(position, TypePathEntryKind.TYPE_ARGUMENT) || has(position, TypePathEntryKind.ARRAY);
  }

  private static boolean has(TypeAnnotationPosition position, TypePathEntryKind kind) {
    return position.location.stream().anyMatch(entry -> entry.tag == kind);
  }

  /** The effects that an annotation allows, if it is {@code @Pure} or {@code @Effects}. */
  static Optional<Set<EffectKind>> written(AnnotationMirror annotation) {
    String name = annotation.getAnnotationType().asElement().toString();
    if (!name.equals(Qual.PURE) && !name.equals(Qual.EFFECTS)) {
      return Optional.empty();
    }
    Set<EffectKind> effects = EnumSet.noneOf(EffectKind.class);
    for (var value : annotation.getElementValues().values()) {
      for (Attribute constant : ((Attribute.Array) value).values) {
        effects.add(EffectKind.valueOf(((Attribute.Enum) constant).value.name.toString()));
      }
    }
    return Optional.of(effects);
  }
}
