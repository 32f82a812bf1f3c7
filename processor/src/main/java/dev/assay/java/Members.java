package dev.assay.java;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The members that classes declare, inherit and override. */
public final class Members {
  private final Types javac;
  private final Elements elements;
  private final JavaTypes types;
  private final Map<TypeElement, Map<String, List<Element>>> declared = new HashMap<>();
  private final Map<ExecutableElement, List<ExecutableElement>> overridden = new HashMap<>();
  private final Map<TypeElement, List<VariableElement>> userFields = new HashMap<>();
  private final Map<TypeElement, Boolean> hasVolatileField = new HashMap<>();

  Members(Types javac, Elements elements, JavaTypes types) {
    this.javac = javac;
    this.elements = elements;
    this.types = types;
  }

  /** What messages call a method or constructor. */
  public static String name(ExecutableElement method) {
    Element named = Nodes.isConstructor(method) ? Nodes.owner(method) : method;
    return named.getSimpleName().isEmpty()
        ? "the anonymous constructor"
        : named.getSimpleName().toString();
  }

  /** The members with this name that a class itself declares. */
  public List<Element> declared(TypeElement type, String name) {
    return declared
        .computeIfAbsent(
            type,
            unused ->
                type.getEnclosedElements().stream()
                    .collect(
                        Collectors.<Element, String>groupingBy(
                            member -> member.getSimpleName().toString())))
        .getOrDefault(name, List.of());
  }

  /** The fields that a class has from outside the JDK, inherited ones included. */
  public List<VariableElement> userFields(TypeElement type) {
    return userFields.computeIfAbsent(
        type,
        unused ->
            types.ancestors(type).stream()
                .filter(ancestor -> !Platform.isJdk(ancestor))
                .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
                .toList());
  }

  /** Whether one of the {@link #userFields} is volatile. */
  public boolean hasVolatileField(TypeElement type) {
    return hasVolatileField.computeIfAbsent(
        type,
        unused ->
            userFields(type).stream()
                .anyMatch(field -> field.getModifiers().contains(Modifier.VOLATILE)));
  }

  /** The members with this name that a class declares or inherits, nearest first. */
  public List<Element> named(TypeElement type, String name) {
    List<Element> found = new ArrayList<>();
    for (TypeElement ancestor : types.ancestors(type)) {
      for (Element member : declared(ancestor, name)) {
        if (ancestor.equals(type) || !Nodes.isPrivate(member)) {
          found.add(member);
        }
      }
    }
    return found;
  }

  public Optional<TypeElement> memberType(TypeElement type, String name) {
    return ElementFilter.typesIn(named(type, name)).stream().findFirst();
  }

  public Optional<VariableElement> field(TypeElement type, String name) {
    return ElementFilter.fieldsIn(named(type, name)).stream().findFirst();
  }

  /** The nearest instance method with this name and no parameters that a value of the type has. */
  public Optional<ExecutableElement> withoutParameters(TypeMirror type, String name) {
    return types.classTypes(type).stream()
        .flatMap(
            part -> ElementFilter.methodsIn(named((TypeElement) part.asElement(), name)).stream())
        .filter(method -> method.getParameters().isEmpty() && !Nodes.isStatic(method))
        .reduce(
            (best, next) -> types.isSubclass(Nodes.owner(next), Nodes.owner(best)) ? next : best);
  }

  /** Whether a class declares or inherits the member. */
  public boolean isMemberOf(Element member, TypeElement type) {
    return ((Symbol) member).isMemberOf((Symbol.TypeSymbol) type, javac);
  }

  /** All the methods that one overrides, each before those that it overrides itself. */
  public List<ExecutableElement> overridden(ExecutableElement method) {
    return overridden.computeIfAbsent(method, this::findOverridden);
  }

  /** The method, and then all that it overrides. */
  public Stream<ExecutableElement> withOverridden(ExecutableElement method) {
    return Stream.concat(Stream.of(method), overridden(method).stream());
  }

  /** The overridden methods that no other one of them overrides. */
  public List<ExecutableElement> directlyOverridden(ExecutableElement method) {
    List<ExecutableElement> direct = new ArrayList<>(overridden(method));
    overridden(method).forEach(other -> direct.removeAll(overridden(other)));
    return direct;
  }

  private List<ExecutableElement> findOverridden(ExecutableElement method) {
    if (method.getKind() != ElementKind.METHOD
        || Nodes.isStatic(method)
        || Nodes.isPrivate(method)) {
      return List.of();
    }
    TypeElement owner = Nodes.owner(method);
    return ElementFilter.methodsIn(named(owner, method.getSimpleName().toString())).stream()
        .filter(
            other ->
                other.getParameters().size() == method.getParameters().size()
                    && !Nodes.owner(other).equals(owner)
                    && elements.overrides(method, other, owner))
        .toList();
  }

  /** A method's type with the receiver's type arguments filled in. */
  public ExecutableType typeOn(TypeMirror receiver, ExecutableElement method) {
    return (ExecutableType) javac.memberType((Type) receiver, (Symbol) method);
  }

  /** The method that boxes a primitive. */
  public ExecutableElement valueOf(TypeMirror primitive) {
    TypeElement box = types.box(primitive);
    return ElementFilter.methodsIn(box.getEnclosedElements()).stream()
        .filter(
            each ->
                each.getSimpleName().contentEquals("valueOf")
                    && each.getParameters().get(0).asType().getKind() == primitive.getKind())
        .findFirst()
        .orElseThrow();
  }

  public static List<VariableElement> enumConstants(TypeElement enumType) {
    return ElementFilter.fieldsIn(enumType.getEnclosedElements()).stream()
        .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
        .toList();
  }

  /** Whether this is the {@code values} or {@code valueOf} that javac gives to every enum. */
  public static boolean isEnumHelper(ExecutableElement method, String name) {
    return Nodes.owner(method).getKind() == ElementKind.ENUM
        && method.getSimpleName().contentEquals(name)
        && method.getParameters().size() == (name.equals("values") ? 0 : 1)
        && method.getParameters().stream()
            .allMatch(parameter -> Nodes.isString(parameter.asType()));
  }

  public static boolean isArrayClone(ExecutableElement method) {
    return Nodes.isArrayClass(Nodes.owner(method)) && method.getSimpleName().contentEquals("clone");
  }
}
