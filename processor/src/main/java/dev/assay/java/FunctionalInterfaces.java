package dev.assay.java;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The interfaces that lambdas and method references implement, and their methods. */
public final class FunctionalInterfaces {
  private final Types javac;
  private final JavaTypes types;

  /** javac answers for any other interface by throwing an exception, each time. */
  private final Map<Symbol.TypeSymbol, Optional<ExecutableElement>> methods = new HashMap<>();

  FunctionalInterfaces(Types javac, JavaTypes types) {
    this.javac = javac;
    this.types = types;
  }

  /** The one abstract method of a functional interface, or of a type variable's bound. */
  public Optional<ExecutableElement> method(TypeMirror type) {
    return types.upperBound(type) instanceof Type.ClassType bound && bound.isInterface()
        ? methods.computeIfAbsent(bound.tsym, this::findMethod)
        : Optional.empty();
  }

  private Optional<ExecutableElement> findMethod(Symbol.TypeSymbol type) {
    return javac.isFunctionalInterface(type)
        ? Optional.of((ExecutableElement) javac.findDescriptorSymbol(type).baseSymbol())
        : Optional.empty();
  }

  /** Whether a type stands for a function. The JDK marks those; {@code Comparable} is not one. */
  public boolean isFunction(TypeMirror type) {
    TypeElement element = Nodes.classOf(type);
    return element != null && method(type).isPresent() && mayBeFunction(element);
  }

  /**
   * Whether a class is an interface, and not one of the JDK's that lacks the mark of a function.
   */
  public static boolean mayBeFunction(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE
        && (!Platform.isJdk(type) || type.getAnnotation(FunctionalInterface.class) != null);
  }

  /** Whether calling this method on a value of the type runs it as a function. */
  public boolean isMethodOf(ExecutableElement method, TypeMirror type) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && method(type)
            .filter(
                function ->
                    function.getSimpleName().equals(method.getSimpleName())
                        && function.getParameters().size() == method.getParameters().size())
            .isPresent();
  }

  /** Every abstract method, inherited ones too, that a lambda of this type implements. */
  public List<ExecutableElement> implemented(TypeMirror type) {
    return types.classTypes(type).stream()
        .flatMap(
            part ->
                types.ancestors((TypeElement) part.asElement()).stream()
                    .flatMap(
                        ancestor ->
                            ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream())
                    .filter(method -> isMethodOf(method, part)))
        .distinct()
        .toList();
  }

  /** The first functional interface that a type is, implements or intersects; else the type. */
  public TypeMirror interfaceOf(TypeMirror type) {
    return Stream.concat(
            types.classTypes(type).stream(),
            types.erasedClass(type).stream()
                .flatMap(each -> types.ancestors(each).stream())
                .map(Element::asType))
        .filter(each -> method(each).isPresent())
        .findFirst()
        .orElse(type);
  }

  /** The parameter and result types that a lambda or method reference has. */
  public ExecutableType descriptor(Tree function) {
    return (ExecutableType) ((JCTree.JCFunctionalExpression) function).getDescriptorType(javac);
  }

  /**
   * The other abstract methods, of unrelated interfaces, that a lambda implements along with this.
   */
  public List<ExecutableElement> twins(ExecutableElement function, TypeMirror type) {
    return implemented(type).stream()
        .filter(other -> !types.isSubclass(Nodes.owner(function), Nodes.owner(other)))
        .toList();
  }
}
