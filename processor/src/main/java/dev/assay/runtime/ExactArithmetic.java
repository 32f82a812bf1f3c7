package dev.assay.runtime;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.assay.logic.Bounds;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;

/**
 * The logic's operators on numbers, as Java. An integer is a {@code long} or a {@code BigInteger},
 * a decimal a {@code BigDecimal}, and a float itself. An operator throws where it is undefined.
 */
final class ExactArithmetic {
  private static final Interval LONGS = Domain.LONG.range();

  private final TypedTrees trees;
  private final boolean triesLongs;
  private boolean mayOverflow;

  /** With {@code triesLongs}, a sum or product that leaves a {@code long} throws. */
  ExactArithmetic(TypedTrees trees, boolean triesLongs) {
    this.trees = trees;
    this.triesLongs = triesLongs;
  }

  /** Whether some code so far throws where its exact result is defined. */
  boolean mayOverflow() {
    return mayOverflow;
  }

  JCExpression integer(BigInteger value) {
    return LONGS.contains(value)
        ? trees.literal(value.longValue())
        : trees.create(BigInteger.class, trees.literal(value.toString()));
  }

  JCExpression decimal(BigDecimal value) {
    return LONGS.contains(value.unscaledValue())
        ? trees.call(
            BigDecimal.class,
            "valueOf",
            integer(value.unscaledValue()),
            trees.literal(value.scale()))
        : trees.create(BigDecimal.class, trees.literal(value.toString()));
  }

  /** A Java value as the logic's: any narrower integer becomes a {@code long}. */
  JCExpression widened(JCExpression value) {
    return value.type.isIntegral() ? trees.cast(value, long.class) : value;
  }

  JCExpression toBig(JCExpression integer) {
    return integer.type.isPrimitive() ? trees.call(BigInteger.class, "valueOf", integer) : integer;
  }

  /** Throws if the integer does not fit, like the next. */
  JCExpression toLong(JCExpression integer) {
    return integer.type.isPrimitive() ? integer : trees.call(integer, "longValueExact");
  }

  JCExpression toInt(JCExpression integer) {
    return trees.call(Math.class, "toIntExact", toLong(integer));
  }

  /** The next integer, where that is known to have the same representation. */
  JCExpression successor(JCExpression integer) {
    return apply(Tag.PLUS, "add", integer, integer(BigInteger.ONE));
  }

  /** An ordering or an equality of two numbers of one sort. */
  JCExpression compare(Tag relation, JCExpression left, JCExpression right) {
    if (left.type.isPrimitive() && right.type.isPrimitive()) {
      return trees.binary(relation, left, right);
    }
    return trees.binary(
        relation, trees.call(toBig(left), "compareTo", toBig(right)), trees.literal(0));
  }

  JCExpression unary(Operation term, JCExpression operand) {
    boolean isPrimitive = operand.type.isPrimitive();
    return switch (term.op()) {
      case NEGATE -> negate(term, operand);
      case TO_FLOAT ->
          isPrimitive ? trees.cast(operand, float.class) : trees.call(operand, "floatValue");
      case TO_DOUBLE ->
          isPrimitive ? trees.cast(operand, double.class) : trees.call(operand, "doubleValue");
      case TO_DECIMAL ->
          isPrimitive
              ? trees.call(BigDecimal.class, "valueOf", operand)
              : trees.create(BigDecimal.class, operand);
      case TRUNCATE_TO_INT -> widened(trees.cast(operand, int.class));
      case TRUNCATE_TO_LONG -> trees.cast(operand, long.class);
      default -> wrap(Objects.requireNonNull(term.op().result()), operand);
    };
  }

  private JCExpression negate(Operation term, JCExpression operand) {
    if (!operand.type.isPrimitive()) {
      return trees.call(operand, "negate");
    } else if (term.sort().isFloating() || LONGS.contains(term.bounds())) {
      return trees.unary(Tag.NEG, operand);
    }
    return triesLongs ? orOverflow("negateExact", operand) : trees.call(toBig(operand), "negate");
  }

  private JCExpression wrap(Domain target, JCExpression integer) {
    if (target == Domain.UNSIGNED_LONG) {
      return trees.call(toBig(integer), "and", integer(target.max()));
    }
    JCExpression low = integer.type.isPrimitive() ? integer : trees.call(integer, "longValue");
    return target == Domain.UNSIGNED_INT
        ? trees.binary(Tag.BITAND, low, integer(target.max()))
        : widened(trees.cast(low, trees.primitive(target)));
  }

  JCExpression binary(Operation term, JCExpression left, JCExpression right) {
    return switch (term.op()) {
      case ADD -> growing(term, Tag.PLUS, "add", left, right);
      case SUBTRACT -> growing(term, Tag.MINUS, "subtract", left, right);
      case MULTIPLY -> growing(term, Tag.MUL, "multiply", left, right);
      case DIVIDE -> apply(Tag.DIV, "divide", mayNegateLeast(term) ? toBig(left) : left, right);
      case REMAINDER -> apply(Tag.MOD, "remainder", left, right);
      case BIT_AND -> apply(Tag.BITAND, "and", left, right);
      case BIT_OR -> apply(Tag.BITOR, "or", left, right);
      case BIT_XOR -> apply(Tag.BITXOR, "xor", left, right);
      default -> throw new IllegalArgumentException(term.op() + " is no binary operator");
    };
  }

  /** The one quotient of two longs that is no long. */
  private static boolean mayNegateLeast(Operation division) {
    return division.sort() == Sort.INTEGER
        && division.argument(0).bounds().contains(Domain.LONG.min())
        && division.argument(1).bounds().contains(BigInteger.ONE.negate());
  }

  private JCExpression growing(
      Operation term, Tag tag, String name, JCExpression left, JCExpression right) {
    if (term.sort() != Sort.INTEGER || LONGS.contains(term.bounds())) {
      return apply(tag, name, left, right);
    }
    return triesLongs && left.type.isPrimitive() && right.type.isPrimitive()
        ? orOverflow(name + "Exact", left, right)
        : apply(tag, name, toBig(left), right);
  }

  private JCExpression orOverflow(String name, JCExpression... operands) {
    mayOverflow = true;
    return trees.call(Math.class, name, operands);
  }

  private JCExpression apply(Tag tag, String name, JCExpression left, JCExpression right) {
    return left.type.isPrimitive() && right.type.isPrimitive()
        ? trees.binary(tag, left, right)
        : trees.call(toBig(left), name, toBig(right));
  }

  JCExpression shift(Operation term, JCExpression value, JCExpression by, CheckBlock block) {
    VarSymbol distance = block.declare(toInt(by));
    if (!Bounds.SHIFT_DISTANCES.contains(term.argument(1).bounds())) {
      JCExpression excess = trees.binary(Tag.BITAND, trees.read(distance), trees.literal(-64));
      block.throwIf(
          trees.binary(Tag.NE, excess, trees.literal(0)), trees.create(ArithmeticException.class));
    }
    boolean isLeft = term.op() == Op.SHIFT_LEFT;
    return value.type.isPrimitive() && (!isLeft || LONGS.contains(term.bounds()))
        ? trees.binary(isLeft ? Tag.SL : Tag.SR, value, trees.read(distance))
        : trees.call(toBig(value), isLeft ? "shiftLeft" : "shiftRight", trees.read(distance));
  }
}
