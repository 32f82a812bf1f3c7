import dev.assay.qual.*;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Java compares big numbers by calls. Only a contract, such as a help, may use operators. */
class BigNumbers {
  static BigInteger sign(BigInteger a, BigInteger b) {
    if (b.signum() < 0) return a;
    return a.mod(b); // warning: library "required: b.signum() > 0" "b.signum() >= 0" "b = 0"
  }

  static BigInteger converted(BigInteger a, int d) {
    return a.divide(BigInteger.valueOf(d)); // warning: library "BigInteger.valueOf(d).signum() != 0" !"== d" !"compareTo"
  }

  @Requires("price + fee <= limit * 0.5")
  static void pay(BigDecimal price, BigDecimal fee, BigDecimal limit) {}

  static void arithmetic(BigDecimal a, BigDecimal b, BigDecimal c) {
    if (a.compareTo(c) > 0) return;
    pay(a, b, c); // error: precondition "a.add(b).compareTo(c.multiply(new BigDecimal(" "a.compareTo(c) <= 0"
  }

  @Requires("count < limit")
  static void take(int count, BigInteger limit) {}

  static void mixed(int n, BigInteger most) {
    take(n, most); // error: precondition "most.compareTo(BigInteger.valueOf(n)) > 0"
  }

  static int box(Integer n) {
    return n < 0 ? 0 : 1 / n; // warning: division "n >= 0" !"signum"
  }
}
