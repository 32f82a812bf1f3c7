package dev.assay.samples.service.billing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import dev.assay.qual.Length;
import dev.assay.qual.Positive;
import dev.assay.samples.service.money.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Figures about the invoices of a period in which something was sold. */
public class SalesReport {
  private final ImmutableList<Invoice> invoices;

  public SalesReport(Collection<Invoice> invoices) {
    checkArgument(!invoices.isEmpty(), "nothing to report");
    this.invoices = ImmutableList.copyOf(invoices);
  }

  public BigDecimal revenue() {
    return invoices.stream().map(Invoice::getNet).reduce(BigDecimal::add).orElseThrow();
  }

  public BigDecimal mean() {
    return revenue()
        .divide(BigDecimal.valueOf(invoices.size()), Amounts.SCALE, RoundingMode.HALF_UP);
  }

  public BigDecimal median() {
    List<BigDecimal> sorted = invoices.stream().map(Invoice::getNet).sorted().toList();
    int middle = sorted.size() / 2;
    if (sorted.size() % 2 == 1) {
      return sorted.get(middle);
    }
    BigDecimal both = sorted.get(middle - 1).add(sorted.get(middle));
    return both.divide(BigDecimal.valueOf(2), Amounts.SCALE, RoundingMode.HALF_UP);
  }

  public int @Length("12") [] invoicesPerMonth() {
    int[] counts = new int[12];
    for (Invoice invoice : invoices) {
      counts[invoice.getIssuedOn().getMonthValue() - 1]++;
    }
    return counts;
  }

  /** The best customers first, each with its share of the revenue in percent. */
  public Map<String, BigDecimal> topCustomers(@Positive int limit) {
    Map<String, BigDecimal> byCustomer =
        invoices.stream()
            .collect(Collectors.toMap(Invoice::getCustomer, Invoice::getNet, BigDecimal::add));
    BigDecimal revenue = revenue();
    Map<String, BigDecimal> top = new LinkedHashMap<>();
    byCustomer.entrySet().stream()
        .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
        .limit(limit)
        .forEachOrdered(entry -> top.put(entry.getKey(), Amounts.share(entry.getValue(), revenue)));
    return top;
  }
}
