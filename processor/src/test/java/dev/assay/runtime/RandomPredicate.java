package dev.assay.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the predicate language with its meaning, which is worked out here from the
 * manual and shares no code with the checker. The meaning is null where it is undefined.
 */
record RandomPredicate<T>(String text, Function<Arguments, @Nullable T> meaning) {
  static final String PARAMETERS =
      "int i, long l, long m, Integer box, java.math.BigInteger big, java.math.BigDecimal money,"
          + " float f, double d, String s, int[] a";

  record Arguments(
      int i,
      long l,
      long m,
      @Nullable Integer box,
      @Nullable BigInteger big,
      @Nullable BigDecimal money,
      float f,
      double d,
      @Nullable String s,
      int @Nullable [] a) {
    @Nullable Object[] toArray() {
      return new Object[] {i, l, m, box, big, money, f, d, s, a};
    }
  }

  private <R> RandomPredicate<R> map(String format, Function<T, @Nullable R> operator) {
    return new RandomPredicate<>(
        format.formatted(text),
        values -> Optional.ofNullable(meaning.apply(values)).map(operator).orElse(null));
  }

  private <U, R> RandomPredicate<R> with(
      String format, RandomPredicate<U> other, BiFunction<T, U, @Nullable R> operator) {
    return new RandomPredicate<>(
        format.formatted(text, other.text),
        values -> {
          T left = meaning.apply(values);
          U right = other.meaning.apply(values);
          return left == null || right == null ? null : operator.apply(left, right);
        });
  }

  /** Makes expressions of each type. */
  record Source(Random random) {
    private static final List<String> INTEGERS =
        List.of(
            "0",
            "1",
            "-1",
            "2",
            "7",
            "63",
            "64",
            "2147483647",
            "-2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "18446744073709551616");
    private static final RandomPredicate<String> TEXT = new RandomPredicate<>("s", Arguments::s);
    private static final RandomPredicate<int[]> ARRAY = new RandomPredicate<>("a", Arguments::a);

    RandomPredicate<Boolean> condition(int depth) {
      int below = depth - 1;
      return switch (random.nextInt(depth <= 0 ? 8 : 17)) {
        case 0, 1, 2, 3 -> comparison(integer(2), integer(1), BigInteger::compareTo);
        case 4 -> comparison(decimal(2), decimal(1), BigDecimal::compareTo);
        case 5 -> comparison(floating(2), floating(1), Source::compareFloats);
        case 6 -> text();
        case 7 -> new RandomPredicate<>("(box == null)", values -> values.box() == null);
        case 8 -> condition(below).map("(!%s)", p -> !p);
        case 9, 10 -> junction("&&", false, condition(below), condition(below));
        case 11, 12 -> junction("||", true, condition(below), condition(below));
        case 13, 14 -> quantified(condition(below));
        case 15 ->
            junction("||", true, quantified(condition(0)).map("(!%s)", p -> !p), condition(0));
        default -> condition(below).with("(%s ^ %s)", condition(below), (p, q) -> p ^ q);
      };
    }

    /** Over a few indices, from anywhere; the body compares an element or the index itself. */
    private RandomPredicate<Boolean> quantified(RandomPredicate<Boolean> other) {
      boolean isExists = random.nextBoolean();
      boolean readsArray = random.nextBoolean();
      int count = random.nextInt(4);
      RandomPredicate<BigInteger> from =
          readsArray ? integerLeaf().map("(%s %% 2)", k -> k.remainder(of(2))) : integerLeaf();
      RandomPredicate<BigInteger> limit = integerLeaf();
      Function<BigInteger, RandomPredicate<Boolean>> body =
          index -> {
            RandomPredicate<BigInteger> k = new RandomPredicate<>("k", values -> index);
            RandomPredicate<BigInteger> value =
                readsArray ? element(k) : k.map("(%s + 1)", each -> each.add(of(1)));
            return junction(
                "||", true, value.with("%s > %s", limit, (p, q) -> p.compareTo(q) > 0), other);
          };
      return new RandomPredicate<>(
          "%s(%s, %s + %d, k -> %s)"
              .formatted(
                  isExists ? "exists" : "forall",
                  from.text,
                  from.text,
                  count,
                  body.apply(of(0)).text),
          values -> {
            BigInteger start = from.meaning.apply(values);
            return start == null
                ? null
                : join(
                    isExists,
                    IntStream.range(0, count)
                        .mapToObj(k -> body.apply(start.add(of(k))).meaning.apply(values))
                        .collect(Collectors.toCollection(ArrayList::new)));
          });
    }

    private static RandomPredicate<BigInteger> element(RandomPredicate<BigInteger> index) {
      return ARRAY.with(
          "%s[%s]", index, (a, k) -> isBelow(k, a.length) ? of(a[k.intValue()]) : null);
    }

    private static RandomPredicate<Boolean> junction(
        String operator, Boolean deciding, RandomPredicate<Boolean> p, RandomPredicate<Boolean> q) {
      return new RandomPredicate<>(
          "(" + p.text + " " + operator + " " + q.text + ")",
          values ->
              join(deciding, Arrays.asList(p.meaning.apply(values), q.meaning.apply(values))));
    }

    private static @Nullable Boolean join(Boolean deciding, List<@Nullable Boolean> parts) {
      if (parts.contains(deciding)) {
        return deciding;
      }
      return parts.contains(null) ? null : !deciding;
    }

    /** An order of 2 stands for "unordered". */
    private <T> RandomPredicate<Boolean> comparison(
        RandomPredicate<T> left, RandomPredicate<T> right, BiFunction<T, T, Integer> order) {
      int choice = random.nextInt(6);
      IntPredicate test =
          List.<IntPredicate>of(
                  c -> c == -1,
                  c -> c <= 0,
                  c -> c == 1,
                  c -> c == 0 || c == 1,
                  c -> c == 0,
                  c -> c != 0)
              .get(choice);
      String operator = List.of("<", "<=", ">", ">=", "==", "!=").get(choice);
      return left.with("(%s " + operator + " %s)", right, (x, y) -> test.test(order.apply(x, y)));
    }

    private static int compareFloats(double x, double y) {
      return x < y ? -1 : x > y ? 1 : x == y ? 0 : 2;
    }

    private RandomPredicate<Boolean> text() {
      return switch (random.nextInt(5)) {
        case 0 -> TEXT.map("%s.startsWith(\"a\")", s -> s.startsWith("a"));
        case 1 -> TEXT.map("(%s + \"b\").endsWith(\"ab\")", s -> s.endsWith("a"));
        case 2 -> TEXT.map("%s.matches(\"a*b?\")", s -> s.matches("a*b?"));
        case 3 -> TEXT.map("%s.contains(\"b\")", s -> s.contains("b"));
        default -> new RandomPredicate<>("\"a\".equals(s)", values -> "a".equals(values.s()));
      };
    }

    private RandomPredicate<BigInteger> integer(int depth) {
      if (depth <= 0 || random.nextInt(6) == 0) {
        return integerLeaf();
      }
      RandomPredicate<BigInteger> x = integer(depth - 1);
      RandomPredicate<BigInteger> y = integer(depth - 1);
      return switch (random.nextInt(22)) {
        case 0, 1 -> x.with("(%s + %s)", y, BigInteger::add);
        case 2 -> x.with("(%s - %s)", y, BigInteger::subtract);
        case 3 -> x.with("(%s * %s)", y, BigInteger::multiply);
        case 4 -> x.with("(%s / %s)", y, (p, q) -> q.signum() == 0 ? null : p.divide(q));
        case 5 -> x.with("(%s %% %s)", y, (p, q) -> q.signum() == 0 ? null : p.remainder(q));
        case 6 -> x.with("(%s & %s)", y, BigInteger::and);
        case 7 -> x.with("(%s | %s)", y, BigInteger::or);
        case 8 -> x.with("(%s ^ %s)", y, BigInteger::xor);
        case 9 ->
            x.with("(%s << %s)", y, (p, q) -> isBelow(q, 64) ? p.shiftLeft(q.intValue()) : null);
        case 10 ->
            x.with("(%s >> %s)", y, (p, q) -> isBelow(q, 64) ? p.shiftRight(q.intValue()) : null);
        case 11 -> x.with("((int) %s >>> %s)", y, (p, q) -> of(p.intValue() >>> q.intValue()));
        case 12 -> x.with("((long) %s >>> %s)", y, (p, q) -> of(p.longValue() >>> q.intValue()));
        case 13 -> x.map("(-%s)", BigInteger::negate);
        case 14 -> x.map("(~%s)", BigInteger::not);
        case 15 -> x.map("Math.abs((long) %s)", p -> of(p.longValue()).abs());
        case 16 -> x.map("((byte) %s)", p -> of(p.byteValue()));
        case 17 -> x.map("((char) %s)", p -> of((char) p.intValue()));
        case 18 -> floating(depth - 1).map("((long) %s)", p -> of(p.longValue()));
        case 19 -> element(x);
        case 20 -> floating(depth - 1).map("((short) %s)", p -> of((short) p.doubleValue()));
        default -> choice(condition(0), x, y);
      };
    }

    private static <T> RandomPredicate<T> choice(
        RandomPredicate<Boolean> test, RandomPredicate<T> then, RandomPredicate<T> otherwise) {
      return new RandomPredicate<>(
          "(" + test.text + " ? +" + then.text + " : +" + otherwise.text + ")",
          values -> {
            Boolean holds = test.meaning.apply(values);
            return holds == null ? null : (holds ? then : otherwise).meaning.apply(values);
          });
    }

    private RandomPredicate<BigInteger> integerLeaf() {
      String constant = INTEGERS.get(random.nextInt(INTEGERS.size()));
      return switch (random.nextInt(12)) {
        case 0, 1 -> new RandomPredicate<>("i", values -> of(values.i()));
        case 2, 3 -> new RandomPredicate<>("l", values -> of(values.l()));
        case 4, 5 -> new RandomPredicate<>("m", values -> of(values.m()));
        case 6 -> new RandomPredicate<>("box", Arguments::box).map("%s", box -> of(box));
        case 7 -> new RandomPredicate<>("big", Arguments::big);
        case 8 -> TEXT.map("len(%s)", s -> of(s.length()));
        default -> new RandomPredicate<>("(" + constant + ")", values -> new BigInteger(constant));
      };
    }

    private RandomPredicate<BigDecimal> decimal(int depth) {
      if (depth <= 0) {
        return new RandomPredicate<>("money", Arguments::money);
      }
      RandomPredicate<BigDecimal> x = decimal(depth - 1);
      return switch (random.nextInt(5)) {
        case 0 -> x.map("(%s + 0.01)", p -> p.add(new BigDecimal("0.01")));
        case 1 -> x.with("(%s - %s)", integerLeaf(), (p, q) -> p.subtract(new BigDecimal(q)));
        case 2 -> x.with("(%s * %s)", x, BigDecimal::multiply);
        case 3 -> x.map("(-%s)", BigDecimal::negate);
        default -> x;
      };
    }

    /** Always a double in the end; a float inside it is rounded as one. */
    private RandomPredicate<Double> floating(int depth) {
      if (depth <= 0) {
        return switch (random.nextInt(5)) {
          case 0 ->
              new RandomPredicate<>(
                  "((double) (f * 0.1f))", values -> (double) (values.f() * 0.1f));
          case 1 -> integerLeaf().map("((double) (float) %s)", p -> (double) p.floatValue());
          case 2 -> integerLeaf().map("((double) %s)", BigInteger::doubleValue);
          default -> new RandomPredicate<>("d", Arguments::d);
        };
      }
      int choice = random.nextInt(5);
      BinaryOperator<Double> operator =
          List.<BinaryOperator<Double>>of(
                  (x, y) -> x + y,
                  (x, y) -> x - y,
                  (x, y) -> x * y,
                  (x, y) -> x / y,
                  (x, y) -> x % y)
              .get(choice);
      String format = "(%s " + List.of("+", "-", "*", "/", "%%").get(choice) + " %s)";
      return floating(random.nextInt(depth)).with(format, floating(0), operator);
    }

    private static boolean isBelow(BigInteger index, int limit) {
      return index.signum() >= 0 && index.compareTo(of(limit)) < 0;
    }

    private static BigInteger of(long value) {
      return BigInteger.valueOf(value);
    }
  }
}
