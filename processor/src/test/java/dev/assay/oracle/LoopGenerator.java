package dev.assay.oracle;

import static dev.assay.oracle.Snippet.statement;

import java.util.ArrayList;
import java.util.List;

/**
 * Generates loops. In a {@code @Total} program each either ends within a few hundred rounds or has
 * no measure at all, so that a run can tell which.
 */
final class LoopGenerator {
  private static final String OPEN = " {<! Monitor.tick();!>\n";
  private static final int DEEPEST = 2;

  private final Dice dice;
  private final ExpressionGenerator expressions;
  private final StatementGenerator statements;

  LoopGenerator(Dice dice, ExpressionGenerator expressions, StatementGenerator statements) {
    this.dice = dice;
    this.expressions = expressions;
    this.statements = statements;
  }

  Snippet any(GeneratorScope scope, int depth) {
    if (scope.loops.size() == DEEPEST) {
      return statements.update(scope);
    }
    GeneratorScope inner = scope.inner();
    String label = "l" + statements.fresh();
    String counter = "v" + statements.fresh();
    inner.loops.add(label);
    inner.counters.add(counter);
    List<String> arrays = expressions.arrays(scope);
    if (expressions.uses(Feature.TOTAL, 100)) {
      return dice.percent(50)
          ? nearBound(label, counter, inner, depth)
          : counted(Type.BYTE, label, counter, inner, depth);
    } else if (!arrays.isEmpty() && dice.percent(60)) {
      return overArray(dice.of(arrays), label, counter, inner, depth);
    }
    return dice.percent(15)
        ? nearBound(label, counter, inner, depth)
        : counted(expressions.integralType(), label, counter, inner, depth);
  }

  private Snippet body(GeneratorScope inner, int depth) {
    List<Snippet> body = new ArrayList<>(statements.block(inner, depth).parts());
    if (dice.percent(50)) {
      body.add(dice.percent(50) ? 0 : body.size(), statements.probe(inner));
    }
    return Snippet.block(body);
  }

  private Snippet overArray(String array, String label, String i, GeneratorScope inner, int depth) {
    inner.locals.add(new GeneratorScope.Local(i, Type.INT, dice.percent(25)));
    String length = array + ".length";
    if (dice.percent(15)) {
      return statement(
          label + ": for (int " + i + " : " + array + ")" + OPEN + "$0}", body(inner, depth));
    }
    boolean right = dice.percent(85);
    inner.accesses.add(array + "[" + i + (dice.percent(92) ? "" : dice.of(" + 1", " - 1")) + "]");
    String header =
        dice.percent(65)
            ? dice.below(2)
                + "; "
                + i
                + (right ? " < " : dice.of(" <= ", " != "))
                + length
                + "; "
                + i
                + dice.of("++", "++", "++", " += 2")
            : length + (right ? " - 1" : "") + "; " + i + " >= 0; " + i + dice.of("--", " -= 2");
    return statement(
        label + ": for (int " + i + " = " + header + ")" + OPEN + "$0}", body(inner, depth));
  }

  /** Starts a few steps from its bound, which may be the end of the type. */
  private Snippet nearBound(String label, String i, GeneratorScope inner, int depth) {
    Snippet bound = expressions.of(Type.INT, inner, 0);
    String n = "v" + statements.fresh();
    inner.locals.add(new GeneratorScope.Local(i, Type.INT, false));
    inner.locals.add(new GeneratorScope.Local(n, Type.INT, false));
    boolean up = dice.percent(60);
    String test = dice.percent(15) ? " != " : (up ? " <" : " >") + dice.of(" ", " ", "= ");
    String step = (up ? " += " : " -= ") + dice.of("1", "1", "2");
    return statement(
        "int "
            + n
            + " = $0;\n"
            + label
            + ": for (int "
            + i
            + " = "
            + n
            + (up ? " - " : " + ")
            + dice.below(5)
            + "; "
            + i
            + test
            + n
            + "; "
            + i
            + step
            + ")"
            + OPEN
            + "$1}",
        bound,
        body(inner, depth));
  }

  private Snippet counted(Type type, String label, String i, GeneratorScope inner, int depth) {
    boolean up = dice.percent(65);
    Snippet near = Snippet.expression(type, type.literal(dice.below(3)));
    Snippet far =
        dice.percent(45)
            ? Snippet.expression(type, type.literal(dice.below(9)))
            : ExpressionGenerator.cast(type, expressions.readable(inner));
    Snippet start = up ? near : far;
    inner.locals.add(new GeneratorScope.Local(i, type, dice.percent(35)));
    String test =
        i + (dice.percent(10) ? " != " : (up ? " <" : " >") + dice.of(" ", " ", "= ")) + "$1";
    String step =
        up
            ? i + dice.of("++", "++", " += 2", " += 3")
            : i + dice.of("--", "--", " -= 2", " /= 2", " >>= 1");
    String declaration = type.source + " " + i + " = $0";
    String form =
        switch (dice.below(5)) {
          case 0 ->
              declaration
                  + ";\n"
                  + label
                  + ": while ("
                  + test
                  + ")"
                  + OPEN
                  + "$2"
                  + step
                  + ";\n}\n$3";
          case 1 ->
              declaration
                  + ";\n"
                  + label
                  + ": do"
                  + OPEN
                  + step
                  + ";\n$2} while ("
                  + test
                  + ");\n$3";
          default ->
              label + ": for (" + declaration + "; " + test + "; " + step + ")" + OPEN + "$2}";
        };
    return statement(
        form,
        start,
        up ? far : near,
        body(inner, depth),
        Snippet.block(List.of(statements.probe(Snippet.expression(type, i)))));
  }
}
