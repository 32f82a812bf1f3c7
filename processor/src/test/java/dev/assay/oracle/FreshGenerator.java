package dev.assay.oracle;

import java.util.List;

/** Composes scenarios about new objects, local collections and recursive results. */
final class FreshGenerator {
  private final Draft draft;
  private final Dice dice;
  private final String section;

  FreshGenerator(Draft draft, Dice dice) {
    this.draft = draft;
    this.dice = dice;
    this.section = dice.of("object", "object", "list", "list", "map", "recursion");
  }

  /** Writes the classes, and gives the body of {@code main}. */
  String plot() {
    draft.topic = section.equals("object") ? Topic.INITIALISATION : Topic.CONTAINER;
    if (section.equals("object")) {
      draft.outsider(
          "class Dial {\nint n%s\n}".formatted(lines("field", "constructor", "methods")));
      draft.outsider(
          "class SubDial extends Dial {\n%s\n}".formatted(lines("subclass", "override")));
    } else {
      draft.member(lines("helper"));
    }
    StringBuilder work = new StringBuilder(lines("new"));
    for (int i = 0; i < 3; i++) {
      draft.step(55).ifPresent(own -> work.append(placed(draw("step", own), own)));
    }
    draft.member("static void work() {\n" + work + Draft.use(draw("use", dice)) + "}");
    return "work();";
  }

  private String placed(String step, Dice own) {
    return PartTable.FRESH.draw("any", "place", own, draft.fresh()).get(0).replace("$", step)
        + "\n";
  }

  private String lines(String... keys) {
    return String.join("\n", List.of(keys).stream().map(key -> draw(key, dice)).toList()) + "\n";
  }

  private String draw(String key, Dice own) {
    String text = PartTable.FRESH.draw(section, key, own, draft.fresh()).get(0);
    draft.note(text);
    return text;
  }
}
