import dev.assay.qual.*;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A decimal that is made from a loop's counter has the counter's bounds. */
class Counters {
  static void charge(@Positive BigDecimal amount) {}

  static void fromOne() { for (int i = 1; i <= 5; i++) charge(BigDecimal.valueOf(i)); }
  static void fromZero() { for (int i = 0; i <= 5; i++) charge(BigDecimal.valueOf(i)); } // error: argument
  static void multiples(@Positive BigDecimal price) { for (int i = 1; i <= 5; i++) charge(price.multiply(BigDecimal.valueOf(i))); }
  static void shares(BigDecimal total) { for (int n = 1; n < 13; n++) total.divide(BigDecimal.valueOf(n), 2, RoundingMode.UP); }
  static void sharesDown(BigDecimal total) { for (int n = 12; n >= 0; n--) total.divide(BigDecimal.valueOf(n), 2, RoundingMode.UP); } // warning: library
}
