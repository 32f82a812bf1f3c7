package dev.assay.solve.builtin;

import static dev.assay.solve.builtin.linear.LinearSolver.not;

import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.solve.builtin.SpuriousTerms.Branch;
import dev.assay.solve.builtin.linear.LinearSolver;
import dev.assay.solve.builtin.linear.Sum;
import dev.assay.solve.builtin.theory.Images;
import dev.assay.solve.builtin.theory.Ordinals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Adds lemmas of the form "arguments in these ranges give a result in that one". Such a lemma is
 * true whichever ranges are chosen; the choice only decides how much it helps.
 */
final class RangeLemmas {
  /** Stands in for the ends of an unbounded integer's range. */
  private static final BigInteger FAR = BigInteger.ONE.shiftLeft(128);

  private final Abstraction abstraction;
  private final LinearSolver solver;
  private final LinearForms forms;

  RangeLemmas(Abstraction abstraction, LinearSolver solver) {
    this.abstraction = abstraction;
    this.solver = solver;
    this.forms = new LinearForms(solver);
  }

  /** Uses the ranges that the arguments have in all solutions that take this branch. */
  void addBox(Operation term, @Nullable Branch branch, int[] assumptions) {
    int[] context = assumptions;
    for (Branch step = branch; step != null; step = step.outer()) {
      context = with(context, step.literal());
    }
    Interval first = reach(term.argument(0), context);
    Interval last = term.arguments().size() == 1 ? first : reach(term.argument(1), context);
    add(term, List.of(first, last));
  }

  private static int[] with(int[] literals, int another) {
    int[] longer = Arrays.copyOf(literals, literals.length + 1);
    longer[literals.length] = another;
    return longer;
  }

  private Interval reach(Term term, int[] context) {
    Sum sum = abstraction.sum(term);
    Interval limits = term instanceof Literal ? LinearForms.range(sum) : limits(term);
    int[] bounded = with(context, forms.within(sum, limits));
    if (term instanceof Literal || solver.solve(bounded) != LinearSolver.Result.SOLVED) {
      return limits;
    }
    return around(
        sum.value().toBigInteger(),
        limits,
        low ->
            solver.solve(with(bounded, solver.atMost(sum, LinearForms.constant(low))))
                != LinearSolver.Result.IMPOSSIBLE,
        high ->
            solver.solve(with(bounded, solver.atMost(LinearForms.constant(high), sum)))
                != LinearSolver.Result.IMPOSSIBLE);
  }

  private static Interval limits(Term term) {
    return term.sort() == Sort.INTEGER ? term.bounds() : Ordinals.numbers(term.sort());
  }

  /**
   * Holds one argument at the point, and lets the other range as far as the wrong result is
   * excluded.
   */
  void addSpan(Operation term, List<Term> point, Literal wrong, int attempt, int[] assumptions) {
    int lastIndex = point.size() - 1;
    boolean varyFirst =
        lastIndex == 0
            || term.argument(1) instanceof Literal
            || (!(term.argument(0) instanceof Literal) && attempt % 2 == 1);
    BigInteger start = Ordinals.of((Literal) point.get(varyFirst ? 0 : 1));
    BigInteger held = Ordinals.of((Literal) point.get(varyFirst ? lastIndex : 0));
    Interval fixed = new Interval(held, held);
    BigInteger excluded = Ordinals.of(wrong);
    Function<Interval, List<Interval>> box =
        span -> List.of(varyFirst ? span : fixed, varyFirst && lastIndex == 1 ? fixed : span);
    Predicate<Interval> excludes = span -> !image(term, box.apply(span)).contains(excluded);
    Interval limits = limits(term.argument(varyFirst ? 0 : 1));
    Interval span =
        limits.contains(start)
            ? around(
                start,
                limits,
                low -> excludes.test(new Interval(low, start)),
                high -> excludes.test(new Interval(start, high)))
            : new Interval(start, start);
    add(term, box.apply(span));
    // Just beyond the span the result may be right. Failing that, the result follows the arguments.
    for (BigInteger at :
        List.of(
            Objects.requireNonNull(span.high()).add(BigInteger.ONE),
            Objects.requireNonNull(span.low()).subtract(BigInteger.ONE),
            start)) {
      Interval only = new Interval(at, at);
      if ((at.equals(start) || (limits.contains(at) && !excludes.test(only)))
          && solver.solve(with(assumptions, add(term, box.apply(only))))
              == LinearSolver.Result.SOLVED) {
        return;
      }
    }
  }

  private static Interval image(Operation term, List<Interval> box) {
    return Images.of(term, box.get(0), box.get(1));
  }

  /** Returns the literal which says that the arguments are in the box. */
  private int add(Operation term, List<Interval> box) {
    int inside =
        solver.and(
            forms.within(abstraction.sum(term.argument(0)), box.get(0)),
            forms.within(abstraction.sum(term.lastArgument()), box.get(1)));
    solver.require(not(inside), forms.within(abstraction.sum(term), image(term, box)));
    return inside;
  }

  /** The widest range around a start, within limits, whose ends pass their tests. */
  private static Interval around(
      BigInteger start,
      Interval limits,
      Predicate<BigInteger> asLow,
      Predicate<BigInteger> asHigh) {
    return new Interval(
        farthest(start, limits.low() == null ? FAR.negate().min(start) : limits.low(), asLow),
        farthest(start, limits.high() == null ? FAR.max(start) : limits.high(), asHigh));
  }

  /** Halves the difference in length first, so that a small answer takes few steps. */
  private static BigInteger middle(BigInteger good, BigInteger bad) {
    if (good.signum() * bad.signum() < 0) {
      return BigInteger.ZERO;
    }
    int shorter = Math.min(good.abs().bitLength(), bad.abs().bitLength());
    int longer = Math.max(good.abs().bitLength(), bad.abs().bitLength());
    BigInteger power = BigInteger.ONE.shiftLeft((shorter + longer) / 2);
    return longer - shorter < 3
        ? good.add(bad).shiftRight(1)
        : good.add(bad).signum() < 0 ? power.negate() : power;
  }

  private static BigInteger farthest(
      BigInteger start, BigInteger limit, Predicate<BigInteger> passes) {
    if (start.equals(limit) || passes.test(limit)) {
      return limit;
    }
    BigInteger good = start;
    BigInteger bad = limit;
    // The answer is often at one end, so each is tried before the middle.
    for (int step = 0; bad.subtract(good).abs().compareTo(BigInteger.ONE) > 0; step++) {
      BigInteger onward = BigInteger.valueOf(bad.compareTo(good));
      BigInteger tried =
          step == 0 ? good.add(onward) : step == 1 ? bad.subtract(onward) : middle(good, bad);
      if (passes.test(tried)) {
        good = tried;
      } else {
        bad = tried;
      }
    }
    return good;
  }
}
