package dev.assay.contract.check;

import dev.assay.java.DisplayNames;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What a generated body stores, passes on and returns, as steps that refer to earlier ones by
 * index. It says nothing of contracts, so a class file can hold it and give the same {@link
 * Derivation} as the source.
 */
record Outline(List<Step> steps) {
  /** What a step does, and what its operands are. */
  enum Kind {
    THIS,
    /** The text is its index. */
    PARAMETER,
    /** The text is an integer, a double, {@code true}, {@code false} or {@code null}. */
    CONSTANT,
    UNKNOWN,
    /** Reads a field of an object. */
    READ,
    /** A condition and two values. */
    CHOICE,
    /** A new object, or else an old one that has the same fields. */
    ALIKE,
    /** A receiver and the arguments. */
    CALL,
    /** As a call, with an unused receiver. */
    NEW,
    /** A call on this receiver that may or may not happen. */
    MAY_CALL,
    /** An object and the value for its field. */
    STORE,
    /** As a store, by the field's own initialiser. */
    INITIALISE,
    /** A field of this object may or may not be written. */
    MAY_STORE,
    /** Throws, or does not, by the values of these reads. */
    REFUSE,
    /** Code that is not followed. */
    OTHER,
    /** Such code may get hold of {@code this}. */
    ESCAPE,
    RETURN,
    /** One of the bodies that an abstract method stands for. */
    IMPLEMENTATION,
    /** Marks a body that the user wrote, in a generated class. */
    WRITTEN
  }

  /** One step, which is also the value that it gives. */
  record Step(Kind kind, @Nullable Element member, List<Integer> operands, String text) {
    VariableElement field() {
      return (VariableElement) Objects.requireNonNull(member);
    }

    ExecutableElement method() {
      return (ExecutableElement) Objects.requireNonNull(member);
    }
  }

  Step operand(Step step, int index) {
    return steps.get(step.operands().get(index));
  }

  List<Step> all(Kind kind) {
    return steps.stream().filter(step -> step.kind() == kind).toList();
  }

  boolean has(Kind kind) {
    return !all(kind).isEmpty();
  }

  boolean mayStore(Element field) {
    return steps.stream()
        .anyMatch(
            step ->
                (step.kind() == Kind.STORE || step.kind() == Kind.MAY_STORE)
                    && field.equals(step.member()));
  }

  /** A line for each step: its kind, operands, text, and its member's class and name. */
  List<String> write(JavaTypes types) {
    return steps.stream()
        .map(
            step ->
                String.join(
                    ";",
                    step.kind().name(),
                    step.operands().stream().map(String::valueOf).collect(Collectors.joining(",")),
                    step.text(),
                    step.member() == null ? "" : Nodes.owner(step.member()).getQualifiedName(),
                    step.member() == null ? "" : key(step.member(), types)))
        .toList();
  }

  /** Empty if a line is malformed, or names a member that is not there. */
  static Optional<Outline> read(
      List<String> lines, ExecutableElement method, DeclarationContext program) {
    List<Step> steps = new ArrayList<>();
    for (String line : lines) {
      String[] parts = line.split(";", -1);
      Optional<Kind> kind =
          Stream.of(Kind.values()).filter(each -> each.name().equals(parts[0])).findFirst();
      if (parts.length != 5 || kind.isEmpty() || !parts[1].matches("(\\d{1,6}(,\\d{1,6})*)?")) {
        return Optional.empty();
      }
      List<Integer> operands =
          Stream.of(parts[1].split(",", -1))
              .filter(each -> !each.isEmpty())
              .map(Integer::valueOf)
              .toList();
      Element member =
          parts[3].isEmpty()
              ? null
              : program.finder().canonical(parts[3], Nodes.owner(method)).stream()
                  .flatMap(type -> type.getEnclosedElements().stream())
                  .filter(each -> key(each, program.types()).equals(parts[4]))
                  .findFirst()
                  .orElse(null);
      if ((member == null && !parts[3].isEmpty())
          || operands.stream().anyMatch(each -> each >= steps.size())) {
        return Optional.empty();
      }
      steps.add(new Step(kind.get(), member, operands, parts[2]));
    }
    return Optional.of(new Outline(steps));
  }

  private static String key(Element member, JavaTypes types) {
    return member instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(each -> DisplayNames.raw(types.erasure(each.asType())))
            .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"))
        : member.getSimpleName() + (member instanceof TypeElement ? ".class" : "");
  }
}
