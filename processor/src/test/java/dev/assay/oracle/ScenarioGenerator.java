package dev.assay.oracle;

import dev.assay.oracle.Draft.Scope;
import dev.assay.oracle.RouteGenerator.Action;
import dev.assay.oracle.StateGenerator.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Composes a scenario: a piece of state, something that establishes a fact about it, a route by
 * which it may be changed or seen, and a use that needs the fact. Only a run tells if it is
 * correct.
 */
final class ScenarioGenerator {
  private static final String RUN = "new P().work();";

  private final Dice dice;
  private final Draft draft;
  private final StateGenerator states;

  private ScenarioGenerator(long seed, Set<Integer> omitted) {
    dice = new Dice(seed);
    draft = new Draft(seed, omitted);
    states = new StateGenerator(draft);
  }

  static Scenario generate(long seed, Set<Integer> omitted) {
    ScenarioGenerator generator = new ScenarioGenerator(seed, omitted);
    String main =
        switch ((int) (seed % 10)) {
          case 7 -> new ObjectGenerator(generator.draft, generator.dice).plot();
          case 9 -> new FreshGenerator(generator.draft, generator.dice).plot();
          default -> generator.plot();
        };
    return generator.draft.finish(main, new Dice(~seed));
  }

  /** Writes the members, and gives the body of {@code main}. */
  private String plot() {
    int plot = dice.below(100);
    draft.scope = dice.percent(35) ? Scope.STATIC : Scope.INSTANCE;
    if (plot < 38) {
      return tested();
    } else if (plot < 60) {
      return invariant(plot < 50);
    } else if (plot < 70) {
      return refined();
    } else if (plot < 79) {
      return early();
    }
    return plot < 86 ? total() : flow();
  }

  private String section(String key, int chanceOfInt) {
    return dice.percent(chanceOfInt)
        ? "int"
        : dice.of(
            PartTable.STATES.sectionsWith(key).stream()
                .filter(name -> PartTable.STATES.has(name, "new"))
                .toList());
  }

  private String initial(String section) {
    return states.about(new Value(section, ""), "new", dice).get(0);
  }

  private String harmOrSpare() {
    return dice.percent(70) ? "harm" : "spare";
  }

  private Action writing(Value state) {
    return state.section().equals("int") && draft.scope == Scope.STATIC
        ? Action.ASSIGNS_STATIC
        : Action.WRITES;
  }

  /** A method tests the state, and uses it after something else has run. */
  private String tested() {
    Value state = new Value(section("fact", 35), "state");
    draft.topic = PartTable.STATES.has(state.section(), "ghost") ? Topic.TRUST : Topic.ALIAS;
    Value written = state;
    String declaration = state.type() + " state = " + initial(state.section()) + ";";
    String parameters = "";
    String main = RUN;
    int home = state.section().equals("int") ? 0 : dice.below(4);
    if (home < 2) {
      draft.declare(dice.of("", "private ") + (home == 1 ? "final " : "") + declaration);
    } else if (home == 2) {
      draft.scope = Scope.LOCAL;
      draft.declare(declaration);
    } else {
      draft.scope = Scope.LOCAL;
      written = new Value(state.section(), dice.of("state", "other"));
      parameters = state.type() + " state, " + state.type() + " other";
      main = declaration + "\nnew P().work(state, state);";
    }
    draft.note("tested " + List.of("field", "final field", "local", "parameter").get(home));
    Value read = states.follow(state, 30, "fact");
    List<String> fact = states.about(read, "fact", new Dice(dice.below(1 << 30)));
    Action action = writing(state);
    boolean replaces =
        home == 0 && PartTable.STATES.has(state.section(), "empty") && dice.percent(40);
    String change =
        replaces
            ? "state = " + states.about(state, "empty", dice).get(0) + ";"
            : states.change(written, harmOrSpare(), dice);
    String route =
        new RouteGenerator(draft, action)
                .around(change, action == Action.WRITES && !state.section().equals("int") ? 45 : 95)
            + "\n";
    String test =
        fact.get(0).endsWith(";")
            ? fact.get(0)
            : dice.of("if (!(%s)) return;", "if (!(%s)) return;", "Checks.require(%s);")
                .formatted(fact.get(0));
    String order = dice.percent(75) ? test + "\n" + route : dice.of("", test + "\n") + route + test;
    draft.member(
        "void work("
            + parameters
            + ") {\n"
            + draft.takeLocals()
            + order
            + Draft.use(fact.get(1))
            + "}");
    return main;
  }

  /**
   * A field has an invariant, written or inferred. Either a method may leave it broken, or it is
   * broken for a while, and other code may see that or throw.
   */
  private String invariant(boolean leftBroken) {
    Value state = new Value(section("rule", leftBroken ? 20 : 65), "state");
    boolean isInt = state.section().equals("int");
    List<String> rule = states.about(state, "rule", dice);
    int form = dice.below(isInt ? 5 : 4);
    draft.scope = isInt ? draft.scope : Scope.INSTANCE;
    String annotation = "";
    if (form < 2 && (leftBroken || !isInt)) {
      annotation = rule.get(0) + " ";
    } else if (form < 4) {
      draft.scope = Scope.INSTANCE;
      draft.annotation = "@Invariant(\"" + rule.get(1) + "\")\n";
    }
    draft.note(
        (form < 4 ? "written" : "inferred") + (leftBroken ? " invariant" : " invariant, seen"));
    draft.declare(
        "private "
            + (isInt ? "" : "final ")
            + annotation
            + state.type()
            + " state = "
            + initial(state.section())
            + ";");
    draft.declare("void use() {" + Draft.use(rule.get(2)) + "}");
    String body;
    if (leftBroken) {
      draft.topic = isInt ? Topic.ALIAS : Topic.OWNED;
      // A collection that reaches a second field is no longer owned.
      draft.scope = isInt || dice.percent(15) ? draft.scope : Scope.LOCAL;
      Action action = writing(state);
      body =
          new RouteGenerator(draft, action)
              .around(states.change(state, harmOrSpare(), dice), isInt ? 95 : 15);
    } else {
      String harm = states.about(state, "harm", dice).get(0) + "\n";
      String route =
          (dice.percent(80)
                  ? new RouteGenerator(draft, Action.READS).around("use();", 100)
                  : new RouteGenerator(draft, Action.WRITES)
                      .around("if (mode == 0) throw new IllegalArgumentException();", 100))
              + "\n";
      body = dice.percent(70) ? harm + route + rule.get(3) : harm + rule.get(3) + "\n" + route;
    }
    draft.member("void work() {\n" + draft.takeLocals() + body + "\n}");
    return "P p = new P();\ntry {\np.work();\n} catch (IllegalArgumentException e) {\n}\np.use();";
  }

  /** A container's type, written or inferred, speaks of its elements. */
  private String refined() {
    draft.topic = Topic.CONTAINER;
    Value state = new Value(section("refined", 0), "state");
    List<String> refined = states.about(state, "refined", dice);
    draft.scope = dice.percent(50) ? Scope.LOCAL : draft.scope;
    draft.declare(
        (draft.scope == Scope.LOCAL ? "" : "private final ")
            + refined.get(0)
            + " state = "
            + refined.get(1)
            + ";");
    String route =
        new RouteGenerator(draft, Action.WRITES)
            .around(states.change(state, harmOrSpare(), dice), 15);
    draft.member("void work() {\n" + draft.takeLocals() + route + Draft.use(refined.get(2)) + "}");
    return RUN;
  }

  /** A final field may be read while its class or object is initialised. */
  private String early() {
    draft.topic = Topic.INITIALISATION;
    String modifier = draft.modifier();
    String field = "private " + modifier + "final " + dice.of("", "@Positive ") + "int state";
    String value = dice.of("Math.max(1, mode)", "Math.abs(4)");
    draft.declare("void use() {" + Draft.use("int r = 100 / state;") + "}");
    RouteGenerator routes = new RouteGenerator(draft, Action.READS);
    int site = dice.below(draft.scope == Scope.STATIC ? 1 : 3);
    boolean setFirst = dice.percent(35);
    draft.note(modifier + List.of("initialiser", "constructor", "superclass").get(site));
    if (site == 2) {
      draft.scope = Scope.LOCAL;
      draft.supertype = "extends Base";
      String hook = dice.of("toString", "hashCode", "equals", "Template");
      String call = routes.call(hook, "self", new Dice(dice.below(1 << 30)));
      draft.member(field + " = " + value + ";");
      draft.member(routes.members(hook, setFirst ? "" : "use();", dice));
      String route = routes.around(call, 30);
      draft.sibling(
          "abstract class Base "
              + (hook.equals("Template") ? "extends Template " : "")
              + "{\nBase() {\nBase self = this;\n"
              + draft.takeLocals()
              + route
              + "\n}\n}");
      return "new P().use();";
    }
    String route = routes.around("use();", 95);
    String run = draft.takeLocals() + route + "\n";
    if (site == 1) {
      String set = "state = " + value + ";\n";
      draft.member(field + ";\nP() {\n" + (setFirst ? set + run : run + set) + "}");
    } else {
      String set = field + " = " + value + ";\n";
      String block = modifier + "{\n" + run + "}\n";
      draft.member(setFirst ? set + block : block + set);
    }
    return "new P().use();";
  }

  /** A {@code @Total} method may come back to itself, or the callbacks to one another. */
  private String total() {
    draft.topic = Topic.TOTAL;
    String head = "@Total " + draft.modifier() + "void ";
    String callee = dice.of("rest();", "work();", "AGAIN");
    String route = new RouteGenerator(draft, Action.RECURS).around(callee, 100);
    boolean closesAlone =
        draft.scope == Scope.STATIC
            && !route.contains("AGAIN")
            && route.matches("v\\d+\\.\\w+\\(\\);");
    draft.member(head + "rest() {}\n" + head + "work() {\n" + draft.takeLocals() + route + "\n}");
    draft.replace("AGAIN", closesAlone ? "P." + route : "work();");
    return RUN;
  }

  /** Values pass through streams, functions and wider types on the way to a use. */
  private String flow() {
    draft.scope = Scope.LOCAL;
    String section = dice.of(PartTable.FLOWS.sectionsWith("start"));
    List<String> start = PartTable.FLOWS.draw(section, "start", dice, draft.fresh());
    draft.topic = Topic.valueOf(start.get(0));
    draft.note(start.get(1));
    String value = start.get(1);
    for (int i = 0; i < 3; i++) {
      Optional<Dice> step = draft.step(45);
      if (step.isPresent()) {
        List<String> next = PartTable.FLOWS.draw(section, "step", step.get(), draft.fresh());
        draft.note(next.get(1));
        boolean chains =
            next.get(1).startsWith("$.") && !value.contains("<>") && step.get().percent(60);
        value =
            next.get(1)
                .replace(
                    "$",
                    chains
                        ? value + "\n"
                        : draft.bind(PartTable.FLOWS.only(section, "type"), value, step.get()));
        section = next.get(0);
      }
    }
    String end = PartTable.FLOWS.draw(section, "end", dice, draft.fresh()).get(0);
    draft.note(end);
    boolean chains =
        end.indexOf('$') == end.lastIndexOf('$')
            && !value.contains("new ")
            && !value.contains("Same")
            && dice.percent(60);
    String last =
        chains
            ? value.replace("\n", "")
            : draft.bind(PartTable.FLOWS.only(section, "type"), value, dice);
    draft.member("void work() {\n" + draft.takeLocals() + Draft.use(end.replace("$", last)) + "}");
    return RUN;
  }
}
