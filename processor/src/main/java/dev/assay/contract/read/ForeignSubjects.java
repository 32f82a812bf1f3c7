package dev.assay.contract.read;

import dev.assay.java.JavaTypes;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What another tool's refinement means where that depends on the type that it is written on. */
public record ForeignSubjects(JavaTypes types) {
  private static final Set<String> ON_TEXT =
      Set.of("StringVal", "MatchesRegex", "DoesNotMatchRegex");
  private static final Set<String> ON_NUMBERS =
      Set.of(
          "Positive",
          "NonNegative",
          "Nonnegative",
          "GTENegativeOne",
          "IntRangeFromPositive",
          "IntRangeFromNonNegative",
          "IntRangeFromGTENegativeOne",
          "IntRange",
          "IntVal",
          "DoubleVal",
          "IndexFor",
          "IndexOrHigh",
          "IndexOrLow",
          "LTLengthOf",
          "LTEqLengthOf",
          "LTOMLengthOf",
          "LessThan");
  private static final List<String> BOXES =
      List.of("Integer", "Long", "Short", "Byte", "Double", "Float");

  /** The predicate of a foreign refinement on a type; empty if it promises nothing. */
  public String predicate(Note note, TypeMirror subject) {
    String plain = Foreign.predicate(note);
    String name = note.simpleName();
    TypeMirror type = types.upperBound(subject);
    TypeKind number = types.unboxed(type, type).getKind();
    if (plain.isEmpty()) {
      return plain;
    } else if (name.equals("EnumVal") || ON_TEXT.contains(name)) {
      return onText(note, type).orElse(plain);
    } else if (note.is(Foreign.NONNEGATIVE)
        && (number == TypeKind.FLOAT || number == TypeKind.DOUBLE)) {
      // JSR-305 refuses only what is less than zero, which NaN is not.
      return "!(_ < 0)";
    } else if (name.equals("FloatRange") && number == TypeKind.FLOAT) {
      return Foreign.predicate(withFloatBounds(note));
    }
    return ON_NUMBERS.contains(name) && types.erasedName(type).equals("java.lang.Number")
        ? inAnyBox(plain)
        : plain;
  }

  private Optional<String> onText(Note note, TypeMirror type) {
    boolean listsValues = note.simpleName().endsWith("Val");
    TypeElement owner = types.erasedClass(type).orElse(null);
    if (type instanceof ArrayType array) {
      return array.getComponentType().getKind() != TypeKind.CHAR
          ? Optional.empty()
          : Optional.of(listsValues ? spelled(note) : ofText(note, "String.valueOf(_)"));
    } else if (owner == null || Nodes.isString(type)) {
      return Optional.empty();
    } else if (owner.getKind() == ElementKind.ENUM) {
      return listsValues ? constants(note, owner) : Optional.of(ofText(note, "_.name()"));
    } else if (owner.getQualifiedName().contentEquals("java.lang.CharSequence")) {
      // Any other sequence could change after it has been checked.
      return Optional.of("_ instanceof String && (" + ofText(note, "((String) _)") + ")");
    }
    return types.isSubclass(owner, "java.lang.CharSequence")
        ? Optional.of(ofText(note, "_.toString()"))
        : Optional.empty();
  }

  private static String ofText(Note note, String text) {
    String test = note.simpleName().endsWith("Val") ? ".equals($)" : ".matches($)";
    String any = Foreign.any(note, text + test);
    return note.simpleName().equals("DoesNotMatchRegex") ? "!(" + any + ")" : any;
  }

  /** That an array holds the characters of one of the strings. */
  private static String spelled(Note note) {
    List<String> options = new ArrayList<>();
    for (String text : note.texts("value")) {
      StringBuilder option = new StringBuilder("len(_) == " + text.length());
      for (int i = 0; i < text.length(); i++) {
        char letter = text.charAt(i);
        boolean isPlain = letter >= ' ' && letter <= '~' && letter != '\'' && letter != '\\';
        option.append(" && _[" + i + "] == " + (isPlain ? "'" + letter + "'" : "" + (int) letter));
      }
      options.add(option.toString());
    }
    return String.join(" || ", options);
  }

  /** The value is one of the named constants, so it is not null. */
  private static Optional<String> constants(Note note, TypeElement enumType) {
    String owner = enumType.getQualifiedName().toString();
    return Members.enumConstants(enumType).stream()
        .map(constant -> constant.getSimpleName().toString())
        .filter(note.texts("value")::contains)
        .map(constant -> "_ == " + owner + "." + constant)
        .reduce((first, second) -> first + " || " + second)
        .map(any -> "_ != null && (" + any + ")");
  }

  /** Any other number could change after it has been checked. */
  private static String inAnyBox(String predicate) {
    return BOXES.stream()
        .map(
            box ->
                "_ instanceof "
                    + box
                    + " && ("
                    + Foreign.about("((" + box + ") _)", predicate)
                    + ")")
        .collect(Collectors.joining(" || "));
  }

  /** The bounds are doubles, but on a float {@code to = 0.3} means {@code 0.3f}. */
  private static Note withFloatBounds(Note note) {
    Map<String, Object> values = new HashMap<>(note.values());
    for (String bound : List.of("from", "to")) {
      if (values.get(bound) instanceof Number exact
          && Float.isFinite(exact.floatValue())
          && exact.floatValue() != 0) {
        values.put(bound, exact.floatValue());
      }
    }
    return new Note(note.name(), note.role(), values, null, note.site());
  }
}
