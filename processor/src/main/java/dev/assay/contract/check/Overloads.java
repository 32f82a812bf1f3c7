package dev.assay.contract.check;

import dev.assay.java.DisplayNames;
import dev.assay.predicate.PredicateException;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Java's choice among overloads, by erased types and without variable arity. */
record Overloads(DeclarationContext program) {

  ExecutableElement choose(List<ExecutableElement> candidates, List<TypeMirror> arguments) {
    List<ExecutableElement> fitting =
        applicable(candidates, arguments, program.typeUtils()::isSubtype);
    if (fitting.isEmpty()) {
      fitting = applicable(candidates, arguments, program.typeUtils()::isAssignable);
    }
    for (ExecutableElement method : fitting) {
      if (applicable(fitting, parameters(method), program.typeUtils()::isSubtype).size()
          == fitting.size()) {
        return method;
      }
    }
    String call = describe(candidates.get(0), arguments);
    String choices =
        (fitting.isEmpty() ? candidates : fitting)
            .stream()
                .map(method -> describe(method, parameters(method)))
                .distinct()
                .collect(Collectors.joining(", "));
    throw new PredicateException(
        fitting.isEmpty()
            ? "there is no " + call + ", only " + choices
            : call + " could be any of " + choices);
  }

  private List<ExecutableElement> applicable(
      List<ExecutableElement> candidates,
      List<TypeMirror> arguments,
      BiPredicate<TypeMirror, TypeMirror> fits) {
    return candidates.stream()
        .filter(method -> method.getParameters().size() == arguments.size())
        .filter(
            method ->
                IntStream.range(0, arguments.size())
                    .allMatch(i -> fits.test(arguments.get(i), parameters(method).get(i))))
        .toList();
  }

  private List<TypeMirror> parameters(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> program.types().erasure(parameter.asType()))
        .toList();
  }

  private static String describe(ExecutableElement method, List<TypeMirror> types) {
    return types.stream()
        .map(DisplayNames::raw)
        .collect(Collectors.joining(", ", method.getSimpleName() + "(", ")"));
  }
}
