package dev.assay.samples.service.billing;

import dev.assay.qual.NonNegative;
import java.math.BigDecimal;
import java.time.LocalDate;
import lombok.Builder;
import lombok.Value;
import org.apache.commons.lang3.StringUtils;

/** The bill for one order. */
@Value
@Builder
public class Invoice {
  long orderId;
  String customer;
  LocalDate issuedOn;
  @NonNegative BigDecimal net;
  @NonNegative BigDecimal tax;

  public @NonNegative BigDecimal getTotal() {
    return net.add(tax);
  }

  public String getNumber() {
    return issuedOn.getYear() + "/" + StringUtils.leftPad(Long.toString(orderId), 6, '0');
  }
}
