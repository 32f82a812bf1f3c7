package dev.assay.checker;

import static java.util.Map.entry;

import dev.assay.finding.Half;
import dev.assay.finding.Key;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Which keys a suppression string covers: Assay's own strings, and the Index Checker's. */
final class SuppressionStrings {
  private static final Set<String> EVERYTHING = Set.of("assay", "allcheckers", "all");

  /** The Index Checker and the checkers that it is made of. */
  private static final Set<String> INDEX_CHECKERS =
      Set.of(
          "index",
          "lowerbound",
          "upperbound",
          "samelen",
          "searchindex",
          "substringindex",
          "lessthan",
          "value");

  /** To Assay, a field's qualifier that names another field is an invariant. */
  private static final Set<Key> WRITES = Set.of(Key.ASSIGNMENT, Key.INVARIANT);

  /** The Index Checker's message keys, each standing also for the longer keys that it starts. */
  private static final Map<String, Set<Key>> INDEX_KEYS =
      Map.ofEntries(
          entry("array.access", Set.of(Key.INDEX)),
          entry("array.length.negative", Set.of(Key.SIZE)),
          entry("array.initializer", Set.of(Key.ASSIGNMENT)),
          entry("argument", Set.of(Key.ARGUMENT, Key.LIBRARY)),
          entry("varargs", Set.of(Key.ARGUMENT)),
          entry("return", Set.of(Key.RETURN)),
          entry("assignment", WRITES),
          entry("compound.assignment", WRITES),
          entry("unary.increment", WRITES),
          entry("unary.decrement", WRITES),
          entry("enhancedfor", Set.of(Key.ASSIGNMENT)),
          entry("cast.unsafe", Set.of(Key.CAST)),
          entry("override", Set.of(Key.OVERRIDE)),
          entry("methodref", Set.of(Key.OVERRIDE)),
          entry("lambda.param", Set.of(Key.OVERRIDE)),
          entry("contracts.precondition", Set.of(Key.PRECONDITION)),
          entry("contracts.postcondition", Set.of(Key.POSTCONDITION)),
          entry("contracts.conditional.postcondition", Set.of(Key.POSTCONDITION)),
          entry("field.invariant", Set.of(Key.INVARIANT)),
          entry("which.subsequence", Set.of(Key.INVARIANT)),
          entry("from.gt.to", Set.of(Key.INVARIANT)),
          entry("from.not.nonnegative", Set.of(Key.INVARIANT)),
          entry("to.not.ltel", Set.of(Key.INVARIANT)),
          entry("purity", Set.of(Key.EFFECT)));

  /** The parts of the Index Checker that check annotations, but no array access. */
  private static final Set<String> HELPERS =
      Set.of("samelen", "searchindex", "substringindex", "lessthan", "value");

  /** The keys whose obligations are not split into halves. */
  private static final Set<Key> UNDIVIDED = Set.of(Key.OVERRIDE, Key.INVARIANT, Key.EFFECT);

  private SuppressionStrings() {}

  static boolean namesAssay(String text) {
    return text.equals("assay") || text.startsWith("assay:");
  }

  static boolean namesAChecker(String text) {
    return text.contains(":")
        || INDEX_CHECKERS.contains(text)
        || (EVERYTHING.contains(text) && !text.equals("all"));
  }

  /** Whether the string hides every finding with this key. */
  static boolean covers(String text, Key key) {
    return halves(text, key).size() == Half.values().length;
  }

  /** The halves that it hides. Each of the Index Checker's parts answers only for its own. */
  static Set<Half> halves(String text, Key key) {
    String checker = text.split(":", -1)[0];
    boolean isOfArrays = key == Key.INDEX || key == Key.SIZE;
    Set<Half> halves = EnumSet.allOf(Half.class);
    if (!names(text, key) || (isOfArrays && HELPERS.contains(checker))) {
      return Set.of();
    }
    if (checker.equals("lowerbound") || text.contains("unsafe.low")) {
      halves.remove(Half.UPPER);
    }
    if (checker.equals("upperbound")
        || text.contains("unsafe.high")
        || (HELPERS.contains(checker) && !checker.equals("value"))) {
      halves.remove(Half.LOWER);
    }
    boolean isWhole = key == Key.SIZE ? halves.contains(Half.LOWER) : UNDIVIDED.contains(key);
    return isWhole ? EnumSet.allOf(Half.class) : halves;
  }

  private static boolean names(String text, Key key) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return EVERYTHING.contains(text)
          || (INDEX_CHECKERS.contains(text) && indexCheckerReports(key))
          // Without a prefix, "cast" and "varargs" are javac's own warnings.
          || (!text.equals("cast") && !text.equals("varargs") && indexKeyCovers(text, key));
    }
    String checker = text.substring(0, colon);
    String name = text.substring(colon + 1);
    boolean named = name.equals(key.id()) || name.equals("all");
    return switch (checker) {
      case "assay" -> named;
      case "allcheckers" -> named || indexKeyCovers(name, key);
      default ->
          INDEX_CHECKERS.contains(checker)
              && (name.equals("all") ? indexCheckerReports(key) : indexKeyCovers(name, key));
    };
  }

  private static boolean indexCheckerReports(Key key) {
    return key != Key.EFFECT && INDEX_KEYS.values().stream().anyMatch(keys -> keys.contains(key));
  }

  /** As in the framework, a key may be shortened at a dot. */
  private static boolean indexKeyCovers(String name, Key key) {
    String dotted = name + ".";
    return INDEX_KEYS.entrySet().stream()
        .filter(known -> known.getValue().contains(key))
        .map(known -> known.getKey() + ".")
        .anyMatch(known -> dotted.startsWith(known) || known.startsWith(dotted));
  }
}
