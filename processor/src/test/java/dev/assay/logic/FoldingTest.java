package dev.assay.logic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.assay.logic.Terms.make;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Operators on constants give what Java's give. */
final class FoldingTest {
  private static void agrees(Term folded, Object java) {
    assertThat(folded).isEqualTo(Terms.constant(java));
  }

  private static Term wrapped(Domain domain, Op op, long a, long b) {
    return Terms.convert(make(op, Terms.of(a), Terms.of(b)), domain);
  }

  @Test
  void longs() {
    for (long a : EdgeValues.longs()) {
      for (long b : EdgeValues.longs()) {
        agrees(wrapped(Domain.LONG, Op.ADD, a, b), a + b);
        agrees(wrapped(Domain.LONG, Op.SUBTRACT, a, b), a - b);
        agrees(wrapped(Domain.LONG, Op.MULTIPLY, a, b), a * b);
        agrees(wrapped(Domain.LONG, Op.BIT_AND, a, b), a & b);
        agrees(wrapped(Domain.LONG, Op.BIT_OR, a, b), a | b);
        agrees(wrapped(Domain.LONG, Op.BIT_XOR, a, b), a ^ b);
        agrees(wrapped(Domain.LONG, Op.SHIFT_LEFT, a, b & 63), a << b);
        agrees(wrapped(Domain.LONG, Op.SHIFT_RIGHT, a, b & 63), a >> b);
        agrees(
            make(
                Op.TO_LONG,
                make(Op.SHIFT_RIGHT, make(Op.TO_UNSIGNED_LONG, Terms.of(a)), Terms.of(b & 63))),
            a >>> b);
        agrees(Terms.less(Terms.of(a), Terms.of(b)), a < b);
        agrees(Terms.atMost(Terms.of(a), Terms.of(b)), a <= b);
        agrees(Terms.equal(Terms.of(a), Terms.of(b)), a == b);
        if (b != 0) {
          agrees(wrapped(Domain.LONG, Op.DIVIDE, a, b), a / b);
          agrees(wrapped(Domain.LONG, Op.REMAINDER, a, b), a % b);
        }
      }
    }
  }

  @Test
  void ints() {
    for (long wideA : EdgeValues.longs()) {
      for (long wideB : EdgeValues.longs()) {
        int a = (int) wideA;
        int b = (int) wideB;
        agrees(wrapped(Domain.INT, Op.ADD, a, b), a + b);
        agrees(wrapped(Domain.INT, Op.MULTIPLY, a, b), a * b);
        agrees(wrapped(Domain.INT, Op.SHIFT_LEFT, a, b & 31), a << b);
        agrees(
            make(
                Op.TO_INT,
                make(Op.SHIFT_RIGHT, make(Op.TO_UNSIGNED_INT, Terms.of(a)), Terms.of(b & 31))),
            a >>> b);
        if (b != 0) {
          agrees(wrapped(Domain.INT, Op.DIVIDE, a, b), a / b);
        }
      }
    }
  }

  @Test
  void casts() {
    for (long a : EdgeValues.longs()) {
      agrees(Terms.convert(Terms.of(a), Domain.BYTE), (byte) a);
      agrees(Terms.convert(Terms.of(a), Domain.SHORT), (short) a);
      agrees(Terms.convert(Terms.of(a), Domain.CHAR), (char) a);
      agrees(Terms.convert(Terms.of(a), Domain.INT), (int) a);
      agrees(Terms.convert(Terms.of(a), Domain.FLOAT), (float) a);
      agrees(Terms.convert(Terms.of(a), Domain.DOUBLE), (double) a);
      agrees(make(Op.TO_LONG, make(Op.NEGATE, Terms.of(a))), -a);
    }
    for (double a : EdgeValues.doubles()) {
      agrees(Terms.convert(Terms.ofDouble(a), Domain.BYTE), (byte) a);
      agrees(Terms.convert(Terms.ofDouble(a), Domain.CHAR), (char) a);
      agrees(Terms.convert(Terms.ofDouble(a), Domain.INT), (int) a);
      agrees(Terms.convert(Terms.ofDouble(a), Domain.LONG), (long) a);
      agrees(Terms.convert(Terms.ofDouble(a), Domain.FLOAT), (float) a);
      agrees(Terms.convert(Terms.ofFloat((float) a), Domain.DOUBLE), (double) (float) a);
    }
  }

  @Test
  void doubles() {
    for (double a : EdgeValues.doubles()) {
      for (double b : EdgeValues.doubles()) {
        Term x = Terms.ofDouble(a);
        Term y = Terms.ofDouble(b);
        agrees(make(Op.ADD, x, y), a + b);
        agrees(make(Op.SUBTRACT, x, y), a - b);
        agrees(make(Op.MULTIPLY, x, y), a * b);
        agrees(make(Op.DIVIDE, x, y), a / b);
        agrees(make(Op.REMAINDER, x, y), a % b);
        agrees(make(Op.NEGATE, x), -a);
        agrees(Terms.less(x, y), a < b);
        agrees(Terms.atMost(x, y), a <= b);
        agrees(Terms.equal(x, y), a == b);
        agrees(Terms.same(x, y), Double.compare(a, b) == 0);
      }
    }
  }

  @Test
  void floats() {
    for (double wideA : EdgeValues.doubles()) {
      for (double wideB : EdgeValues.doubles()) {
        float a = (float) wideA;
        float b = (float) wideB;
        Term x = Terms.ofFloat(a);
        Term y = Terms.ofFloat(b);
        agrees(make(Op.ADD, x, y), a + b);
        agrees(make(Op.SUBTRACT, x, y), a - b);
        agrees(make(Op.MULTIPLY, x, y), a * b);
        agrees(make(Op.DIVIDE, x, y), a / b);
        agrees(make(Op.REMAINDER, x, y), a % b);
      }
    }
  }

  @Test
  void texts() {
    for (String a : EdgeValues.texts()) {
      Term x = Terms.ofText(a);
      agrees(make(Op.TEXT_LENGTH, x), a.length());
      agrees(make(Op.TEXT_MATCHES, x, Terms.ofText(".{1}")), a.matches(".{1}"));
      for (String b : EdgeValues.texts()) {
        Term y = Terms.ofText(b);
        agrees(make(Op.TEXT_STARTS_WITH, x, y), a.startsWith(b));
        agrees(make(Op.TEXT_ENDS_WITH, x, y), a.endsWith(b));
        agrees(make(Op.TEXT_CONTAINS, x, y), a.contains(b));
        assertThat(make(Op.TEXT_CONCAT, x, y)).isEqualTo(Terms.ofText(a + b));
      }
    }
  }

  @Test
  void whatIsUndefinedOrTooCostlyStaysSymbolic() {
    Term backtracking =
        make(Op.TEXT_MATCHES, Terms.ofText("a".repeat(60)), Terms.ofText("(.*a){20}\\1b"));
    for (Term term :
        List.of(
            make(Op.DIVIDE, Terms.of(1), Terms.of(0)),
            make(Op.REMAINDER, Terms.of(0), Terms.of(0)),
            make(Op.SHIFT_LEFT, Terms.of(1), Terms.of(64)),
            make(Op.SHIFT_RIGHT, Terms.of(1), Terms.of(-1)),
            make(Op.TEXT_CHAR_AT, Terms.ofText("a"), Terms.of(1)),
            make(Op.TEXT_MATCHES, Terms.ofText(""), Terms.ofText("(")),
            backtracking)) {
      assertWithMessage("%s", term).that(term).isInstanceOf(Operation.class);
    }
  }
}
