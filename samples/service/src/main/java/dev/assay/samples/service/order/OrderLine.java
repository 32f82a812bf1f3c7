package dev.assay.samples.service.order;

import dev.assay.qual.Positive;
import dev.assay.samples.service.catalog.Product;
import java.math.BigDecimal;
import java.util.Objects;

/** A quantity of one product. */
public record OrderLine(Product product, @Positive int quantity) {
  public OrderLine {
    Objects.requireNonNull(product, "product");
  }

  public @Positive BigDecimal net() {
    return product.getPrice().multiply(BigDecimal.valueOf(quantity));
  }
}
