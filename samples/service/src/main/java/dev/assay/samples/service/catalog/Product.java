package dev.assay.samples.service.catalog;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Positive;
import dev.assay.samples.service.money.TaxRate;
import java.math.BigDecimal;
import lombok.Builder;
import lombok.Value;

/** Something that the shop sells. */
@Value
@Builder(toBuilder = true)
public class Product {
  Sku sku;
  String name;
  @Positive BigDecimal price;
  @Builder.Default TaxRate taxRate = TaxRate.STANDARD;
  @Builder.Default @Positive int unitsPerCarton = 1;

  public int cartonsFor(@NonNegative int units) {
    int full = units / unitsPerCarton;
    return units % unitsPerCarton == 0 ? full : full + 1;
  }
}
