package dev.assay.oracle;

import static dev.assay.oracle.Snippet.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** Generates statements, one to a line. Every jump is conditional, so javac finds no dead code. */
final class StatementGenerator {
  private static final String NOTING =
      "<!} catch (RuntimeException fault) { throw Monitor.noting(fault); } !>";

  private final Dice dice;
  private final ExpressionGenerator expressions;
  private final LoopGenerator loops;
  private final AtomicInteger names;

  StatementGenerator(Dice dice, ExpressionGenerator expressions) {
    this(dice, expressions, new AtomicInteger(100));
  }

  private StatementGenerator(Dice dice, ExpressionGenerator expressions, AtomicInteger names) {
    this.names = names;
    this.dice = dice;
    this.expressions = expressions;
    this.loops = new LoopGenerator(dice, expressions, this);
  }

  /** A generator for another part of the same program. */
  StatementGenerator with(ExpressionGenerator other) {
    return new StatementGenerator(dice, other, names);
  }

  /** A new number, for a name or a claim. No such number starts another. */
  int fresh() {
    return names.getAndIncrement();
  }

  private boolean uses(Feature feature, int percent) {
    return expressions.uses(feature, percent);
  }

  /** Statements that add their declarations to the scope. */
  Snippet sequence(GeneratorScope scope, int depth, int count) {
    List<Snippet> statements = new ArrayList<>();
    while (statements.size() < count) {
      statements.add(depth > 0 && dice.percent(55) ? compound(scope, depth - 1) : simple(scope));
    }
    return Snippet.block(statements);
  }

  Snippet block(GeneratorScope scope, int depth) {
    return sequence(scope.inner(), depth, 1 + dice.below(2));
  }

  /** A value about which a claim is made, once its runs are known. */
  Snippet probe(Snippet value) {
    int id = fresh();
    String type = Objects.requireNonNull(value.type()).source;
    String name = "v" + id;
    String claim = "#" + id + ":" + name + "#";
    String form =
        switch (dice.below(6)) {
          case 0 -> "<?#@" + id + "#?>" + type + " " + name + " = $0;";
          case 1 -> type + " " + name + " = <?(#@" + id + "#" + type + ") ?>$0;";
          case 2 -> type + " " + name + " = $0;<? assert " + claim + ";?>";
          default -> type + " " + name + " = $0;<? Proof.check(" + claim + ");?>";
        };
    return statement(form + "<! Monitor.see(" + id + ", " + name + ");!>", value);
  }

  Snippet probe(GeneratorScope scope) {
    if (dice.percent(20)) {
      Snippet one = ExpressionGenerator.cast(Type.LONG, expressions.readable(scope));
      return probe(
          Snippet.expression(
              Type.LONG,
              "($0 - $1)",
              one,
              ExpressionGenerator.cast(Type.INT, expressions.readable(scope))));
    }
    return probe(
        dice.percent(55)
            ? expressions.readable(scope)
            : expressions.of(expressions.primitiveType(), scope, 2));
  }

  private Snippet simple(GeneratorScope scope) {
    if (dice.percent(20)) {
      return probe(scope);
    } else if (dice.percent(22)) {
      return declaration(scope);
    } else if (dice.percent(15)) {
      return statement("if ($0) " + jump(scope), expressions.condition(scope, 1), returned(scope));
    } else if ((!scope.callees.isEmpty() || !scope.names(Type.ACTION).isEmpty())
        && dice.percent(45)) {
      return invocation(scope);
    } else if (dice.percent(35)) {
      return heapWrite(scope);
    }
    return update(scope);
  }

  private Snippet invocation(GeneratorScope scope) {
    List<String> actions = scope.names(Type.ACTION);
    boolean action = scope.callees.isEmpty() || (!actions.isEmpty() && dice.percent(60));
    return statement(action ? dice.of(actions) + ".run();" : expressions.call(scope).text() + ";");
  }

  /**
   * The body of a method or a lambda, which often writes a field that its caller may be watching.
   */
  List<Snippet> calledBody(GeneratorScope scope, int depth) {
    List<Snippet> body = new ArrayList<>(sequence(scope, depth, 1 + dice.below(2)).parts());
    if (dice.percent(50)) {
      body.add(
          dice.below(body.size()),
          statement(
              expressions.field(new GeneratorScope()).text() + dice.of("++;", "--;", " = 1;")));
    }
    return body;
  }

  Snippet update(GeneratorScope scope) {
    Snippet assignment = expressions.assignment(scope, 1, "", ";");
    return statement(assignment.form(), assignment.parts().toArray(Snippet[]::new));
  }

  Snippet returned(GeneratorScope scope) {
    return expressions.of(Objects.requireNonNullElse(scope.result, Type.INT), scope, 1);
  }

  private String jump(GeneratorScope scope) {
    if (!scope.loops.isEmpty() && dice.percent(70)) {
      return dice.of("break", "continue") + dice.of("", " " + dice.of(scope.loops)) + ";";
    } else if (uses(Feature.EXCEPTIONS, 70)) {
      return "throw new " + dice.of("IllegalStateException", "IllegalArgumentException") + "();";
    }
    return scope.result == null ? "return;" : "return $1;";
  }

  private Snippet declaration(GeneratorScope scope) {
    Type type =
        uses(Feature.ARRAYS, 25)
            ? Type.ARRAY
            : uses(Feature.FIELDS, 20)
                ? Type.OBJECT
                : uses(Feature.LIBRARY, 20)
                    ? dice.of(List.of(Type.LIST, Type.STRING))
                    : expressions.primitiveType();
    Snippet value = expressions.of(type, scope, 2);
    String name = "v" + fresh();
    scope.locals.add(new GeneratorScope.Local(name, type, dice.percent(70)));
    return statement((dice.percent(15) ? "var" : type.source) + " " + name + " = $0;", value);
  }

  private Snippet heapWrite(GeneratorScope scope) {
    List<GeneratorScope.Local> variables =
        scope.locals(local -> local.assignable() && !local.type().isNumeric());
    List<String> lists = scope.names(Type.LIST);
    List<String> arrays = expressions.arrays(scope);
    if (!lists.isEmpty() && dice.percent(50)) {
      String list = dice.of(lists);
      return statement(
          dice.of(
              list + ".add($0);",
              list + ".clear();",
              "if (!" + list + ".isEmpty()) " + list + ".remove(0);",
              list + ".remove(Integer.valueOf($0));"),
          expressions.of(Type.INT, scope, 0));
    } else if (!arrays.isEmpty() && dice.percent(50)) {
      String array = dice.of(arrays);
      String form =
          uses(Feature.LIBRARY, 40)
              ? "java.util.Arrays.fill(" + array + ", $0);"
              : "if (" + array + ".length > 1) " + array + "[" + dice.below(2) + "] = $0;";
      return statement(form, expressions.of(Type.INT, scope, 0));
    } else if (uses(Feature.FIELDS, 25)) {
      String value =
          dice.of("$0 & 7", "$0 & 7", "$0 & 8", "$0 % 8", "(this.digit + 1) % 8", "this.digit + 1");
      return statement(
          expressions.receiver(scope) + ".digit = <!Monitor.digit!>(" + value + ");",
          expressions.of(Type.INT, scope, 0));
    } else if (uses(Feature.FIELDS, 40)) {
      Type type = uses(Feature.ARRAYS, 60) ? Type.ARRAY : Type.OBJECT;
      return statement(
          expressions.receiver(scope) + (type == Type.ARRAY ? ".data" : ".next") + " = $0;",
          expressions.of(type, scope, 1));
    } else if (variables.isEmpty()) {
      return update(scope);
    }
    GeneratorScope.Local variable = dice.of(variables);
    return statement(variable.name() + " = $0;", expressions.of(variable.type(), scope, 1));
  }

  private Snippet compound(GeneratorScope scope, int depth) {
    if (uses(Feature.LOOPS, 45)) {
      return loops.any(scope, depth);
    } else if (uses(Feature.EXCEPTIONS, 35)) {
      return attempt(scope, depth);
    } else if (uses(Feature.LAMBDAS, 35)) {
      return lambda(scope, depth);
    } else if (uses(Feature.SWITCHES, 35)) {
      return selection(scope, depth);
    } else if (!scope.names(Type.ARRAY).isEmpty() && dice.percent(45)) {
      return guardedAccess(scope, depth);
    } else if (!scope.names(Type.LIST).isEmpty() && dice.percent(30)) {
      return guardedCall(scope, depth);
    } else if (dice.percent(55)) {
      return interference(scope, depth);
    }
    return statement(
        "if ($0) {\n$1} else {\n$2}",
        expressions.condition(scope, 2),
        block(scope, depth),
        dice.percent(50) ? block(scope, depth) : Snippet.block(List.of()));
  }

  /** Learns something about a value, does other things, and looks at the value again. */
  private Snippet interference(GeneratorScope scope, int depth) {
    boolean indirect =
        (!scope.callees.isEmpty() || !scope.names(Type.ACTION).isEmpty()) && dice.percent(60);
    Snippet watched = indirect ? expressions.field(scope) : expressions.readable(scope);
    Snippet between = indirect ? Snippet.block(List.of(invocation(scope))) : block(scope, depth);
    return statement(
        "if ($0) {\n$1$2}",
        expressions.comparison(watched, scope),
        between,
        Snippet.block(List.of(probe(watched))));
  }

  private Snippet guardedAccess(GeneratorScope scope, int depth) {
    String array = dice.of(dice.percent(50) ? scope.names(Type.ARRAY) : expressions.arrays(scope));
    List<String> indices = scope.names(Type.INT);
    String index =
        indices.isEmpty() || dice.percent(40) ? String.valueOf(dice.below(2)) : dice.of(indices);
    String lower = dice.percent(92) ? index + " >= 0" : index + dice.of(" >= -1", " != -1");
    String upper =
        index
            + (dice.percent(92) ? " < " : dice.of(" <= ", " + 1 <= ", " - 1 < "))
            + array
            + ".length";
    GeneratorScope inner = scope.inner();
    String access = array + "[" + index + "]";
    inner.accesses.add(access);
    return statement(
        "if (" + lower + " && " + upper + ") {\n$0$1}",
        block(inner, depth),
        Snippet.block(List.of(probe(Snippet.expression(Type.INT, access)))));
  }

  private Snippet guardedCall(GeneratorScope scope, int depth) {
    boolean text = !scope.names(Type.STRING).isEmpty() && dice.percent(40);
    String subject = dice.of(scope.names(text ? Type.STRING : Type.LIST));
    String guard =
        text
            ? dice.of(
                ".length() > 1", ".startsWith(\"ab\")", ".indexOf('b') > 0", ".contains(\"b\")")
            : dice.of(".size() > 1", ".size() == 2", ".size() != 0");
    return statement(
        "if ("
            + subject
            + guard
            + ") {\n$0"
            + subject
            + (text ? ".charAt(1);" : ".get(1);")
            + "\n}",
        block(scope, depth));
  }

  private Snippet selection(GeneratorScope scope, int depth) {
    String first = String.valueOf(dice.below(3) - 1);
    String form =
        dice.percent(40)
            ? "case " + first + ", 2 -> {\n$1}\ncase 3 -> {\n$2}\ndefault -> {\n$3}"
            : "case "
                + first
                + ": {\n$1}"
                + dice.of("", " break;")
                + "\ndefault: {\n$2}"
                + dice.of("", " break;")
                + "\ncase 2: {\n$3}";
    return statement(
        "switch ($0) {\n" + form + "\n}",
        expressions.of(Type.INT, scope, 1),
        block(scope, depth),
        block(scope, 0),
        block(scope, 0));
  }

  private Snippet attempt(GeneratorScope scope, int depth) {
    String caught =
        dice.of(
            "IllegalStateException",
            "RuntimeException",
            "IllegalArgumentException | ArithmeticException",
            "IndexOutOfBoundsException");
    String handler = " catch (" + caught + " v" + fresh() + ") {<! try {!>\n$1" + NOTING + "}";
    String cleanup = " finally {\n$2}";
    return statement(
        "try {<! try {!>\n$0"
            + NOTING
            + "}"
            + dice.of(handler, handler, cleanup, handler + cleanup),
        sequence(scope.inner(), depth, 2 + dice.below(2)),
        block(scope, 0),
        block(scope, 0));
  }

  private Snippet lambda(GeneratorScope scope, int depth) {
    String name = "v" + fresh();
    Snippet declaration;
    if (dice.percent(55)) {
      declaration =
          statement(
              "Runnable " + name + " = () -> {\n$0};",
              Snippet.block(calledBody(scope.lambda(null), depth)));
      scope.locals.add(new GeneratorScope.Local(name, Type.ACTION, false));
    } else {
      GeneratorScope inner = scope.lambda(Type.INT);
      String parameter = "v" + fresh();
      inner.locals.add(new GeneratorScope.Local(parameter, Type.INT, true));
      declaration =
          statement(
              Type.FUNCTION.source + " " + name + " = " + parameter + " -> {\n$0return $1;\n};",
              block(inner, depth),
              returned(inner));
      scope.locals.add(new GeneratorScope.Local(name, Type.FUNCTION, false));
    }
    return declaration;
  }
}
