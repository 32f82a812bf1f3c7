import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.HALF_UP;

import dev.assay.qual.*;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

class Signs {
  static void pay(@Positive BigDecimal amount) {}

  static void book(@NonNegative BigDecimal amount) {}

  static void tests(BigDecimal a, BigDecimal b) {
    if (a.signum() == 1) pay(a);
    if (a.compareTo(ZERO) >= 0) book(a);
    if (ZERO.compareTo(a) < 0) pay(a);
    if (a.compareTo(b) > 0) pay(a.subtract(b));
    if (a.signum() < 0) pay(a.negate());
    book(a.abs());
    book(a.max(ZERO));
    book(a.multiply(a));
    if (a.compareTo(b) >= 0) pay(a.subtract(b)); // error: argument
  }

  static void least(BigDecimal a) {
    book(a.min(ONE)); // error: argument "a = -1"
  }

  static void product(@Positive BigDecimal price, @Positive int count, @NonNegative int spare) {
    pay(price.multiply(BigDecimal.valueOf(count)));
    pay(price.multiply(new BigDecimal(count)).multiply(new BigDecimal("0.19")));
    pay(price.multiply(BigDecimal.valueOf(spare))); // error: argument
  }

  static void notWhole(@Positive BigDecimal a) {
    book(a.subtract(ONE)); // error: argument "a = 0."
  }

  static void noLeastAmount(@Positive BigDecimal a) {
    book(a.subtract(new BigDecimal("1e-60"))); // error: argument
  }

  static void rounding(@Positive BigDecimal a, @Refined("_ >= 0.01") BigDecimal cent) {
    book(a.setScale(2, HALF_UP));
    pay(a.setScale(2, RoundingMode.UP));
    pay(a.round(MathContext.DECIMAL32));
    pay(cent.setScale(2, HALF_UP));
    pay(a.setScale(2, HALF_UP)); // error: argument
  }

  static void quotient(@Positive BigDecimal a, @Positive BigDecimal b) {
    book(a.divide(b, 2, HALF_UP));
    pay(a.divide(b, MathContext.DECIMAL64));
    pay(a.divide(BigDecimal.valueOf(100)));
    pay(a.divide(b, 2, HALF_UP)); // error: argument
  }

  static @NonNegative BigDecimal discounted(
      @NonNegative BigDecimal price, @Probability BigDecimal rate) {
    return price.subtract(price.multiply(rate));
  }

  static @NonNegative BigDecimal overDiscounted(
      @NonNegative BigDecimal price, @Percentage BigDecimal rate) {
    return price.subtract(price.multiply(rate)); // error: return
  }

  static @NonNegative BigDecimal percentOff(@NonNegative BigDecimal price, @Percentage int off) {
    return price.multiply(BigDecimal.valueOf(100 - off)).movePointLeft(2);
  }

  static @NonNegative BigDecimal total(List<@Positive BigDecimal> prices) {
    BigDecimal sum = ZERO;
    for (BigDecimal price : prices) sum = sum.add(price);
    return sum;
  }

  static @Positive BigDecimal totalOfNone(List<@Positive BigDecimal> prices) {
    BigDecimal sum = ZERO;
    for (BigDecimal price : prices) sum = sum.add(price);
    return sum; // error: return
  }

  static @Positive BigDecimal withFee(List<@Positive BigDecimal> prices) {
    BigDecimal sum = ZERO;
    for (BigDecimal price : prices) sum = sum.add(price);
    return sum.add(ONE);
  }

  static @Positive BigDecimal totalOfSome(@NonEmpty List<@Positive BigDecimal> prices) {
    BigDecimal sum = ZERO;
    for (BigDecimal price : prices) sum = sum.add(price);
    return sum;
  }

  static @Positive long cents(@Positive BigDecimal a) {
    return a.movePointRight(2).longValueExact();
  }

  static @Positive long truncated(@Range(from = 0, to = 9) @Positive BigDecimal a) {
    return a.longValue(); // error: return
  }

  private static BigDecimal money(String text) {
    return new BigDecimal(text);
  }

  static void literals(String input) {
    pay(money("0.01"));
    pay(BigDecimal.valueOf(0.5));
    String price = "12.50";
    pay(new BigDecimal(price));
    pay(new BigDecimal(input)); // error: argument
  }

  static void zeroLiteral() {
    pay(money("0.00")); // error: argument
  }

  static void changedText() {
    String price = "1";
    price += "e-3";
    book(new BigDecimal(price).subtract(ONE)); // error: argument
  }
}
