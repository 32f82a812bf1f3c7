package dev.assay.logic;

import dev.assay.qual.Effect;
import dev.assay.qual.Effects;
import dev.assay.qual.Ensures;
import org.jspecify.annotations.Nullable;

/**
 * The built-in operators. On integers and decimals they are exact; on floats they are IEEE 754 as
 * in Java, with both operands of one sort. Where an operator is undefined its value is an unknown
 * function of its arguments.
 */
public enum Op {
  NOT(Sort.BOOLEAN),
  /** Any number of arguments. */
  AND(Sort.BOOLEAN),
  /** Any number of arguments. */
  OR(Sort.BOOLEAN),
  /** Condition, then, else. */
  IF,
  /** The same value, of any sort. NaN is the same as NaN, and 0.0 is not -0.0. */
  SAME(Sort.BOOLEAN),
  /** Java's {@code ==} on floats. */
  FLOAT_EQUAL(Sort.BOOLEAN),
  LESS(Sort.BOOLEAN),
  AT_MOST(Sort.BOOLEAN),
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** On integers, rounds toward zero; undefined for a zero divisor. */
  DIVIDE,
  /** Has the dividend's sign; on integers, undefined for a zero divisor. */
  REMAINDER,
  NEGATE,
  /** On two's complement numbers of unlimited width, like the next two. */
  BIT_AND,
  BIT_OR,
  BIT_XOR,
  /** Multiplies by a power of two; undefined unless the distance is in 0..63. */
  SHIFT_LEFT,
  /** Divides by a power of two, rounding down; undefined unless the distance is in 0..63. */
  SHIFT_RIGHT,
  /** The member of the target domain with the same low bits, like the next six. */
  TO_BYTE(Domain.BYTE),
  TO_SHORT(Domain.SHORT),
  TO_CHAR(Domain.CHAR),
  TO_INT(Domain.INT),
  TO_LONG(Domain.LONG),
  TO_UNSIGNED_INT(Domain.UNSIGNED_INT),
  TO_UNSIGNED_LONG(Domain.UNSIGNED_LONG),
  /** The float nearest to an integer or a double. */
  TO_FLOAT(Domain.FLOAT),
  /** The double nearest to an integer or a float. */
  TO_DOUBLE(Domain.DOUBLE),
  /** The decimal that equals an integer. */
  TO_DECIMAL(Domain.DECIMAL),
  /** Java's cast of a float or double: toward zero, saturating, and 0 for NaN. */
  TRUNCATE_TO_INT(Domain.INT),
  TRUNCATE_TO_LONG(Domain.LONG),
  /** In UTF-16 units. No string is longer than {@code Integer.MAX_VALUE}. */
  TEXT_LENGTH(Domain.LENGTH),
  /** Text, index; undefined out of range. */
  TEXT_CHAR_AT(Domain.CHAR),
  /** Any number of arguments. */
  TEXT_CONCAT(Sort.TEXT),
  /** Text, prefix. */
  TEXT_STARTS_WITH(Sort.BOOLEAN),
  TEXT_ENDS_WITH(Sort.BOOLEAN),
  TEXT_CONTAINS(Sort.BOOLEAN),
  /** Text, and a {@code java.util.regex} pattern that must match the whole of it. */
  TEXT_MATCHES(Sort.BOOLEAN),
  /** A bound variable, from, to, and the body. {@link Quantifier} builds and reads it. */
  FORALL(Sort.BOOLEAN),

  /**
   * The argument's value on entry to the method, or in a core program at the moment that a second
   * argument names. Queries never hold it.
   */
  OLD;

  private final @Nullable Domain result;

  Op() {
    this.result = null;
  }

  Op(Sort result) {
    this.result = Domain.of(result);
  }

  Op(Domain result) {
    this.result = result;
  }

  /** The domain of the result, or null if that follows the arguments. */
  public @Nullable Domain result() {
    return result;
  }

  /** Whether it keeps the low bits of an integer that fit in {@link #result}. */
  public boolean wraps() {
    return compareTo(TO_BYTE) >= 0 && compareTo(TO_UNSIGNED_LONG) <= 0;
  }

  /** Refuses fewer arguments than an operation may have. */
  @Effects(Effect.EXCEPTION)
  @Ensures("count >= (op == IF ? 3 : 1)")
  static void checkArity(Op op, int count) {
    if (count < (op == IF ? 3 : 1)) {
      throw new IllegalArgumentException("too few arguments for " + op.name());
    }
  }

  /** The sort of the result, given the first operand that is not a condition. */
  Sort resultSort(Term operand) {
    return result != null ? result.sort() : operand.sort();
  }
}
