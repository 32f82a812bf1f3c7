package dev.assay.samples.service.billing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import dev.assay.qual.NonNegative;
import dev.assay.qual.Percentage;
import dev.assay.qual.Positive;
import dev.assay.samples.service.money.Amounts;
import java.math.BigDecimal;
import org.apache.commons.lang3.Validate;

/** A reduction of an order's net price. */
public sealed interface Discount {
  Discount NONE = new Percent(0);

  /** What comes off this price. */
  @NonNegative
  BigDecimal on(@NonNegative BigDecimal net);

  /** Reads a voucher's value: {@code 15%}, or an amount such as {@code 5.00}. */
  static Discount parse(String voucher) {
    if (Strings.isNullOrEmpty(voucher)) {
      return NONE;
    }
    if (voucher.endsWith("%")) {
      int percent = Integer.parseInt(voucher.substring(0, voucher.length() - 1));
      Validate.inclusiveBetween(0, 100, percent, "not a percentage: " + voucher);
      return new Percent(percent);
    }
    BigDecimal amount = new BigDecimal(voucher);
    checkArgument(amount.compareTo(BigDecimal.ZERO) > 0, "a voucher must be worth something");
    return new Fixed(amount);
  }

  /** A share of the price. */
  record Percent(@Percentage int percent) implements Discount {
    @Override
    public @NonNegative BigDecimal on(@NonNegative BigDecimal net) {
      return Amounts.percentOf(net, percent);
    }
  }

  /** An amount, or the whole price if that is less. */
  record Fixed(@Positive BigDecimal amount) implements Discount {
    @Override
    public @NonNegative BigDecimal on(@NonNegative BigDecimal net) {
      return amount.min(net);
    }
  }
}
