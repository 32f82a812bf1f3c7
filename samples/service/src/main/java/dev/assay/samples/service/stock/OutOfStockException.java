package dev.assay.samples.service.stock;

import dev.assay.samples.service.catalog.Sku;

/** More was asked for than the warehouse has. */
public class OutOfStockException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutOfStockException(Sku sku, int missing) {
    super(sku + " is " + missing + " short");
  }
}
