package dev.assay.typesystem;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Traversal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * The variance of each type argument. A class's own members suggest one, which stands unless a
 * known subclass, or a downcast in sight, could break a refinement through it.
 */
public final class Variances {
  private final JavaProgram java;
  private final Contracts contracts;
  private final Shapes shapes;
  private final Elements elements;
  private final Downcasts downcasts;
  private final Map<TypeParameterElement, Variance> known = new HashMap<>();

  Variances(JavaProgram java, Contracts contracts, Shapes shapes, Elements elements) {
    this.java = java;
    this.contracts = contracts;
    this.shapes = shapes;
    this.elements = elements;
    this.downcasts = new Downcasts(java, contracts);
  }

  public Downcasts downcasts() {
    return downcasts;
  }

  /** Whether the code behind a method may rely on the refinement of what the method is given. */
  public boolean reliesOnArguments(
      ExecutableElement method, TypeParameterElement variable, TypeMirror receiver) {
    if (!takes(method, variable)) {
      return false;
    }
    Variance variance = of(variable, receiver);
    return variance == Variance.FIXED || declared(variable) == Variance.IN;
  }

  /** The variance for a value of a given static type, whose class may be out of sight. */
  Variance of(TypeParameterElement variable, TypeMirror source) {
    Variance variance = of(variable);
    TypeElement subtype = Nodes.classOf(source);
    if (subtype == null
        || subtype.equals(owner(variable))
        || Platform.isJdk(subtype)
        || java.sources().isChecked(subtype)
        || !java.types().isSubclass(subtype, owner(variable))) {
      return variance;
    }
    // The class's own library may hold a downcast to it.
    boolean differs =
        isOneWay(variance) && passing(subtype, variable).anyMatch(own -> of(own) != variance);
    return overriddenIn(subtype, variable, differs ? Variance.BOTH : variance);
  }

  private Variance of(TypeParameterElement variable) {
    Variance variance = known.get(variable);
    if (variance == null) {
      known.put(variable, Variance.BOTH);
      variance = declared(variable);
      TypeElement type = owner(variable);
      Set<TypeElement> subtypes = new LinkedHashSet<>(java.dispatch().subtypesInSight(type));
      subtypes.addAll(
          Traversal.reachable(
              List.of(type),
              each -> ClassHierarchy.isSealed(each) ? ClassHierarchy.permitted(each) : List.of()));
      subtypes.remove(type);
      for (TypeElement subtype : subtypes) {
        variance = overriddenIn(subtype, variable, variance);
      }
      if (isOneWay(variance) && isUndoneByDowncast(variable, variance)) {
        variance = Variance.BOTH;
      }
      known.put(variable, variance);
    }
    return variance;
  }

  private Variance declared(TypeParameterElement variable) {
    TypeElement type = owner(variable);
    if (shapes.isReadOnly(type.asType())) {
      return Variance.OUT;
    } else if (feedsHeldFunction(variable)) {
      return Variance.FIXED;
    } else if (type.getKind() == ElementKind.RECORD) {
      return type.getRecordComponents().stream().allMatch(c -> isBareOrAbsent(variable, c.asType()))
          ? Variance.OUT
          : Variance.BOTH;
    } else if (ClassHierarchy.isSealed(type)) {
      return type.getKind() == ElementKind.INTERFACE
              && ClassHierarchy.permitted(type).stream()
                  .flatMap(each -> each.getTypeParameters().stream())
                  .allMatch(each -> of(each) == Variance.OUT)
          ? Variance.OUT
          : Variance.BOTH;
    }
    return elements.isFunctionalInterface(type) && type.getInterfaces().isEmpty()
        ? ofFunction(variable)
        : Variance.BOTH;
  }

  private static Variance ofFunction(TypeParameterElement variable) {
    boolean goesIn = false;
    boolean comesOut = false;
    for (ExecutableElement method :
        ElementFilter.methodsIn(owner(variable).getEnclosedElements())) {
      if (method.getModifiers().contains(Modifier.ABSTRACT)) {
        for (VariableElement parameter : method.getParameters()) {
          goesIn |= TypeVariables.count(variable, parameter.asType()) > 0;
          comesOut |= !isBareOrAbsent(variable, parameter.asType());
        }
        comesOut |= TypeVariables.count(variable, method.getReturnType()) > 0;
        goesIn |= !isBareOrAbsent(variable, method.getReturnType());
      }
    }
    return goesIn == comesOut ? Variance.BOTH : goesIn ? Variance.IN : Variance.OUT;
  }

  /** Whether a pure method takes values of the variable, and a field holds a function that does. */
  private boolean feedsHeldFunction(TypeParameterElement variable) {
    List<? extends Element> members = owner(variable).getEnclosedElements();
    return !Platform.isJdk(owner(variable))
        && ElementFilter.methodsIn(members).stream()
            .anyMatch(method -> takes(method, variable) && writesNothing(method))
        && ElementFilter.fieldsIn(members).stream()
            .anyMatch(
                field ->
                    java.functions().isFunction(field.asType())
                        && passedTo(field.asType(), variable)
                            .anyMatch(each -> ofFunction(each) != Variance.OUT));
  }

  /** The type parameters of a class type whose arguments mention a variable. */
  private static Stream<TypeParameterElement> passedTo(
      TypeMirror type, TypeParameterElement variable) {
    TypeElement element = Nodes.classOf(type);
    List<? extends TypeMirror> arguments = RefinedType.partsOf(type);
    return element == null
        ? Stream.empty()
        : IntStream.range(0, arguments.size())
            .filter(i -> TypeVariables.count(variable, arguments.get(i)) > 0)
            .mapToObj(element.getTypeParameters()::get);
  }

  /** An override need not treat all values alike, as the generic code that it replaces does. */
  private Variance overriddenIn(
      TypeElement subtype, TypeParameterElement variable, Variance variance) {
    RefinedType argument =
        shapes.argumentsAs(Shapes.plain(subtype.asType()), owner(variable)).get(variable);
    if (argument == null
        || variance == Variance.FIXED
        || (variance != Variance.IN && !argument.isRefined())) {
      return variance;
    }
    Variance result = variance;
    for (ExecutableElement method :
        ElementFilter.methodsIn(elements.getAllMembers(owner(variable)))) {
      ExecutableType type = java.members().typeOn(owner(variable).asType(), method);
      boolean opposes =
          variance == Variance.IN
              ? variable.equals(TypeVariables.declaration(type.getReturnType()))
              : type.getParameterTypes().stream()
                  .anyMatch(each -> TypeVariables.flowsIn(variable, each));
      if (opposes && isReplaced(method, subtype)) {
        if (variance != Variance.IN && writesNothing(method)) {
          return Variance.FIXED;
        }
        result = Variance.BOTH;
      }
    }
    return result;
  }

  private boolean isReplaced(ExecutableElement method, TypeElement subtype) {
    ExecutableElement own = java.dispatch().implementation(method, subtype);
    return !own.equals(method) && !Platform.isJdk(own);
  }

  private boolean isUndoneByDowncast(TypeParameterElement variable, Variance variance) {
    for (Downcasts.Downcast cast : downcasts.below(owner(variable))) {
      List<? extends TypeParameterElement> own = cast.target().getTypeParameters();
      if (!cast.target().equals(owner(variable))
          && passing(cast.target(), variable)
              .anyMatch(
                  each ->
                      of(each) != variance
                          && (variance == Variance.IN
                              || (cast.admits(own.indexOf(each)) && downcasts.isWritten(cast))))) {
        return true;
      }
    }
    return false;
  }

  /** The type parameters of a subclass that stand in its argument for a variable. */
  private Stream<? extends TypeParameterElement> passing(
      TypeElement subtype, TypeParameterElement variable) {
    RefinedType argument =
        shapes.argumentsAs(Shapes.plain(subtype.asType()), owner(variable)).get(variable);
    return subtype.getTypeParameters().stream()
        .filter(own -> argument != null && TypeVariables.count(own, argument.java()) > 0);
  }

  private boolean writesNothing(ExecutableElement method) {
    return contracts
        .effects(method)
        .filter(bound -> !bound.effects().contains(EffectKind.STATE))
        .isPresent();
  }

  private static boolean takes(ExecutableElement method, TypeParameterElement variable) {
    return method.getParameters().stream()
        .anyMatch(each -> TypeVariables.flowsIn(variable, each.asType()));
  }

  private static boolean isOneWay(Variance variance) {
    return variance == Variance.OUT || variance == Variance.IN;
  }

  private static boolean isBareOrAbsent(TypeParameterElement variable, TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR || TypeVariables.count(variable, type) == 0;
  }

  private static TypeElement owner(TypeParameterElement variable) {
    return (TypeElement) variable.getGenericElement();
  }
}
