package dev.assay.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a scenario while it is composed. */
final class Draft {
  /** Where new variables and classes are declared. Each can see those of the ones before it. */
  enum Scope {
    STATIC,
    INSTANCE,
    LOCAL
  }

  private static final Pattern NAME = Pattern.compile("\\b[A-Z]\\w+");

  private final long seed;
  private final Set<Integer> omitted;
  private final List<String> parts = new ArrayList<>();
  private final List<String> members = new ArrayList<>();
  private final List<String> locals = new ArrayList<>();
  private final List<String> outsiders = new ArrayList<>();
  private String siblings = "";
  private int steps;
  private int names;

  Scope scope = Scope.INSTANCE;
  Topic topic = Topic.ALIAS;
  String annotation = "";
  String supertype = "";

  Draft(long seed, Set<Integer> omitted) {
    this.seed = seed;
    this.omitted = omitted;
  }

  /**
   * The dice of the next optional step, if it is taken. Leaving one out changes no other's dice.
   */
  Optional<Dice> step(int chance) {
    int step = steps++;
    Dice dice = new Dice(~(seed * 64 + step));
    return dice.percent(chance) && !omitted.contains(step) ? Optional.of(dice) : Optional.empty();
  }

  int fresh() {
    return ++names;
  }

  void note(String part) {
    parts.add(part);
  }

  /** Puts a use on a line of its own. */
  static String use(String statement) {
    return "\n" + statement + " " + Scenario.USE + "\n";
  }

  String modifier() {
    return scope == Scope.STATIC ? "static " : "";
  }

  void member(String text) {
    members.add(text);
  }

  /** Declares a class that does not depend on {@code P}. */
  void outsider(String text) {
    outsiders.add(text);
  }

  /** Declares a class beside {@code P}, in its file. */
  void sibling(String text) {
    siblings += text + "\n";
  }

  /** Fills in a word that stood for text that was not yet known. */
  void replace(String word, String text) {
    members.replaceAll(member -> member.replace(word, text));
  }

  /** Declares a class in the current scope. */
  void declare(String text) {
    (scope == Scope.LOCAL ? locals : members).add(modifier() + text);
  }

  /** Declares a variable in the current scope, and gives its name. */
  String bind(String type, String value, Dice dice) {
    String name = "v" + fresh();
    String access = dice.of("private final ", "private final ", "final ", "private ");
    declare((scope == Scope.LOCAL ? "" : access) + type + " " + name + " = " + value + ";");
    return name;
  }

  /** The local declarations so far, with which the method that is being written must begin. */
  String takeLocals() {
    String text = String.join("\n", locals) + "\n";
    locals.clear();
    return text;
  }

  /** Ends the class with a {@code main}, and adds the classes that it mentions. */
  Scenario finish(String main, Dice dice) {
    String body = String.join("\n", members);
    boolean hasModes = (body + siblings).contains("mode");
    body =
        (hasModes ? "static int mode;\n" : "")
            + body
            + "\npublic static void main(String[] args) {\n"
            + (hasModes ? "mode = args.length;\n" : "")
            + main
            + "\n}\n";
    addMentioned(supertype + " " + body + siblings + outsiders);
    String head = annotation + "public " + dice.of("", "final ") + "class P " + supertype + " {\n";
    String others = String.join("\n", outsiders);
    String library = "";
    String code;
    // Assay assumes that class files show no object to its overrides before it is initialised.
    if (step(35).isPresent() && !outsiders.isEmpty() && siblings.isEmpty()) {
      note("two steps");
      library = others;
      code = head + body + "}";
    } else if (dice.percent(50)
        || !siblings.isEmpty()
        || NAME.matcher(supertype).results().anyMatch(name -> isListed(name.group()))) {
      code = head + body + "}\n" + others;
    } else {
      code =
          head
              + body
              + outsiders.stream()
                  .map(text -> "static " + text + "\n")
                  .collect(Collectors.joining())
              + "}";
    }
    return new Scenario(
        seed,
        omitted,
        steps,
        topic,
        List.copyOf(parts),
        indent(library),
        indent(code + "\n" + siblings.replace("mode", "P.mode")));
  }

  private static boolean isListed(String name) {
    return PartTable.CLASSES.has("classes", name);
  }

  private void addMentioned(String text) {
    Set<String> added = new HashSet<>();
    List<String> pending = new ArrayList<>(List.of(text));
    while (!pending.isEmpty()) {
      Matcher name = NAME.matcher(pending.remove(0));
      while (name.find()) {
        if (isListed(name.group()) && added.add(name.group())) {
          Dice own = new Dice(seed + name.group().hashCode());
          String declaration = PartTable.CLASSES.draw("classes", name.group(), own, 0).get(0);
          outsiders.add(declaration);
          pending.add(declaration);
        }
      }
    }
  }

  private static String indent(String text) {
    StringBuilder out = new StringBuilder();
    long depth = 0;
    for (String line : text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList()) {
      out.append("  ".repeat((int) depth - (line.startsWith("}") ? 1 : 0)))
          .append(line)
          .append('\n');
      depth +=
          line.chars().filter(c -> c == '{').count() - line.chars().filter(c -> c == '}').count();
    }
    return out.toString();
  }
}
