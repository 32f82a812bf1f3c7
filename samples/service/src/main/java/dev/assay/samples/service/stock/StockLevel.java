package dev.assay.samples.service.stock;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Positive;
import dev.assay.samples.service.catalog.Sku;
import lombok.Data;

/** How much of one product the warehouse has. */
@Data
public class StockLevel {
  private final Sku sku;
  private @NonNegative int available;
  private @NonNegative int reserved;
  private @NonNegative int reorderPoint;
  private @Positive int reorderBatch = 10;

  public boolean isLow() {
    return available < reorderPoint;
  }
}
