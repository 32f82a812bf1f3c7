package dev.assay.oracle;

import java.util.List;
import java.util.Optional;

/** Follows a piece of state through aliases and views, and changes it at the end of the trail. */
final class StateGenerator {
  /** An expression, and the section of {@link PartTable#STATES} that describes its type. */
  record Value(String section, String text) {
    String type() {
      return PartTable.STATES.only(section, "type");
    }
  }

  private final Draft draft;

  StateGenerator(Draft draft) {
    this.draft = draft;
  }

  /** One of the texts about a value, with the value in it. */
  List<String> about(Value value, String key, Dice dice) {
    List<String> fields = PartTable.STATES.draw(value.section, key, dice, draft.fresh());
    if (!key.equals("new")) {
      draft.note(value.section + ": " + String.join(" => ", fields));
    }
    return fields.stream().map(field -> field.replace("$", value.text)).toList();
  }

  /** An alias, a view or a copy of the value. */
  private Value derive(Value value, Dice dice) {
    if (PartTable.STATES.has(value.section, "view") && dice.percent(70)) {
      List<String> view = about(value, "view", dice);
      return new Value(view.get(0), view.get(1));
    }
    return new Value(
        value.section,
        about(new Value("any", value.text), "alias", dice).get(0).replace("TYPE", value.type()));
  }

  /** Perhaps a variable that holds something derived from the value, and has texts for the key. */
  Value follow(Value value, int chance, String key) {
    Optional<Dice> step = draft.step(chance);
    if (step.isEmpty() || value.section.equals("int")) {
      return value;
    }
    Dice dice = step.get();
    Value next = derive(value, dice);
    if (!PartTable.STATES.has(next.section, key)) {
      return value;
    } else if (dice.percent(50)) {
      draft.scope = Draft.Scope.LOCAL;
    }
    return new Value(next.section, draft.bind(next.type(), next.text, dice));
  }

  /** A statement that harms or spares the state, at the end of a trail that may leave the class. */
  String change(Value start, String key, Dice dice) {
    Value held = follow(follow(start, 30, key), 10, key);
    boolean isReference = !start.section.equals("int");
    boolean handsOver = draft.step(20).isPresent() && isReference;
    Value value = handsOver ? new Value(held.section, "given") : held;
    String trail = "";
    String derived = "";
    Optional<Dice> step = draft.step(45);
    if (step.isPresent() && isReference) {
      Value next = derive(value, step.get());
      value = new Value(next.section, "t" + draft.fresh());
      trail = next.type() + " " + value.text + " = " + next.text + ";\n";
      derived = next.text;
    }
    String statement = about(value, key, new Dice(dice.below(1 << 30))).get(0);
    boolean chains =
        dice.percent(60)
            && derived.matches("\\w+\\.[^:]*\\)")
            && statement.startsWith(value.text + ".")
            && statement.lastIndexOf(value.text) == 0;
    statement = chains ? derived + statement.substring(value.text.length()) : trail + statement;
    String bound = dice.percent(15) ? "@Pure " : "";
    if (!handsOver) {
      return statement;
    }
    String helper = "H" + draft.fresh();
    draft.note(bound + "helper class");
    draft.outsider(
        "class "
            + helper
            + " {\n"
            + bound
            + "static void take("
            + held.type()
            + " given) {\n"
            + statement
            + "\n}\n}");
    return helper + ".take(" + held.text + ");";
  }
}
