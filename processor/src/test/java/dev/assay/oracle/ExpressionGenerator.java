package dev.assay.oracle;

import static dev.assay.oracle.Snippet.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Generates expressions of exactly the type asked for. Most of them cannot fail. */
final class ExpressionGenerator {
  private final Dice dice;
  private final Set<Feature> features;

  ExpressionGenerator(Dice dice, Set<Feature> features) {
    this.dice = dice;
    this.features = features;
  }

  boolean uses(Feature feature, int percent) {
    return features.contains(feature) && dice.percent(percent);
  }

  Type numericType() {
    if (uses(Feature.FLOATS, 45)) {
      return dice.percent(50) ? Type.FLOAT : Type.DOUBLE;
    }
    return integralType();
  }

  Type integralType() {
    return uses(Feature.SMALL_TYPES, 55) ? dice.of(Type.INTEGRAL) : Type.INT;
  }

  Type primitiveType() {
    return dice.percent(10) ? Type.BOOLEAN : numericType();
  }

  Snippet constant(Type type) {
    return expression(type, type.literal(dice.number(type)));
  }

  Snippet of(Type type, GeneratorScope scope, int depth) {
    if (!type.isPrimitive()) {
      return reference(type, scope, depth);
    } else if (type == Type.BOOLEAN) {
      return condition(scope, depth);
    } else if (depth <= 0 || dice.percent(20)) {
      return dice.percent(25) ? constant(type) : cast(type, readable(scope));
    }
    return cast(type, compound(type, scope, depth - 1));
  }

  static Snippet cast(Type type, Snippet value) {
    return value.type() == type ? value : expression(type, "((" + type.source + ") $0)", value);
  }

  /** A numeric variable, element or length. */
  Snippet readable(GeneratorScope scope) {
    List<String> arrays = arrays(scope);
    if (!arrays.isEmpty() && dice.percent(15)) {
      return expression(Type.INT, dice.of(arrays) + ".length");
    } else if (uses(Feature.LIBRARY, 25) && !scope.names(Type.LIST).isEmpty()) {
      return expression(Type.INT, dice.of(scope.names(Type.LIST)) + ".size()");
    } else if (uses(Feature.PRIVATE_STATE, 20)) {
      return expression(
          Type.INT,
          dice.of(
              "TABLE[1]",
              "TABLE[count & 3]",
              "size",
              "slots.length",
              "chosen[1]",
              "chosen.length"));
    } else if (uses(Feature.FIELDS, 8)) {
      return expression(Type.INT, receiver(scope) + ".digit");
    }
    return place(scope, false);
  }

  /** A numeric variable or element, which can be assigned if that is asked for. */
  Snippet place(GeneratorScope scope, boolean assignable) {
    if (!scope.accesses.isEmpty() && dice.percent(40)) {
      return expression(Type.INT, dice.of(scope.accesses));
    } else if (uses(Feature.INVARIANT, assignable ? 15 : 35)) {
      return expression(Type.INT, dice.of("low", "high"));
    } else if (uses(Feature.PRIVATE_STATE, 25)) {
      return expression(Type.INT, dice.percent(85) ? "count" : dice.of("TABLE[1]", "chosen[1]"));
    }
    List<GeneratorScope.Local> locals =
        scope.locals(local -> local.type().isNumeric() && (local.assignable() || !assignable));
    if (locals.isEmpty() || uses(Feature.FIELDS, 40)) {
      return field(scope);
    }
    GeneratorScope.Local local = dice.of(locals);
    return expression(local.type(), local.name());
  }

  Snippet field(GeneratorScope scope) {
    return switch (dice.below(6)) {
      case 0 -> expression(Type.INT, "shared");
      case 1 -> expression(Type.LONG, receiver(scope) + ".g");
      default -> expression(Type.INT, receiver(scope) + ".f");
    };
  }

  String receiver(GeneratorScope scope) {
    List<String> objects = scope.names(Type.OBJECT);
    String object = objects.isEmpty() || dice.percent(40) ? "this" : dice.of(objects);
    return dice.percent(10) ? object + ".next" : object;
  }

  List<String> arrays(GeneratorScope scope) {
    List<String> arrays = new ArrayList<>(scope.names(Type.ARRAY));
    if (!arrays.isEmpty() && uses(Feature.FIELDS, 60)) {
      arrays.add(receiver(scope) + ".data");
    }
    if (uses(Feature.PRIVATE_STATE, 40)) {
      arrays.add(dice.of("TABLE", "slots", "chosen"));
    }
    return arrays;
  }

  private Snippet reference(Type type, GeneratorScope scope, int depth) {
    List<String> known = type == Type.ARRAY ? arrays(scope) : scope.names(type);
    if (depth > 0 && dice.percent(15)) {
      return expression(
          type,
          "($0 ? $1 : $2)",
          condition(scope, 0),
          reference(type, scope, 0),
          reference(type, scope, 0));
    } else if (!known.isEmpty() && dice.percent(60)) {
      return expression(type, dice.of(known));
    }
    return switch (type) {
      case ARRAY ->
          dice.percent(50)
              ? expression(
                  type,
                  "new int[<!Monitor.size!>(" + (dice.percent(85) ? "$0 & 7" : "$0") + ")]",
                  of(Type.INT, scope, 1))
              : expression(type, "new int[] {$0, $1}", of(Type.INT, scope, 0), constant(Type.INT));
      case OBJECT -> expression(type, dice.percent(30) ? "new P()" : receiver(scope));
      case LIST -> expression(type, "new ArrayList<Integer>()");
      default ->
          known.isEmpty() || dice.percent(40)
              ? expression(type, dice.of("\"\"", "\"ab\""))
              : expression(type, "(" + dice.of(known) + dice.of(" + \"a\")", ".trim())", " + 1)"));
    };
  }

  private Snippet compound(Type wanted, GeneratorScope scope, int depth) {
    Type type = dice.percent(75) ? wanted : numericType();
    if (dice.percent(10)) {
      Type other = dice.percent(70) ? type : dice.of(List.of(Type.LONG, type));
      return expression(
          type,
          "((" + type.source + ") ($0 ? $1 : $2))",
          condition(scope, depth),
          of(type, scope, depth),
          of(other, scope, depth));
    } else if (uses(Feature.SIDE_EFFECTS, 25)) {
      return assignment(scope, depth, "(", ")");
    } else if (uses(Feature.SWITCHES, 6)) {
      return expression(
          type,
          "(switch ($0) { case 0, 1 -> $1; case -1 -> { yield $2; } default -> $3; })",
          of(Type.INT, scope, 0),
          of(type, scope, depth),
          constant(type),
          of(type, scope, 0));
    } else if (!scope.callees.isEmpty() && dice.percent(25)) {
      Snippet call = call(scope);
      return call.type() == Type.BOOLEAN ? expression(Type.INT, "($0 ? 1 : 0)", call) : call;
    } else if (!scope.names(Type.FUNCTION).isEmpty() && dice.percent(25)) {
      return expression(
          Type.INT,
          dice.of(scope.names(Type.FUNCTION)) + ".applyAsInt($0)",
          of(Type.INT, scope, depth));
    } else if (uses(Feature.LIBRARY, 30)) {
      return library(promoted(type, Type.INT), scope, depth);
    } else if (uses(Feature.ARRAYS, 5)
        && !arrays(scope).isEmpty()
        && !scope.names(Type.ARRAY).isEmpty()) {
      String array = dice.of(scope.names(Type.ARRAY));
      String index =
          dice.of(
              "$0",
              "$0 & (" + array + ".length - 1)",
              "($0 & 0x7fffffff) % " + array + ".length",
              "$0 % " + array + ".length");
      return expression(
          Type.INT,
          "(" + array + ".length > 0 ? " + array + "[" + index + "] : 0)",
          of(Type.INT, scope, depth));
    } else if (dice.percent(10)) {
      return expression(
          promoted(type, Type.INT),
          !type.isFloating() && uses(Feature.BITS, 50) ? "(~$0)" : "(- $0)",
          of(type, scope, depth));
    }
    String operator = operator(type);
    Snippet right = operand(operator, type, scope, depth);
    Type result =
        promoted(type, isShift(operator) ? Type.INT : Objects.requireNonNull(right.type()));
    return expression(result, "($0 " + operator + " $1)", of(type, scope, depth), right);
  }

  private static Type promoted(Type a, Type b) {
    return Collections.max(List.of(a, b, Type.INT));
  }

  private static boolean isShift(String operator) {
    return operator.contains("<") || operator.contains(">");
  }

  private String operator(Type left) {
    if (!left.isFloating() && uses(Feature.BITS, 55)) {
      return dice.of("&", "&", "|", "^", "<<", ">>", ">>>");
    }
    return dice.percent(features.contains(Feature.PRODUCTS) ? 55 : 15)
        ? dice.of("*", "/", "%")
        : dice.of("+", "-");
  }

  private Snippet operand(String operator, Type left, GeneratorScope scope, int depth) {
    boolean arithmetic = "+-*/%".contains(operator);
    Type type = dice.percent(70) ? left : arithmetic ? numericType() : integralType();
    boolean additive = "+-".contains(operator);
    boolean constant =
        dice.percent(additive ? 35 : arithmetic && !features.contains(Feature.PRODUCTS) ? 100 : 55);
    Snippet operand = constant ? constant(type) : of(type, scope, depth);
    boolean mayFail = "/%".contains(operator) && !type.isFloating();
    if (mayFail && dice.percent(88)) {
      return constant
          ? expression(type, type.literal(dice.of(List.of(-3, -1, 2, 2, 3, 4, 10))))
          : expression(promoted(type, Type.INT), "($0 | 1)", operand);
    }
    return operand;
  }

  /** An assignment, a compound one, or a step. */
  Snippet assignment(GeneratorScope scope, int depth, String open, String close) {
    Snippet place = place(scope, true);
    Type type = Objects.requireNonNull(place.type());
    String name = place.text();
    if (dice.percent(30)) {
      return expression(
          type, open + dice.of(name + "++", name + "--", "++" + name, "--" + name) + close);
    } else if (dice.percent(50)) {
      return expression(type, open + name + " = $0" + close, of(type, scope, depth));
    }
    String operator = operator(type);
    return expression(
        type, open + name + " " + operator + "= $0" + close, operand(operator, type, scope, depth));
  }

  Snippet call(GeneratorScope scope) {
    GeneratorScope.Callee callee = dice.of(scope.callees);
    List<String> holes = new ArrayList<>();
    List<Snippet> arguments = new ArrayList<>();
    for (Type type : callee.parameters()) {
      holes.add("$" + holes.size());
      arguments.add(of(type, scope, 0));
    }
    String receiver =
        !callee.name().contains(".") && uses(Feature.FIELDS, 30) ? receiver(scope) + "." : "";
    return expression(
        callee.result(),
        receiver + callee.name() + "(" + String.join(", ", holes) + ")",
        arguments.toArray(Snippet[]::new));
  }

  private Snippet library(Type type, GeneratorScope scope, int depth) {
    Snippet a = of(type, scope, depth);
    if (type == Type.INT && dice.percent(50)) {
      String text = reference(Type.STRING, scope, 0).text();
      String form =
          dice.of(
              text + ".length()",
              text + ".indexOf('a', $0)",
              "Integer.valueOf($0).intValue()",
              "Integer.signum($0)",
              "Integer.bitCount($0)",
              "Integer.numberOfLeadingZeros($0)",
              "Math.floorMod($0, 5)",
              "Math.floorDiv($0, -3)",
              "Integer.compare($0, 2)",
              "(" + text + ".isEmpty() ? 0 : " + text + ".substring(1).length())");
      return expression(type, form, a);
    }
    return expression(
        type,
        dice.of("Math.abs($0)", "Math.min($0, $1)", "Math.max($0, $1)"),
        a,
        of(type, scope, 0));
  }

  Snippet condition(GeneratorScope scope, int depth) {
    List<String> flags = scope.names(Type.BOOLEAN);
    if (depth > 0 && dice.percent(30)) {
      String form =
          dice.of(
              "($0 && $1)",
              "($0 && $1)",
              "($0 || $1)",
              "($0 || $1)",
              "(!$0)",
              "($0 ^ $1)",
              "($0 & $1)",
              "($0 == $1)");
      return expression(
          Type.BOOLEAN, form, condition(scope, depth - 1), condition(scope, depth - 1));
    } else if (!flags.isEmpty() && dice.percent(25)) {
      return expression(Type.BOOLEAN, dice.of(flags));
    } else if (depth > 0 && !scope.callees.isEmpty() && dice.percent(20)) {
      Snippet call = call(scope);
      return call.type() == Type.BOOLEAN ? call : comparison(call, scope);
    } else if (uses(Feature.FIELDS, 8)) {
      return expression(
          Type.BOOLEAN, "(" + receiver(scope) + dice.of(" == ", " != ") + receiver(scope) + ")");
    }
    Snippet left = dice.percent(65) ? readable(scope) : of(numericType(), scope, depth);
    return comparison(left, scope);
  }

  Snippet comparison(Snippet left, GeneratorScope scope) {
    Snippet right =
        dice.percent(55) ? constant(Objects.requireNonNull(left.type())) : readable(scope);
    return expression(
        Type.BOOLEAN, "($0 " + dice.of("<", "<=", ">", ">=", "==", "!=") + " $1)", left, right);
  }
}
