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
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
record ContainerBounds(LibraryModel library) {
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
    }
    return type instanceof DeclaredType declared
        && declared.getTypeArguments().stream().anyMatch(argument -> any(argument, test));
  }

  private Optional<Set<EffectKind>> within(
      Element element, Predicate<TypeAnnotationPosition> isWanted) {
    List<Attribute.TypeCompound> all = ((Symbol) element).getRawTypeAttributes();
    return library
        .contracts()
        .allowedBy(all.stream().filter(each -> isWanted.test(each.getPosition())).toList());
  }

  private static boolean isNested(TypeAnnotationPosition position) {
    return has(position, TypePathEntryKind.TYPE_ARGUMENT) || has(position, TypePathEntryKind.ARRAY);
  }

  private static boolean has(TypeAnnotationPosition position, TypePathEntryKind kind) {
    return position.location.stream().anyMatch(entry -> entry.tag == kind);
  }
}
