package dev.assay.typesystem;

import dev.assay.contract.model.TypeVariables;
import dev.assay.java.Nodes;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** How a class may change with one of its type arguments. */
enum Variance {
  /** Values of the argument only come out. */
  OUT,
  /** They only go in. */
  IN,
  BOTH;

  static Variance of(TypeElement type, int index, Elements elements, Shapes shapes) {
    TypeParameterElement variable = type.getTypeParameters().get(index);
    if (shapes.isReadOnly(type.asType())) {
      return OUT;
    } else if (type.getKind() == ElementKind.RECORD) {
      return type.getRecordComponents().stream().allMatch(c -> isBareOrAbsent(variable, c.asType()))
          ? OUT
          : BOTH;
    } else if (type.getModifiers().contains(Modifier.SEALED)) {
      return type.getKind() == ElementKind.INTERFACE
              && type.getPermittedSubclasses().stream()
                  .allMatch(each -> isAllOut(each, elements, shapes))
          ? OUT
          : BOTH;
    }
    return elements.isFunctionalInterface(type) && type.getInterfaces().isEmpty()
        ? ofFunction(type, variable)
        : BOTH;
  }

  private static boolean isAllOut(TypeMirror subtype, Elements elements, Shapes shapes) {
    TypeElement type = Nodes.classOf(subtype);
    return type != null
        && IntStream.range(0, type.getTypeParameters().size())
            .allMatch(index -> of(type, index, elements, shapes) == OUT);
  }

  private static Variance ofFunction(TypeElement type, TypeParameterElement variable) {
    boolean goesIn = false;
    boolean comesOut = false;
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getModifiers().contains(Modifier.ABSTRACT)) {
        for (VariableElement parameter : method.getParameters()) {
          goesIn |= TypeVariables.count(variable, parameter.asType()) > 0;
          comesOut |= !isBareOrAbsent(variable, parameter.asType());
        }
        comesOut |= TypeVariables.count(variable, method.getReturnType()) > 0;
        goesIn |= !isBareOrAbsent(variable, method.getReturnType());
      }
    }
    return goesIn == comesOut ? BOTH : goesIn ? IN : OUT;
  }

  private static boolean isBareOrAbsent(TypeParameterElement variable, TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR || TypeVariables.count(variable, type) == 0;
  }
}
