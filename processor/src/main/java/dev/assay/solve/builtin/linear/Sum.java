package dev.assay.solve.builtin.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable linear expression: multiples of unknowns, in order of creation, and a constant. */
public final class Sum {
  private static final Unknown[] NO_UNKNOWNS = {};
  private static final Rational[] NO_FACTORS = {};
  private static final Rational[] ONE_FACTOR = {Rational.ONE};

  public static final Sum ZERO = of(Rational.ZERO);

  final Unknown[] unknowns;
  final Rational[] factors;
  final Rational constant;

  private Sum(Unknown[] unknowns, Rational[] factors, Rational constant) {
    this.unknowns = unknowns;
    this.factors = factors;
    this.constant = constant;
  }

  public static Sum of(Rational constant) {
    return new Sum(NO_UNKNOWNS, NO_FACTORS, constant);
  }

  static Sum of(Unknown unknown) {
    return new Sum(new Unknown[] {unknown}, ONE_FACTOR, Rational.ZERO);
  }

  /** The number of unknowns. */
  public int size() {
    return unknowns.length;
  }

  public Sum plus(Rational step) {
    return new Sum(unknowns, factors, constant.plus(step));
  }

  public Sum plus(Sum other) {
    return plus(Rational.ONE, other, null);
  }

  public Sum minus(Sum other) {
    return plus(Rational.MINUS_ONE, other, null);
  }

  public Sum times(Rational factor) {
    return factor.signum() == 0 ? ZERO : ZERO.plus(factor, this, null);
  }

  /** This, without its multiple of {@code dropped}, plus a non-zero multiple of another sum. */
  Sum plus(Rational scale, Sum other, @Nullable Unknown dropped) {
    Rational total = constant.plus(scale.times(other.constant));
    if (other.size() == 0 && dropped == null) {
      return new Sum(unknowns, factors, total);
    }
    Unknown[] merged = new Unknown[size() + other.size()];
    Rational[] multiples = new Rational[merged.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < unknowns.length || j < other.unknowns.length) {
      int mine = i < unknowns.length ? unknowns[i].id : Integer.MAX_VALUE;
      int theirs = j < other.unknowns.length ? other.unknowns[j].id : Integer.MAX_VALUE;
      Unknown unknown = mine <= theirs ? unknowns[i] : other.unknowns[j];
      Rational factor = mine <= theirs ? factors[i++] : Rational.ZERO;
      if (theirs <= mine) {
        factor = scale.times(other.factors[j++]).plus(factor);
      }
      if (factor.signum() != 0 && unknown != dropped) {
        merged[count] = unknown;
        multiples[count++] = factor;
      }
    }
    return count == merged.length
        ? new Sum(merged, multiples, total)
        : new Sum(Arrays.copyOf(merged, count), Arrays.copyOf(multiples, count), total);
  }

  Sum withoutConstant() {
    return constant.signum() == 0 ? this : new Sum(unknowns, factors, Rational.ZERO);
  }

  @Nullable Rational factorOf(Unknown unknown) {
    for (int i = unknowns.length - 1; i >= 0 && unknowns[i].id >= unknown.id; i--) {
      if (unknowns[i] == unknown) {
        return factors[i];
      }
    }
    return null;
  }

  /** The value in the latest solution. */
  public Rational value() {
    Rational total = constant;
    for (int i = 0; i < unknowns.length; i++) {
      total = total.plus(factors[i].times(unknowns[i].value));
    }
    return total;
  }

  /** The greatest or the least value that the unknowns' own bounds allow; null if there is none. */
  public @Nullable Rational extreme(boolean greatest) {
    Rational total = constant;
    for (int i = 0; i < unknowns.length; i++) {
      Unknown.Bound bound = unknowns[i].bound(greatest == (factors[i].signum() > 0));
      if (bound == null) {
        return null;
      }
      total = total.plus(factors[i].times(bound.limit()));
    }
    return total;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum that
        && Arrays.equals(unknowns, that.unknowns)
        && Arrays.equals(factors, that.factors)
        && constant.equals(that.constant);
  }

  @Override
  public int hashCode() {
    int hash = constant.hashCode();
    for (int i = 0; i < unknowns.length; i++) {
      hash = (hash * 257 + unknowns[i].id) * 31 + factors[i].hashCode();
    }
    return hash;
  }
}
