package dev.assay.oracle;

import java.util.List;

/** Composes scenarios about what constructors establish, constants, and getters. */
final class ObjectGenerator {
  private static final PartTable PARTS = new PartTable("objects");
  private static final String POOL =
      "class Pool { static final List<Integer> ITEMS = new ArrayList<>(List.of(1));"
          + " static Object last; }";

  private final Draft draft;
  private final Dice dice;
  private final String section;

  ObjectGenerator(Draft draft, Dice dice) {
    this.draft = draft;
    this.dice = dice;
    this.section = dice.of("int", "int", "String", "List");
  }

  /** Writes the classes, and gives the body of {@code main}. */
  String plot() {
    draft.outsider(POOL);
    int plot = dice.below(100);
    return plot < 35 ? getter() : plot < 85 ? constructed() : constant();
  }

  private String part(String key, String value) {
    String text = PARTS.draw(section, key, dice, draft.fresh()).get(0);
    draft.note(text);
    return text.replace("$", value);
  }

  private String maybe(int chance, String key, String value) {
    return dice.percent(chance) ? part(key, value) + "\n" : "";
  }

  /** A constructor checks, changes, stores and shares in some order, and another class reads. */
  private String constructed() {
    draft.topic = Topic.INITIALISATION;
    String type = PARTS.only(section, "type");
    String share = dice.percent(25) ? "Pool.last = this;\n" : "";
    String steps = maybe(70, "check", "v") + maybe(30, "change", "v");
    boolean isRecord = dice.percent(30);
    boolean hasFactory = !isRecord && dice.percent(30);
    if (isRecord) {
      draft.outsider(
          "record Made(%s v) {\nMade {\n%sv = %s;\n}\n}"
              .formatted(type, steps, part("store", "v")));
    } else {
      String store = "this.v = " + part("store", "v") + ";\n";
      String late =
          dice.percent(40) ? dice.of("validate();\n", part("check", "this.v") + "\n") : "";
      draft.outsider(
          "class Made {\nprivate final %s v;\n".formatted(type)
              + (hasFactory ? "private " : "")
              + "Made(%s v) {\n".formatted(type)
              + (hasFactory ? "" : steps)
              + store
              + (dice.percent(50) ? share + late : late + share)
              + "}\nMade() {\nthis(%s);\n}\n".formatted(part("good", ""))
              + "static Made of(%s v) {\n%sreturn new Made(v);\n}\n"
                  .formatted(type, hasFactory ? steps : "")
              + "private void validate() {\n%s\n}\n".formatted(part("check", "v"))
              + "%s v() { return v; }\n}".formatted(type));
    }
    String value = part("value", "");
    String make = (isRecord || (!hasFactory && dice.percent(50)) ? "new Made(v)" : "Made.of(v)");
    draft.member("static void use(Made made) {" + Draft.use(part("use", "made.v()")) + "}");
    draft.member(
        "static void work(%s v) {\ntry {\nPool.last = %s;\n} catch (IllegalArgumentException e) {%s}\n"
                .formatted(type, make, dice.percent(25) ? Draft.use(part("use", "v")) : "\n")
            + dice.of("", "Pool.ITEMS.clear();\n")
            + "if (Pool.last instanceof Made made) use(made);\n}");
    draft.member("static void start() {\nwork(" + value + ");\n}");
    return "start();";
  }

  /** A static final field, or an enum constant's, is read by another class. */
  private String constant() {
    draft.topic = Topic.INITIALISATION;
    String type = PARTS.only(section, "type");
    String read;
    if (dice.percent(50)) {
      String value = part("store", "((%s) %s)".formatted(type, part("good", "")));
      draft.outsider("class Made {\nstatic final %s V = %s;\n}".formatted(type, value));
      read = "Made.V";
    } else {
      draft.outsider(
          "enum Made {\nA(%s), B(%s)%s;\nfinal %s v;\nMade(%s v) {\nthis.v = %s;\n}\n}"
              .formatted(
                  part("good", ""),
                  part("good", ""),
                  dice.of("", " {}"),
                  type,
                  type,
                  part("store", "v")));
      read = dice.of("Made.A.v", "Made.B.v");
    }
    draft.member("static void use() {" + Draft.use(part("use", read)) + "}");
    return "Object first = " + read + ";\n" + dice.of("", "Pool.ITEMS.clear();\n") + "use();";
  }

  /** A caller tests a getter's value and uses it, and the receiver may override the getter. */
  private String getter() {
    draft.topic = Topic.TRUST;
    boolean isRefined = dice.percent(25);
    draft.outsider(
        "class Bean {\n%sint n = 1;\nint other;\nint getN() { return n; }\n"
                .formatted(isRefined ? "@NonZero " : "")
            + "void setN(%sint to) { n = to; }\n".formatted(isRefined ? "@NonZero " : "")
            + "final int twice(int k) { return k <= 0 ? getN() : twice(k - 1); }\n"
            + "static int of(Bean b) { return b.getN(); }\n}");
    String override = PARTS.draw("getter", "override", dice, 0).get(0);
    String between = PARTS.draw("getter", "between", dice, 0).get(0);
    List<String> fact = PARTS.draw("getter", "fact", dice, draft.fresh());
    List.of(override, between, fact.get(0), fact.get(1)).forEach(draft::note);
    boolean isOverridden = dice.percent(60);
    if (isOverridden) {
      draft.member("static class Sub extends Bean {\nint getN() { " + override + " }\n}");
    }
    draft.member(
        "static void work(Bean b) {\nif (!(%s)) return;\n%s%s}"
            .formatted(fact.get(0), between, Draft.use(fact.get(1))));
    return isOverridden ? "work(new Sub());" : "work(new Bean());";
  }
}
