package dev.assay.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Wraps a statement in the calls, callbacks and initialisers by which it comes to run. */
final class RouteGenerator {
  /** What the statement does, which decides the routes that Assay's assumptions allow. */
  enum Action {
    /** Any route will do. */
    READS,
    /** Initialisers may assign a static field of their own file. */
    ASSIGNS_STATIC,
    WRITES,
    /** Each method on the way is {@code @Total}. */
    RECURS
  }

  private static final Pattern METHOD_NAME = Pattern.compile("\\w+(?=\\()");

  private final Draft draft;
  private final Action action;
  private final String total;

  RouteGenerator(Draft draft, Action action) {
    this.draft = draft;
    this.action = action;
    this.total = action == Action.RECURS ? "@Total " : "";
  }

  /** A statement that reaches the given one by up to three routes, the first with some chance. */
  String around(String statement, int chance) {
    String result = statement;
    for (int each : List.of(chance, 30, 10)) {
      String inner = result;
      result = draft.step(each).map(dice -> route("\n" + inner + "\n", dice)).orElse(inner);
    }
    return result;
  }

  private String route(String body, Dice dice) {
    int kind = dice.below(100);
    if (draft.scope == Draft.Scope.STATIC
        && kind < 40
        && (action == Action.READS || action == Action.ASSIGNS_STATIC)) {
      draft.topic = Topic.INITIALISATION;
      return listed("initialiser", body, dice);
    }
    if (dice.percent(25)) {
      draft.scope = Draft.Scope.LOCAL;
    }
    if (kind % 10 == 0) {
      return listed("plain", body, dice);
    }
    return kind % 10 == 1 && draft.scope != Draft.Scope.LOCAL
        ? helper(body, dice)
        : callback(body, dice);
  }

  private String listed(String section, String body, Dice dice) {
    List<String> route = PartTable.ROUTES.draw(section, "route", dice, draft.fresh());
    draft.note(String.join(" ", route));
    if (route.size() > 1) {
      draft.declare(route.get(0).replace("ACTION", body));
    }
    return route.get(route.size() - 1).replace("ACTION", body);
  }

  private String helper(String body, Dice dice) {
    String name = "m" + draft.fresh();
    String head =
        total.isEmpty()
            ? dice.of("", "private ", "private ", "@Pure ", "@Effects(Effect.STATE) ")
            : total;
    draft.note(head + "helper");
    draft.member(head + draft.modifier() + "void " + name + "() {" + body + "}");
    return name + "();";
  }

  private String callback(String body, Dice dice) {
    List<String> hooks = new ArrayList<>(PartTable.ROUTES.sectionsWith("call"));
    if (mayPeek()) {
      // As often as there are ways to call each, and more, for they have many choices in a line.
      hooks.addAll(PartTable.ROUTES.sectionsWith("peek"));
      hooks.addAll(PartTable.ROUTES.sectionsWith("peek"));
    }
    hooks.removeIf(hook -> PartTable.ROUTES.has(hook, "total"));
    String hook = action == Action.RECURS && dice.percent(40) ? "TotalTask" : dice.of(hooks);

    if (draft.topic == Topic.ALIAS) {
      draft.topic = Topic.CALLBACK;
    }
    return call(hook, implement(hook, body, dice), dice);
  }

  private boolean mayPeek() {
    return action == Action.READS || action == Action.RECURS;
  }

  /** A statement that gets the hook's method called on an object. */
  String call(String hook, String object, Dice dice) {
    boolean peeks =
        !PartTable.ROUTES.has(hook, "call")
            || (mayPeek() && PartTable.ROUTES.has(hook, "peek") && dice.percent(50));
    List<String> call = PartTable.ROUTES.draw(hook, peeks ? "peek" : "call", dice, draft.fresh());
    draft.note(hook + ": " + String.join(" => ", call));
    String target =
        call.size() == 1 ? object : draft.bind(call.get(0), call.get(1).replace("$", object), dice);
    return call.get(call.size() - 1).replace("$", target).replace("HOOK", object);
  }

  /** The members of a class whose hook runs the body. */
  String members(String hook, String body, Dice dice) {
    int number = draft.fresh();
    String rest = PartTable.ROUTES.only(hook, "rest").replace("#", String.valueOf(number));
    return rest
        + "\n"
        + total
        + PartTable.ROUTES.draw(hook, "method", dice, number).get(0).replace("ACTION", body);
  }

  /**
   * An object whose hook runs the body: a lambda, a method reference, {@code P} or another class.
   */
  private String implement(String hook, String body, Dice dice) {
    String relation = PartTable.ROUTES.has(hook, "extends") ? "extends" : "implements";
    String type = PartTable.ROUTES.only(hook, relation);
    String name = "C" + draft.fresh();
    int form = dice.below(PartTable.ROUTES.has(hook, "lambda") ? 9 : 5);
    if (form >= 7 && draft.scope != Draft.Scope.LOCAL) {
      draft.note("method reference");
      String method = members(hook, body, dice).replace("public ", "private " + draft.modifier());
      draft.member(METHOD_NAME.matcher(method).replaceFirst("of" + name));
      return draft.bind(
          type, (draft.scope == Draft.Scope.STATIC ? "P" : "this") + "::of" + name, dice);
    } else if (form >= 5) {
      draft.note("lambda");
      String lambda = PartTable.ROUTES.draw(hook, "lambda", dice, draft.fresh()).get(0);
      return draft.bind(type, lambda.replace("ACTION", body), dice);
    } else if (form >= 3 && draft.scope == Draft.Scope.INSTANCE && draft.supertype.isEmpty()) {
      draft.note("this");
      draft.supertype = relation + " " + type;
      draft.member(members(hook, body, dice));
      return "P.this";
    } else if (form % 2 == 0) {
      draft.note("anonymous class");
      return draft.bind(type, "new " + type + "() {" + members(hook, body, dice) + "\n}", dice);
    }
    draft.note("named class");
    draft.declare(
        dice.of("", "final ")
            + "class "
            + name
            + " "
            + relation
            + " "
            + type
            + " {"
            + members(hook, body, dice)
            + "\n}");
    return draft.bind(dice.of(type, name), "new " + name + "()", dice);
  }
}
