import dev.assay.qual.*;
import java.math.BigDecimal;
import java.math.RoundingMode;

class Contracts {
  static final class Account {
    private @NonNegative BigDecimal balance = BigDecimal.ZERO;

    @Ensures("balance == old(balance) + amount")
    void deposit(@Positive BigDecimal amount) {
      balance = balance.add(amount);
    }

    @Requires("amount <= balance")
    void withdraw(@Positive BigDecimal amount) {
      balance = balance.subtract(amount);
    }

    @Requires("amount.compareTo(balance) <= 0")
    @Ensures("balance.compareTo(old(balance).subtract(amount)) == 0")
    void take(BigDecimal amount) {
      balance = balance.subtract(amount);
    }

    void tryWithdraw(@Positive BigDecimal amount) {
      if (balance.compareTo(amount) >= 0) withdraw(amount);
    }

    void overdraw(@Positive BigDecimal amount) {
      balance = balance.subtract(amount); // error: assignment
    }
  }

  record Price(@Refined("_.compareTo(BigDecimal.ZERO) > 0") BigDecimal value) {
    @Positive BigDecimal twice() {
      return value.add(value);
    }
  }

  @Requires("amount > 0")
  static void guarded(BigDecimal amount) {}

  static void passOn(@Positive BigDecimal amount, @NonNegative BigDecimal other) {
    guarded(amount);
    new Price(amount);
    guarded(other); // error: precondition
  }

  static void tenth(@Refined("_ == 0.1") BigDecimal rate) {}

  static void exactTenth() {
    tenth(new BigDecimal("0.10"));
    tenth(BigDecimal.valueOf(0.1));
    tenth(BigDecimal.valueOf(1, 1));
    tenth(new BigDecimal(0.1)); // error: argument
  }

  static BigDecimal equalsSeesScale(BigDecimal a, BigDecimal b) {
    if (b.equals(BigDecimal.ZERO)) return b;
    return a.divide(b, 2, RoundingMode.HALF_UP); // warning: library
  }

  static BigDecimal identity(BigDecimal a, BigDecimal b) {
    if (b == BigDecimal.ZERO) return b;
    return a.divide(b, 2, RoundingMode.HALF_UP); // warning: library
  }

  static BigDecimal equalValue(BigDecimal a, BigDecimal b) {
    return b.equals(BigDecimal.TEN) ? a.divide(b, 2, RoundingMode.HALF_UP) : a;
  }

  static void sameValueOnly(BigDecimal a, BigDecimal b) {
    if (a.compareTo(b) == 0) assert a.equals(b); // warning: assert
  }

  static BigDecimal roundedDivisor(BigDecimal a, @Positive BigDecimal b) {
    return a.remainder(b.setScale(2, RoundingMode.HALF_UP)); // warning: library
  }

  static BigDecimal nullDivisor(BigDecimal a, BigDecimal b) {
    return b == null || b.signum() == 0 ? a : a.divideToIntegralValue(b);
  }

  @Requires("b == null || a.add(b) > 0")
  static int optional(BigDecimal a, BigDecimal b) {
    return b == null ? 1 / a.scale() : 0; // warning: division
  }

  static void inexact(@Refined("_ / 3 > 1") BigDecimal a) {} // error: predicate "not exact"

  static void mixed(double d, @Refined("_ > d") BigDecimal a) {} // error: predicate "constant"

  static void cast(@Refined("(int) _ > 0") BigDecimal a) {} // error: predicate "cannot cast"

  static void scaleless(@Refined("(_ + 1).scale() > 0") BigDecimal a) {} // error: predicate "no scale"

  static class Subclass extends BigDecimal {
    Subclass() {
      super(0);
    }

    @Override
    public BigDecimal negate() {
      return super.negate();
    }

    @Override
    public BigDecimal add(BigDecimal other) {
      return this; // warning: library
    }

    @Override
    public int signum() {
      return 1; // warning: library
    }
  }
}
