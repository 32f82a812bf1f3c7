package dev.assay.contract.read;

import dev.assay.logic.Printer;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Other tools' annotations, and the predicates that they stand for. */
public final class Foreign {
  static final String INDEX = "org.checkerframework.checker.index.qual.";
  static final String VALUE = "org.checkerframework.common.value.qual.";
  private static final String DATAFLOW = "org.checkerframework.dataflow.qual.";
  private static final String FRAMEWORK = "org.checkerframework.framework.qual.";
  private static final String HAS_SUBSEQUENCE = INDEX + "HasSubsequence";
  private static final String REQUIRES_QUALIFIER = FRAMEWORK + "RequiresQualifier";
  private static final String IMPLIED = "implied";
  private static final Pattern SUBJECT = Pattern.compile("(?<![\\w$.])_(?![\\w$])");
  static final String NONNEGATIVE = "javax.annotation.Nonnegative";

  public static final String SIDE_EFFECT_FREE = DATAFLOW + "SideEffectFree";
  public static final String DETERMINISTIC = DATAFLOW + "Deterministic";
  private static final Set<String> PURITY = Set.of(DATAFLOW + "Pure", SIDE_EFFECT_FREE);
  private static final Map<String, Function<Note, String>> ON_TYPES = new HashMap<>();
  private static final Map<String, Function<Note, String>> ON_DECLARATIONS = new HashMap<>();
  private static final Map<String, Function<Note, String>> CLAUSES = new HashMap<>();

  static {
    for (String from : List.of(INDEX, VALUE + "IntRangeFrom")) {
      ON_TYPES.put(from + "Positive", note -> "_ > 0");
      ON_TYPES.put(from + "NonNegative", note -> "_ >= 0");
      ON_TYPES.put(from + "GTENegativeOne", note -> "_ >= -1");
    }
    forEachSequence("IndexFor", "0 <= _ && _ < len($)");
    forEachSequence("IndexOrHigh", "0 <= _ && _ <= len($)");
    forEachSequence("IndexOrLow", "-1 <= _ && _ < len($)");
    // The method that gives its receiver's length defines that length.
    ON_TYPES.put(
        INDEX + "LengthOf",
        note ->
            all(
                note.texts("value"),
                each -> each.equals("this") ? "_ >= 0" : "0 <= _ && _ <= len(" + each + ")"));
    forEachSequence("LTEqLengthOf", "_ <= len($)");
    forEachSequence("LTOMLengthOf", "_ < len($) - 1");
    forEachSequence("SameLen", "len(_) == len($)");
    forEachSequence("LessThan", "_ < $");
    forEachSequence("SearchIndexFor", "-len($) - 1 <= _ && _ < len($)");
    forEachSequence("NegativeIndexFor", "-len($) - 1 <= _ && _ < 0");
    ON_TYPES.put(INDEX + "LTLengthOf", note -> belowLengths("_", note, "value"));
    ON_TYPES.put(
        INDEX + "SubstringIndexFor",
        note -> "_ == -1 || _ >= 0 && " + belowLengths("_", note, "value"));
    ON_TYPES.put(VALUE + "IntRange", note -> range("_", note, "from", "to"));
    ON_TYPES.put(VALUE + "ArrayLenRange", note -> range("len(_)", note, "from", "to"));
    ON_TYPES.put(
        VALUE + "MinLen", note -> "len(_) >= " + literal(note.values().getOrDefault("value", 0)));
    oneOf("IntVal", "_ == $");
    ON_TYPES.put(VALUE + "DoubleVal", Foreign::doubles);
    oneOf("BoolVal", "_ == $");
    oneOf("ArrayLen", "len(_) == $");
    oneOf("StringVal", "_.equals($)");
    oneOf("EnumVal", "_.name().equals($)");
    oneOf("MatchesRegex", "_.matches($)");
    ON_TYPES.put(
        VALUE + "DoesNotMatchRegex",
        note -> note.list("value").isEmpty() ? "" : "!(" + any(note, "_.matches($)") + ")");
    ON_TYPES.put("org.jetbrains.annotations.Range", note -> range("_", note, "from", "to"));

    // A polymorphic qualifier means nothing by itself, only within a signature.
    Polymorphism.qualifiers().forEach(name -> ON_TYPES.put(name, note -> ""));

    ON_DECLARATIONS.put(HAS_SUBSEQUENCE, Foreign::subsequence);
    ON_DECLARATIONS.put(NONNEGATIVE, note -> note.text("when").matches("|ALWAYS") ? "_ >= 0" : "");
    for (String android : List.of("androidx.annotation.", "android.support.annotation.")) {
      ON_DECLARATIONS.put(android + "IntRange", note -> range("_", note, "from", "to"));
      ON_DECLARATIONS.put(android + "FloatRange", note -> range("_", note, "from", "to"));
      ON_DECLARATIONS.put(android + "Size", Foreign::size);
    }

    CLAUSES.put(REQUIRES_QUALIFIER, Foreign::qualified);
    CLAUSES.put(FRAMEWORK + "EnsuresQualifier", Foreign::qualified);
    CLAUSES.put(
        FRAMEWORK + "EnsuresQualifierIf",
        note ->
            qualified(note).isEmpty()
                ? ""
                : "result == " + note.text("result") + " ==> " + qualified(note));
    CLAUSES.put(
        INDEX + "EnsuresLTLengthOf",
        note -> all(note.texts("value"), each -> belowLengths(each, note, "targetValue")));
    CLAUSES.put(
        INDEX + "EnsuresLTLengthOfIf",
        note -> ifResult(note, each -> belowLengths(each, note, "targetValue")));
    CLAUSES.put(
        VALUE + "EnsuresMinLenIf",
        note ->
            ifResult(
                note,
                each ->
                    "len("
                        + each
                        + ") >= "
                        + literal(note.values().getOrDefault("targetValue", 0))));
  }

  private Foreign() {}

  /** Whether it says that a method writes nothing, though it may throw. */
  public static boolean isPurity(String name) {
    return PURITY.contains(name);
  }

  /** Whether it says that a method's result is its receiver's length. */
  public static boolean isOwnLength(Note note) {
    return note.is(INDEX + "LengthOf") && note.texts("value").contains("this");
  }

  public static boolean isPostcondition(String name) {
    return CLAUSES.containsKey(name) && !isPrecondition(name);
  }

  public static boolean isPrecondition(String name) {
    return name.equals(REQUIRES_QUALIFIER);
  }

  /** Whether it is a guard or a postcondition. */
  public static boolean isClause(String name) {
    return CLAUSES.containsKey(name);
  }

  /** Whether it is one of the Index Checker's own. */
  public static boolean isIndexCheckers(Note note) {
    return note.name().startsWith(INDEX);
  }

  /** The length that an annotation on a field gives to the field's object, as an expression. */
  public static Optional<String> lengthOfHolder(Note note, String field) {
    if (note.is(HAS_SUBSEQUENCE) && note.text("subsequence").equals("this")) {
      return Optional.of(subsequenceLength(note));
    }
    return note.is(INDEX + "SameLen") && note.texts("value").contains("this")
        ? Optional.of("len(this." + field + ")")
        : Optional.empty();
  }

  /** The Index Checker takes two calls of a length method to agree, so such a method is pure. */
  static Declaration withImpliedPurity(Declaration method) {
    for (Note note : method.type(Position.TYPE).notes()) {
      if (isOwnLength(note) && method.notes().stream().noneMatch(Note::isEffectBound)) {
        return method.plus(
            new Note(
                DATAFLOW + "Pure", Note.Role.CONTRACT, Map.of(IMPLIED, true), null, note.site()));
      }
    }
    return method;
  }

  /** Whether a note stands for no annotation of its own. */
  public static boolean isImplied(Note note) {
    return note.values().containsKey(IMPLIED);
  }

  static boolean refinesType(String name) {
    return ON_TYPES.containsKey(name);
  }

  static boolean refinesDeclaration(String name) {
    return ON_DECLARATIONS.containsKey(name);
  }

  /** The predicate of a foreign refinement or clause; empty if it promises nothing. */
  public static String predicate(Note note) {
    String name = note.name();
    return ON_TYPES
        .getOrDefault(
            name, ON_DECLARATIONS.getOrDefault(name, CLAUSES.getOrDefault(name, other -> "")))
        .apply(note);
  }

  /** A predicate that has no string literal, with an expression in place of its subject. */
  static String about(String expression, String predicate) {
    return SUBJECT.matcher(predicate).replaceAll(Matcher.quoteReplacement(expression));
  }

  /** What the framework's general contracts say, for a qualifier that has no elements. */
  private static String qualified(Note note) {
    String qualifier = note.text("qualifier");
    String predicate =
        qualifier.startsWith(INDEX) || qualifier.startsWith(VALUE + "IntRangeFrom")
            ? predicate(new Note(qualifier, note.role(), Map.of(), null, note.site()))
            : "";
    return predicate.matches("_ >=? -?\\d")
        ? all(note.texts("expression"), each -> about(each, predicate))
        : "";
  }

  private static String subsequence(Note note) {
    String part = note.text("subsequence");
    String length = "len(" + part + ") == " + subsequenceLength(note);
    return "0 <= %1$s && %1$s <= %2$s && (_ == null || %2$s <= len(_)) && "
            .formatted(note.text("from"), note.text("to"))
        + (part.equals("this") ? length : "(" + part + " == null || " + length + ")");
  }

  private static String subsequenceLength(Note note) {
    return "(" + note.text("to") + ") - (" + note.text("from") + ")";
  }

  private static void forEachSequence(String name, String template) {
    ON_TYPES.put(
        INDEX + name, note -> all(note.texts("value"), each -> template.replace("$", each)));
  }

  private static void oneOf(String name, String template) {
    ON_TYPES.put(VALUE + name, note -> any(note, template));
  }

  private static String all(List<String> items, Function<String, String> predicate) {
    return items.stream().map(predicate).collect(Collectors.joining(" && "));
  }

  static String any(Note note, String template) {
    return note.list("value").stream()
        .map(value -> template.replace("$", literal(value)))
        .collect(Collectors.joining(" || "));
  }

  /** NaN equals nothing, not even itself. */
  private static String doubles(Note note) {
    return note.list("value").stream()
        .map(
            value ->
                value instanceof Number number && Double.isNaN(number.doubleValue())
                    ? "Double.isNaN(_)"
                    : "_ == " + literal(value))
        .collect(Collectors.joining(" || "));
  }

  private static String ifResult(Note note, Function<String, String> predicate) {
    return "result == " + note.text("result") + " ==> " + all(note.texts("expression"), predicate);
  }

  private static String belowLengths(String index, Note note, String element) {
    List<String> sequences = note.texts(element);
    List<String> offsets = note.texts("offset");
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < sequences.size(); i++) {
      String offset =
          i < offsets.size() && !offsets.get(i).isBlank() ? " + (" + offsets.get(i) + ")" : "";
      parts.add(index + offset + " < len(" + sequences.get(i) + ")");
    }
    return String.join(" && ", parts);
  }

  private static String range(String value, Note note, String low, String high) {
    List<String> parts = new ArrayList<>();
    Object from = note.values().get(low);
    if (from != null) {
      parts.add(
          literal(from) + (note.text("fromInclusive").equals("false") ? " < " : " <= ") + value);
    }
    Object to = note.values().get(high);
    if (to != null) {
      parts.add(value + (note.text("toInclusive").equals("false") ? " < " : " <= ") + literal(to));
    }
    return String.join(" && ", parts);
  }

  private static String size(Note note) {
    List<String> parts = new ArrayList<>(List.of(range("len(_)", note, "min", "max")));
    if (note.values().get("value") instanceof Number exact && exact.longValue() >= 0) {
      parts.add("len(_) == " + exact);
    }
    if (note.values().get("multiple") instanceof Number step && step.longValue() > 1) {
      parts.add("len(_) % " + step + " == 0");
    }
    parts.removeIf(String::isEmpty);
    return String.join(" && ", parts);
  }

  static String literal(Object value) {
    return value instanceof Number || value instanceof Boolean || value instanceof Character
        ? Printer.print(Terms.constant(value))
        : Printer.quote(value.toString());
  }
}
