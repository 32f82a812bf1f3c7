package dev.assay.oracle;

import static dev.assay.oracle.Snippet.statement;

import dev.assay.oracle.GeneratedProgram.Parameter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Generates a class, without the claims, which come from watching it run. */
final class Generator {
  private final Dice dice;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final ExpressionGenerator expressions;
  private final StatementGenerator statements;
  private final List<GeneratorScope.Callee> callees = new ArrayList<>();
  private final List<Snippet> members = new ArrayList<>();
  private final List<Snippet> outsiders = new ArrayList<>();

  private Generator(long seed) {
    dice = new Dice(seed);
    boolean straight = dice.percent(30);
    for (Feature feature : Feature.values()) {
      if (dice.percent(chanceOf(feature)) && !(straight && feature.compareTo(Feature.LOOPS) >= 0)) {
        features.add(feature);
      }
    }
    if (features.contains(Feature.TOTAL)) {
      features.removeAll(
          Set.of(Feature.HELPERS, Feature.LAMBDAS, Feature.LIBRARY, Feature.EXCEPTIONS));
      features.add(Feature.LOOPS);
    }
    expressions = new ExpressionGenerator(dice, features);
    statements = new StatementGenerator(dice, expressions);
  }

  private static int chanceOf(Feature feature) {
    return switch (feature) {
      case INVARIANT, TOTAL -> 12;
      case FLOATS, PRODUCTS, LIBRARY, PRIVATE_STATE -> 20;
      case LOOPS, ARRAYS, FIELDS -> 50;
      default -> 33;
    };
  }

  static GeneratedProgram generate(long seed) {
    Generator generator = new Generator(seed);
    List<Parameter> parameters = generator.addMembers();
    String invariant =
        generator.features.contains(Feature.INVARIANT) ? "<?@Invariant(\"low <= high\") ?>" : "";
    Snippet code =
        statement(
            invariant + "public final class P {\n$0}\nclass Q {\n$1}",
            Snippet.block(generator.members),
            Snippet.block(generator.outsiders));
    return new GeneratedProgram(seed, generator.features, parameters, code, Map.of());
  }

  private List<Parameter> addMembers() {
    members.add(statement("public int f; public long g; public static int shared;"));
    if (features.contains(Feature.FIELDS) || features.contains(Feature.ARRAYS)) {
      members.add(statement("public int[] data; public <?@Range(from = 0, to = 7) ?>int digit;"));
    }
    members.add(statement("public P next;"));
    if (features.contains(Feature.PRIVATE_STATE)) {
      members.add(
          statement("private static final int[] TABLE = {1, " + dice.below(9) + ", -1, 4};"));
      members.add(
          statement(
              "private final int size = Math.max(1, shared & 7); private final int[] slots = new int[size];"));
      members.add(
          statement(
              "private static final int[] OTHER = {0, 2, 3}; private final int[] chosen = shared > 0 ? TABLE : OTHER;"));
      members.add(statement("private int count = " + dice.below(3) + ";"));
    }
    if (features.contains(Feature.INVARIANT)) {
      members.add(
          statement(
              "private int low; private int high = 3;<! public boolean isSound() { return low <= high; }!>"));
    }
    if (features.contains(Feature.TOTAL) && dice.percent(40)) {
      addRecursion();
    }
    if (features.contains(Feature.HELPERS)) {
      addHelpers(dice.percent(30));
    }
    for (int i = features.contains(Feature.CALLS) ? 1 + dice.below(2) : 0; i > 0; i--) {
      addMethod("m" + statements.fresh(), false);
    }
    return addMethod("run", true);
  }

  private void addHelpers(boolean inPrivateClass) {
    Set<Feature> visible = EnumSet.copyOf(features);
    visible.removeAll(Set.of(Feature.PRIVATE_STATE, Feature.INVARIANT));
    ExpressionGenerator outside = new ExpressionGenerator(dice, visible);
    StatementGenerator steps = statements.with(outside);
    List<Snippet> helpers = inPrivateClass ? new ArrayList<>() : outsiders;
    for (int i = 1 + dice.below(2); i > 0; i--) {
      GeneratorScope scope = new GeneratorScope();
      Type result = outside.primitiveType();
      scope.result = result;
      scope.callees.addAll(callees);
      List<Type> types = new ArrayList<>(List.of(Type.OBJECT));
      List<String> declared = new ArrayList<>(List.of("P self"));
      for (Parameter parameter : parameters(false)) {
        scope.locals.add(
            new GeneratorScope.Local(parameter.name(), parameter.type(), dice.percent(30)));
        types.add(parameter.type());
        declared.add(parameter.type().source + " " + parameter.name());
      }
      List<Snippet> body =
          new ArrayList<>(dice.percent(70) ? steps.calledBody(scope, 1) : List.of());
      if (dice.percent(40)) {
        body.add(
            statement(
                "if ($0) throw new IllegalArgumentException();", outside.condition(scope, 1)));
      }
      String name = "m" + statements.fresh();
      String head =
          (inPrivateClass ? "" : "static ")
              + result.source
              + " "
              + name
              + "("
              + String.join(", ", declared)
              + ")";
      helpers.add(
          onSelf(
              statement(head + " {\n$0return $1;\n}", Snippet.block(body), steps.returned(scope))));
      callees.add(
          new GeneratorScope.Callee((inPrivateClass ? "new H()." : "Q.") + name, result, types));
    }
    if (inPrivateClass) {
      members.add(statement("private static class H {\n$0}", Snippet.block(helpers)));
    }
  }

  /** Code for a method of {@code P}, as it is written outside that class. */
  private static Snippet onSelf(Snippet code) {
    String form =
        code.form().replaceAll("\\bthis\\b", "self").replaceAll("\\bshared\\b", "P.shared");
    return new Snippet(
        code.kind(), code.type(), form, code.parts().stream().map(Generator::onSelf).toList());
  }

  private void addRecursion() {
    String base = dice.of("n <= 0", "n <= 0", "n == 0", "n < 0", "n > 100");
    String next = dice.of("n - 1", "n - 1", "n - 2", "n / 2", "n >> 1", "n + 1", "n % 3");
    members.add(
        statement(
            "<?@Total ?>int down(byte n) {<! Monitor.tick();!> return "
                + base
                + " ? 0 : 1 + down((byte) ("
                + next
                + ")); }"));
    callees.add(new GeneratorScope.Callee("down", Type.INT, List.of(Type.BYTE)));
  }

  private List<Parameter> addMethod(String name, boolean entry) {
    List<Parameter> parameters = parameters(entry);
    GeneratorScope scope = new GeneratorScope();
    Type result = expressions.primitiveType();
    scope.result = result;
    scope.callees.addAll(callees);
    List<String> conditions = new ArrayList<>(List.of("true"));
    List<String> declared = new ArrayList<>();
    for (Parameter parameter : parameters) {
      scope.locals.add(
          new GeneratorScope.Local(parameter.name(), parameter.type(), dice.percent(50)));
      declared.add(declare(parameter, conditions));
    }
    String contract = contract(scope, conditions, entry);
    List<Snippet> body =
        entry
            ? new ArrayList<>(statements.sequence(scope, 2, 1 + dice.below(4)).parts())
            : statements.calledBody(scope, 1);
    if (entry) {
      body.add(statements.probe(scope));
    }
    int returns = statements.fresh();
    int changes = statements.fresh();
    boolean framed = !entry && features.contains(Feature.FIELDS);
    String access = entry ? "public " : dice.of("private ", "");
    String signature = "(" + String.join(", ", declared) + ")";
    String arguments = parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
    // The wrapper that checks the contract shares the method's first line.
    String wrapper =
        "<!"
            + access
            + result.source
            + " "
            + name
            + signature.replaceAll("<\\?.*?\\?>", "")
            + " { Monitor."
            + (entry ? "admit(" : "require(")
            + String.join(" && ", conditions)
            + "); long before = f; "
            + result.source
            + " result = "
            + name
            + "Body("
            + arguments
            + "); Monitor.returned("
            + returns
            + ", result); "
            + (framed ? "Monitor.returned(" + changes + ", f - before); " : "")
            + "return result; } !>";
    String ensures = framed ? "#@" + changes + ":f - old(f)#" : "";
    members.add(
        statement(
            wrapper
                + "<?"
                + contract
                + ensures
                + "?>"
                + access
                + "<?#@"
                + returns
                + "#?>"
                + result.source
                + " "
                + name
                + "<!Body!>"
                + signature
                + " {\n$0return $1;\n}",
            Snippet.block(body),
            statements.returned(scope)));
    callees.add(
        new GeneratorScope.Callee(name, result, parameters.stream().map(Parameter::type).toList()));
    return parameters;
  }

  private String contract(GeneratorScope scope, List<String> conditions, boolean entry) {
    String total = entry && features.contains(Feature.TOTAL) ? "@Total " : "";
    List<String> ints = scope.names(Type.INT);
    List<String> arrays = scope.names(Type.ARRAY);
    if (ints.isEmpty() || !dice.percent(entry ? 30 : 8)) {
      return total;
    }
    String first = ints.get(0);
    String guard =
        arrays.isEmpty()
            ? first + dice.of(" <= ", " != ") + (ints.size() > 1 ? ints.get(1) : "1")
            : "0 <= " + first + " && " + first + " < " + arrays.get(0) + ".length";
    if (!arrays.isEmpty()) {
      scope.accesses.add(arrays.get(0) + "[" + first + "]");
    }
    conditions.add(guard);
    return total + "@Requires(\"" + guard + "\") ";
  }

  private List<Parameter> parameters(boolean entry) {
    List<Type> types = new ArrayList<>();
    for (int i = 1 + dice.below(entry ? 3 : 2); i > 0; i--) {
      types.add(expressions.primitiveType());
    }
    int likely = entry ? 100 : 40;
    addIf(types, expressions.uses(Feature.ARRAYS, likely), Type.ARRAY);
    addIf(types, entry && expressions.uses(Feature.ARRAYS, 50), Type.ARRAY);
    addIf(types, expressions.uses(Feature.FIELDS, likely), Type.OBJECT);
    addIf(types, entry && expressions.uses(Feature.LIBRARY, 60), Type.STRING);
    addIf(types, expressions.uses(Feature.LIBRARY, likely / 2), Type.LIST);
    addIf(types, entry && expressions.uses(Feature.LIBRARY, 40), Type.LIST);
    return types.stream().map(type -> parameter(type, entry ? 65 : 10)).toList();
  }

  private static void addIf(List<Type> types, boolean wanted, Type type) {
    if (wanted) {
      types.add(type);
    }
  }

  private Parameter parameter(Type type, int percentRefined) {
    String name = "v" + statements.fresh();
    if (type == Type.ARRAY && dice.percent(percentRefined / 2)) {
      return new Parameter(name, type, 1 + dice.below(3), Integer.MAX_VALUE);
    } else if (!type.isNumeric() || !dice.percent(percentRefined)) {
      return new Parameter(name, type, type.min, type.max);
    }
    long low = type.isFloating() ? dice.below(5) - 2 : dice.between(type.min, type.max - 1);
    long width = dice.of(List.of(0, 1, 3, 3, 7, 100));
    return new Parameter(
        name,
        type,
        low,
        dice.percent(15) && low != type.min
            ? type.max
            : low + Math.min(width, low < 0 ? width : type.max - low));
  }

  private static String declare(Parameter parameter, List<String> conditions) {
    Type type = parameter.type();
    String name = parameter.name();
    if (parameter.low() == type.min && parameter.high() == type.max) {
      return type.source + " " + name;
    } else if (type == Type.ARRAY) {
      conditions.add(name + ".length >= " + parameter.low());
      return "int <?@Refined(\"_.length >= " + parameter.low() + "\") ?>[] " + name;
    }
    String suffix = type.isFloating() ? ".0" : "L";
    String low = parameter.low() + suffix;
    String high = parameter.high() + suffix;
    conditions.add(low + " <= " + name + " && " + name + " <= " + high);
    String annotation =
        type.isFloating()
            ? "@Refined(\"" + low + " <= _ <= " + high + "\")"
            : "@Range(from = " + low + ", to = " + high + ")";
    return "<?" + annotation + " ?>" + type.source + " " + name;
  }
}
