package dev.assay.contract.read;

import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The framework's polymorphic qualifiers. One on a result says that the result has every qualifier
 * of its hierarchy that all the marked parameters have. That is a refinement of the result, which
 * the body must prove like any other.
 */
public final class Polymorphism {
  private static final Map<String, List<Hierarchy>> QUALIFIERS =
      Map.of(
          Foreign.INDEX + "PolyLowerBound", List.of(Hierarchy.LOWER_BOUND),
          Foreign.INDEX + "PolyUpperBound", List.of(Hierarchy.UPPER_BOUND),
          Foreign.INDEX + "PolyIndex", List.of(Hierarchy.LOWER_BOUND, Hierarchy.UPPER_BOUND),
          Foreign.INDEX + "PolySameLen", List.of(Hierarchy.SAME_LENGTH),
          Foreign.INDEX + "PolyLength", List.of(Hierarchy.SAME_LENGTH, Hierarchy.LENGTH),
          Foreign.VALUE + "PolyValue", List.of(Hierarchy.VALUE));

  private enum Hierarchy {
    LOWER_BOUND,
    UPPER_BOUND,
    SAME_LENGTH,
    /** The part of the value hierarchy that is about lengths. */
    LENGTH,
    VALUE
  }

  /** What the qualifiers can say of a type's values. */
  public enum Kind {
    INTEGER,
    FLOATING,
    /** A boolean or an enum. */
    CONSTANT,
    STRING,
    SEQUENCE,
    /** A type variable, whose values a method can only pass on. */
    GENERIC,
    OTHER;

    public static Kind of(TypeMirror type, JavaTypes types, Predicate<TypeMirror> isSequence) {
      TypeKind primitive = types.unboxed(type, type).getKind();
      if (primitive == TypeKind.FLOAT || primitive == TypeKind.DOUBLE) {
        return FLOATING;
      } else if (primitive.isPrimitive()) {
        return primitive == TypeKind.BOOLEAN ? CONSTANT : INTEGER;
      } else if (isSequence.test(type)) {
        return Nodes.isString(type) ? STRING : SEQUENCE;
      } else if (type.getKind() == TypeKind.TYPEVAR) {
        return GENERIC;
      }
      return types.erasedClass(type).filter(each -> each.getKind() == ElementKind.ENUM).isPresent()
          ? CONSTANT
          : OTHER;
    }

    private boolean hasLength() {
      return this == STRING || this == SEQUENCE;
    }
  }

  /** The receiver or a parameter. Null has every qualifier. */
  private record Operand(String name, NotedType noted, Kind kind, boolean isNullable) {
    String meets(String condition) {
      return isNullable ? "(" + name + " == null || " + condition + ")" : condition;
    }

    String presentAnd(String condition) {
      return isNullable ? name + " != null && " + condition : condition;
    }
  }

  private Polymorphism() {}

  static Set<String> qualifiers() {
    return QUALIFIERS.keySet();
  }

  /** The refinements that the polymorphic qualifiers on a method's result stand for. */
  public static List<Note> ofResult(
      ExecutableElement method, Declaration declaration, Function<TypeMirror, Kind> kindOf) {
    List<Note> meanings = new ArrayList<>();
    for (Note note : declaration.type(Position.TYPE).notes()) {
      for (Hierarchy hierarchy : QUALIFIERS.getOrDefault(note.name(), List.of())) {
        List<Operand> marked =
            operands(method, declaration, kindOf).stream()
                .filter(each -> marks(each.noted().all(), hierarchy))
                .toList();
        // No predicate speaks of the elements of an argument, so nothing follows from those.
        if (!marked.isEmpty()
            && marked.stream()
                .flatMap(each -> each.noted().parts().stream())
                .noneMatch(part -> marks(part.all(), hierarchy))) {
          predicate(hierarchy, kindOf.apply(method.getReturnType()), marked)
              .map(note::meaning)
              .ifPresent(meanings::add);
        }
      }
    }
    return meanings;
  }

  private static List<Operand> operands(
      ExecutableElement method, Declaration declaration, Function<TypeMirror, Kind> kindOf) {
    List<Operand> operands = new ArrayList<>();
    Kind receiver = kindOf.apply(Nodes.owner(method).asType());
    operands.add(new Operand("this", declaration.type(Position.RECEIVER), receiver, false));
    List<String> names = declaration.parameterNames();
    for (int i = 0; i < method.getParameters().size(); i++) {
      TypeMirror type = method.getParameters().get(i).asType();
      boolean isNamed = i < names.size() && !names.get(i).matches("result|_|and|or|not");
      operands.add(
          new Operand(
              isNamed ? names.get(i) : "#" + (i + 1),
              declaration.type(Position.parameter(i)),
              kindOf.apply(type),
              !type.getKind().isPrimitive()));
    }
    return operands;
  }

  /** A value's qualifier also gives its length, and {@code @PolyLength} includes it. */
  private static boolean marks(List<Note> notes, Hierarchy hierarchy) {
    List<Hierarchy> alike =
        hierarchy == Hierarchy.LENGTH || hierarchy == Hierarchy.VALUE
            ? List.of(Hierarchy.LENGTH, Hierarchy.VALUE)
            : List.of(hierarchy);
    return notes.stream()
        .flatMap(note -> QUALIFIERS.getOrDefault(note.name(), List.of()).stream())
        .anyMatch(alike::contains);
  }

  private static Optional<String> predicate(
      Hierarchy hierarchy, Kind result, List<Operand> marked) {
    boolean isOneKind = marked.stream().allMatch(each -> each.kind() == result);
    if (isOneKind && result == Kind.GENERIC) {
      return Optional.of(oneOf(marked, "_ == $"));
    }
    boolean areIntegers = isOneKind && result == Kind.INTEGER;
    boolean haveLengths =
        result.hasLength() && marked.stream().allMatch(each -> each.kind().hasLength());
    Optional<String> oneLength =
        haveLengths ? Optional.of(oneOf(marked, "len(_) == len($)")) : Optional.empty();
    return switch (hierarchy) {
      case LOWER_BOUND -> areIntegers ? Optional.of(lowerBounds(marked)) : Optional.empty();
      // Offsets let an upper bound be any number.
      case UPPER_BOUND -> areIntegers ? Optional.of(oneOf(marked, "_ <= $")) : Optional.empty();
      case SAME_LENGTH -> oneLength.map(length -> length + orUnlike(marked));
      case LENGTH -> oneLength;
      case VALUE -> isOneKind ? sameValue(result, marked).or(() -> oneLength) : oneLength;
    };
  }

  /** The hierarchy has three bounds. */
  private static String lowerBounds(List<Operand> marked) {
    return Stream.of(" >= -1", " >= 0", " > 0")
        .map(
            bound ->
                marked.stream()
                    .map(each -> each.meets(each.name() + bound))
                    .collect(Collectors.joining(" && ", "(", " ==> _" + bound + ")")))
        .collect(Collectors.joining(" && "));
  }

  /** Sequences of different lengths have no qualifier in common, so they oblige to nothing. */
  private static String orUnlike(List<Operand> marked) {
    StringBuilder cases = new StringBuilder();
    for (int i = 0; i < marked.size(); i++) {
      for (Operand other : marked.subList(0, i)) {
        String differ = "len(" + other.name() + ") != len(" + marked.get(i).name() + ")";
        cases.append(" || ").append(other.presentAnd(marked.get(i).presentAnd(differ)));
      }
    }
    return cases.toString();
  }

  private static Optional<String> sameValue(Kind kind, List<Operand> marked) {
    return switch (kind) {
      case INTEGER, CONSTANT -> Optional.of(oneOf(marked, "_ == $"));
      case FLOATING -> Optional.of(oneOf(marked, "(_ == $ || _ != _ && $ != $)"));
      case STRING -> Optional.of(oneOf(marked, "_.equals($)"));
      default -> Optional.empty();
    };
  }

  private static String oneOf(List<Operand> marked, String template) {
    return marked.stream()
        .map(each -> each.presentAnd(template.replace("$", each.name())))
        .collect(Collectors.joining(" || "));
  }
}
