package dev.assay.samples.service.money;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Percentage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The rates of value-added tax. */
@Getter
@RequiredArgsConstructor
public enum TaxRate {
  STANDARD(20),
  REDUCED(5),
  EXEMPT(0);

  private final @Percentage int percent;

  public @NonNegative BigDecimal taxOn(@NonNegative BigDecimal net) {
    return Amounts.percentOf(net, percent);
  }

  /** The net part of a price that includes this tax. */
  public BigDecimal netOf(BigDecimal gross) {
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(percent).movePointLeft(2));
    return gross.divide(factor, Amounts.SCALE, RoundingMode.HALF_UP);
  }
}
