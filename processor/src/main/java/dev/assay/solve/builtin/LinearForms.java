package dev.assay.solve.builtin;

import static dev.assay.solve.builtin.linear.LinearSolver.TRUE;
import static dev.assay.solve.builtin.linear.LinearSolver.not;

import dev.assay.logic.Bounds;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.solve.builtin.linear.LinearSolver;
import dev.assay.solve.builtin.linear.Rational;
import dev.assay.solve.builtin.linear.Sum;
import dev.assay.solve.builtin.theory.Ordinals;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operators that clauses over linear inequalities express exactly. */
final class LinearForms {
  private static final Set<Op> BY_CONSTANT =
      Set.of(Op.DIVIDE, Op.REMAINDER, Op.SHIFT_LEFT, Op.SHIFT_RIGHT);
  private static final Sum NEGATIVE_ZERO = Sum.of(Rational.MINUS_ONE);

  private final LinearSolver solver;

  LinearForms(LinearSolver solver) {
    this.solver = solver;
  }

  static Sum constant(BigInteger value) {
    return Sum.of(Rational.of(value));
  }

  private static @Nullable Rational end(@Nullable BigInteger value) {
    return value == null ? null : Rational.of(value);
  }

  Sum integer(Interval range) {
    return solver.integer(end(range.low()), end(range.high()), Rational.ZERO);
  }

  Sum floating(Sort sort) {
    long infinity = Ordinals.infinity(sort);
    return integer(Interval.of(-infinity - 1, infinity + 1));
  }

  /** What the bounds of its unknowns say of a sum. */
  static Interval range(Sum sum) {
    Rational low = sum.extreme(false);
    Rational high = sum.extreme(true);
    return new Interval(
        low == null ? null : low.toBigInteger(), high == null ? null : high.toBigInteger());
  }

  private static Interval hull(Sum one, Sum other) {
    return range(one).hull(range(other));
  }

  /** The literal which says that a sum is in a range. */
  int within(Sum sum, Interval range) {
    return solver.and(
        range.low() == null ? TRUE : solver.atMost(constant(range.low()), sum),
        range.high() == null ? TRUE : solver.atMost(sum, constant(range.high())));
  }

  void equate(int condition, Sum left, Sum right) {
    solver.require(not(condition), solver.atMost(left, right));
    solver.require(not(condition), solver.atMost(right, left));
  }

  int choice(int condition, int then, int otherwise) {
    return solver.and(solver.or(not(condition), then), solver.or(condition, otherwise));
  }

  /**
   * Branches that share unknowns become a step from one of them, whose range needs no case split.
   */
  Sum choice(int condition, Sum then, Sum otherwise, Interval range) {
    if (condition == TRUE || condition == LinearSolver.FALSE) {
      return condition == TRUE ? then : otherwise;
    }
    Sum step = then.minus(otherwise);
    if (step.size() == then.size() + otherwise.size()) {
      return select(condition, then, otherwise, hull(then, otherwise).meet(range));
    }
    return then.size() < otherwise.size()
        ? then.minus(select(condition, Sum.ZERO, step, hull(step, Sum.ZERO)))
        : otherwise.plus(select(condition, step, Sum.ZERO, hull(step, Sum.ZERO)));
  }

  private Sum select(int condition, Sum then, Sum otherwise, Interval range) {
    Rational start = (solver.holds(condition) ? then : otherwise).value();
    Sum result =
        solver.integer(end(range.low()), end(range.high()), Rational.of(start.toBigInteger()));
    equate(condition, result, then);
    equate(not(condition), result, otherwise);
    return result;
  }

  int compare(Op op, Sort sort, Sum a, Sum b) {
    if (sort == Sort.INTEGER) {
      return op == Op.LESS ? solver.less(a, b) : solver.atMost(a, b);
    }
    Sum infinity = Sum.of(Rational.of(Ordinals.infinity(sort)));
    int ordered = solver.and(solver.atMost(a, infinity), solver.atMost(b, infinity));
    return switch (op) {
      case LESS -> solver.and(ordered, not(noGreater(b, a)));
      case AT_MOST -> solver.and(ordered, noGreater(a, b));
      default -> solver.and(ordered, noGreater(a, b), noGreater(b, a));
    };
  }

  /** The order of ordinals, but with the two zeros equal. */
  private int noGreater(Sum a, Sum b) {
    return solver.or(
        solver.and(solver.atMost(a, Sum.ZERO), solver.atMost(NEGATIVE_ZERO, b)),
        solver.atMost(a, b));
  }

  Sum negateFloat(Sort sort, Sum value) {
    long infinity = Ordinals.infinity(sort);
    int isNumber = solver.atMost(value, Sum.of(Rational.of(infinity)));
    return select(
        isNumber, NEGATIVE_ZERO.minus(value), value, Interval.of(-infinity - 1, infinity + 1));
  }

  /** The integers that an operation wraps its operand into. */
  record Window(BigInteger min, BigInteger max) {
    /** Null unless it is a cast, or a mask of low bits. */
    static @Nullable Window of(Operation term) {
      Domain target = term.op().result();
      if (term.op().wraps() && target != null) {
        return new Window(target.min(), target.max());
      }
      return term.op() == Op.BIT_AND
              && term.argument(1) instanceof Literal mask
              && mask.integer().signum() > 0
              && mask.integer().bitCount() == mask.integer().bitLength()
          ? new Window(BigInteger.ZERO, mask.integer())
          : null;
    }

    BigInteger size() {
      return max.subtract(min).add(BigInteger.ONE);
    }

    boolean isOneStepFrom(Interval range) {
      return new Interval(min.subtract(size()), max.add(size())).contains(range);
    }
  }

  /** The value, less the window's size if it is too high, and plus that if it is too low. */
  Sum wrapOnce(Sum value, Interval range, Window target) {
    int notHigh =
        range.isAtMost(new Interval(target.max(), null))
            ? TRUE
            : solver.atMost(value, constant(target.max()));
    int notLow =
        new Interval(null, target.min()).isAtMost(range)
            ? TRUE
            : solver.atMost(constant(target.min()), value);
    if (notHigh == TRUE && notLow == TRUE) {
      return value;
    }
    Rational size = Rational.of(target.size());
    Sum correction =
        solver.correction(
            notHigh == TRUE ? Rational.ZERO : size.negate(), notLow == TRUE ? Rational.ZERO : size);
    solver.require(not(notHigh), solver.atMost(Sum.ZERO, correction));
    solver.require(not(notLow), solver.atMost(correction, Sum.ZERO));
    solver.require(notHigh, solver.atMost(correction, Sum.of(size.negate())));
    solver.require(notLow, solver.atMost(Sum.of(size), correction));
    return value.plus(correction);
  }

  /** For a result that is already confined to the target. */
  void defineWrap(Sum result, Sum value, Window target) {
    equate(within(value, new Interval(target.min(), target.max())), result, value);
    // Splitting on the sign of the number of turns gives the bounds that most proofs need.
    Sum turns = integer(Interval.ALL);
    solver.require(solver.atMost(value, constant(target.max())), solver.less(Sum.ZERO, turns));
    solver.require(solver.atMost(constant(target.min()), value), solver.less(turns, Sum.ZERO));
    equate(TRUE, result, value.minus(turns.times(Rational.of(target.size()))));
  }

  /**
   * Whether the operation is a wrap, or a quotient or shift by a constant, which need no lemmas.
   */
  static boolean defines(Operation term) {
    return Window.of(term) != null
        || (term.sort() == Sort.INTEGER
            && BY_CONSTANT.contains(term.op())
            && term.argument(1) instanceof Literal);
  }

  void defineByConstant(Op op, Sum result, Sum value, BigInteger operand) {
    boolean isDistance = Bounds.SHIFT_DISTANCES.contains(operand);
    if (op == Op.SHIFT_LEFT && isDistance) {
      equate(TRUE, result, value.times(Rational.of(BigInteger.ONE.shiftLeft(operand.intValue()))));
    } else if (op == Op.SHIFT_RIGHT && isDistance) {
      BigInteger power = BigInteger.ONE.shiftLeft(operand.intValue());
      solver.require(
          within(
              value.minus(result.times(Rational.of(power))),
              new Interval(BigInteger.ZERO, power.subtract(BigInteger.ONE))));
    } else if (op == Op.DIVIDE && operand.signum() != 0) {
      defineRemainder(value.minus(result.times(Rational.of(operand))), value, operand);
    } else if (op == Op.REMAINDER && operand.signum() != 0) {
      equate(TRUE, result, value.minus(integer(Interval.ALL).times(Rational.of(operand))));
      defineRemainder(result, value, operand);
    }
  }

  /** A remainder is smaller than the divisor, and has the dividend's sign. */
  private void defineRemainder(Sum remainder, Sum dividend, BigInteger divisor) {
    BigInteger most = divisor.abs().subtract(BigInteger.ONE);
    solver.require(within(remainder, new Interval(most.negate(), most)));
    int negative = solver.less(dividend, Sum.ZERO);
    solver.require(negative, solver.atMost(Sum.ZERO, remainder));
    solver.require(not(negative), solver.atMost(remainder, Sum.ZERO));
  }
}
