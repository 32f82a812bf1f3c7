package dev.assay.samples.service.billing;

import dev.assay.qual.Positive;
import java.math.BigDecimal;

/** The bank's side of a card payment. */
public interface PaymentGateway {
  /** Charges the card, and returns the bank's reference. A repeated key is charged only once. */
  String charge(String key, String card, @Positive BigDecimal amount);
}
