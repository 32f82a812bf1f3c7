package dev.assay.solve.builtin.linear;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.logic.EdgeValues;
import dev.assay.solve.builtin.linear.LinearSolver.Result;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class LinearSolverTest {
  private static final int UNKNOWNS = 3;
  private static final int REACH = 4;
  private static final int SPAN = 2 * REACH + 1;

  /** Says that the factors times the unknowns, plus the last number, is at most zero. */
  private record Inequality(List<Integer> numbers) {
    boolean holds(int[] values) {
      return IntStream.range(0, UNKNOWNS).map(i -> numbers.get(i) * values[i]).sum()
              + numbers.get(UNKNOWNS)
          <= 0;
    }

    int literal(LinearSolver solver, List<Sum> unknowns) {
      Sum sum = Sum.of(Rational.of(numbers.get(UNKNOWNS)));
      for (int i = 0; i < UNKNOWNS; i++) {
        sum = sum.plus(unknowns.get(i).times(Rational.of(numbers.get(i))));
      }
      return solver.atMost(sum, Sum.ZERO);
    }
  }

  private static Inequality inequality(Random random) {
    return new Inequality(random.ints(UNKNOWNS + 1, -5, 6).boxed().toList());
  }

  @Test
  void agreesWithEnumerationAsClausesAreAdded() {
    Random random = new Random(1);
    int impossible = 0;
    for (int round = 0; round < 200; round++) {
      LinearSolver solver = new LinearSolver();
      solver.allow(Long.MAX_VALUE);
      List<Sum> unknowns =
          IntStream.range(0, UNKNOWNS)
              .mapToObj(i -> solver.integer(Rational.of(-REACH), Rational.of(REACH), Rational.ZERO))
              .toList();
      List<int[]> left = new ArrayList<>();
      for (int code = 0; code < SPAN * SPAN * SPAN; code++) {
        left.add(
            new int[] {
              code % SPAN - REACH, code / SPAN % SPAN - REACH, code / SPAN / SPAN - REACH
            });
      }
      for (int step = 0; step < 10; step++) {
        Inequality a = inequality(random);
        Inequality b = inequality(random);
        Inequality c = inequality(random);
        Inequality assumed = inequality(random);
        solver.require(
            a.literal(solver, unknowns),
            solver.and(b.literal(solver, unknowns), LinearSolver.not(c.literal(solver, unknowns))));
        left.removeIf(values -> !(a.holds(values) || (b.holds(values) && !c.holds(values))));
        Result result = solver.solve(assumed.literal(solver, unknowns));
        assertWithMessage("round %s", round)
            .that(result)
            .isEqualTo(left.stream().anyMatch(assumed::holds) ? Result.SOLVED : Result.IMPOSSIBLE);
        if (result == Result.SOLVED) {
          int[] found =
              unknowns.stream().mapToInt(sum -> sum.value().toBigInteger().intValue()).toArray();
          assertThat(
                  assumed.holds(found)
                      && left.stream().anyMatch(values -> Arrays.equals(values, found)))
              .isTrue();
        } else {
          impossible++;
        }
      }
    }
    assertThat(impossible).isGreaterThan(100);
  }

  @Test
  void noUnboundedIntegerIsBothEvenAndOdd() {
    LinearSolver solver = new LinearSolver();
    solver.allow(100_000);
    Sum x = solver.integer(null, null, Rational.ZERO);
    for (Rational rest : List.of(Rational.ZERO, Rational.ONE)) {
      solver.require(
          solver.equal(
              x, solver.integer(null, null, Rational.ZERO).times(Rational.of(2)).plus(rest)));
    }
    assertThat(solver.solve()).isEqualTo(Result.IMPOSSIBLE);
  }

  @Test
  void givesUpWhenTheWorkRunsOut() {
    LinearSolver solver = new LinearSolver();
    solver.allow(1000);
    List<Sum> pigeons =
        IntStream.range(0, 12)
            .mapToObj(i -> solver.integer(Rational.ZERO, Rational.of(10), Rational.ZERO))
            .toList();
    for (int i = 0; i < pigeons.size(); i++) {
      for (int j = 0; j < i; j++) {
        solver.require(LinearSolver.not(solver.equal(pigeons.get(i), pigeons.get(j))));
      }
    }
    assertThat(solver.solve()).isEqualTo(Result.GAVE_UP);
  }

  @Test
  void fractionsAreExactOnBothSidesOfALong() {
    long[] edges = EdgeValues.longs();
    Random random = new Random(1);
    for (int round = 0; round < 10_000; round++) {
      BigInteger[] parts =
          random
              .ints(4, 0, edges.length)
              .mapToObj(i -> BigInteger.valueOf(edges[i]).shiftLeft(random.nextInt(8) / 6))
              .toArray(BigInteger[]::new);
      BigInteger a = parts[0];
      BigInteger b = parts[1].abs().add(BigInteger.ONE);
      BigInteger c = parts[2];
      BigInteger d = parts[3].abs().add(BigInteger.ONE);
      Rational x = fraction(a, b);
      Rational y = fraction(c, d);
      Rational scale = Rational.of(b.multiply(d));
      assertThat(x.plus(y).times(scale)).isEqualTo(Rational.of(a.multiply(d).add(c.multiply(b))));
      assertThat(x.minus(y).times(scale))
          .isEqualTo(Rational.of(a.multiply(d).subtract(c.multiply(b))));
      assertThat(x.times(y).times(scale)).isEqualTo(Rational.of(a.multiply(c)));
      assertThat(Integer.signum(x.compareTo(y))).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
      assertThat(x.toBigInteger()).isEqualTo(a.subtract(a.mod(b)).divide(b));
    }
  }

  private static Rational fraction(BigInteger top, BigInteger bottom) {
    return Rational.of(top).times(Rational.of(bottom).reciprocal());
  }
}
