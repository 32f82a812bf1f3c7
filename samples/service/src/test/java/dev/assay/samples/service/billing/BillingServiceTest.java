package dev.assay.samples.service.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.assay.qual.Positive;
import dev.assay.samples.service.catalog.Product;
import dev.assay.samples.service.catalog.Sku;
import dev.assay.samples.service.money.TaxRate;
import dev.assay.samples.service.order.Order;
import dev.assay.samples.service.order.OrderLine;
import dev.assay.samples.service.order.OrderStatus;
import dev.assay.samples.service.support.Retry;
import dev.assay.samples.service.support.TransientException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillingServiceTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2025-03-10T12:00:00Z"), ZoneOffset.UTC);
  private static final String CARD = "4000 0000 0000 1234";

  private final List<BigDecimal> attempts = new ArrayList<>();
  private final BillingService billing =
      new BillingService(this::chargeAtSecondTry, new Retry(3, Duration.ofMillis(1)), CLOCK);

  private String chargeAtSecondTry(String key, String card, BigDecimal amount) {
    attempts.add(amount);
    if (attempts.size() < 2) {
      throw new TransientException("the bank is busy");
    }
    return "paid " + key;
  }

  private static Order order(String customer, @Positive int books) {
    Product mug =
        Product.builder().sku(new Sku("MUG", 7)).name("Mug").price(BigDecimal.TEN).build();
    Product book =
        mug.toBuilder()
            .sku(new Sku("BOOK", 1))
            .name("Book")
            .price(new BigDecimal("30.00"))
            .taxRate(TaxRate.EXEMPT)
            .build();
    return new Order(
        42, customer, List.of(new OrderLine(mug, 1), new OrderLine(book, books)), CLOCK.instant());
  }

  @ParameterizedTest
  @CsvSource({"'', 40.00, 2.00", "25%, 30.00, 1.50", "4.00, 36.00, 1.80", "99, 0, 0"})
  void taxesWhatIsLeftAfterTheDiscount(String voucher, BigDecimal net, BigDecimal tax) {
    Invoice invoice = billing.invoice(order("ada", 1), Discount.parse(voucher));

    assertThat(invoice.getNet()).isEqualByComparingTo(net);
    assertThat(invoice.getTax()).isEqualByComparingTo(tax);
  }

  @Test
  void retriesAPayment() {
    Order order = order("ada", 1);

    assertThat(billing.collect(order, billing.invoice(order, Discount.NONE), CARD))
        .contains("paid 2025/000042");
    assertThat(order.getStatus()).isEqualTo(OrderStatus.PAID);
    assertThat(attempts).hasSize(2);
    assertThat(attempts.get(1)).isEqualByComparingTo("42");
  }

  @Test
  void chargesNothingForAFreeOrder() {
    Order order = order("ada", 1);

    assertThat(billing.collect(order, billing.invoice(order, new Discount.Percent(100)), CARD))
        .isEmpty();
    assertThat(attempts).isEmpty();
  }

  @Test
  void plansMonthlyInstalments() {
    List<Instalment> plan = billing.plan(billing.invoice(order("ada", 1), Discount.NONE), 4);

    assertEquals(4, plan.size());
    assertEquals(new Instalment(LocalDate.of(2025, 7, 10), new BigDecimal("10.50")), plan.get(3));
  }

  @Test
  void remindsLessAndLessOften() {
    assertThat(BillingService.daysUntilReminder(0)).isEqualTo(7);
    assertThat(BillingService.daysUntilReminder(9)).isEqualTo(30);
  }

  @Test
  void masksAllButTheLastDigits() {
    assertThat(BillingService.mask(CARD)).isEqualTo("************1234");
    assertThat(BillingService.mask("123")).isEqualTo("***");
  }

  @Test
  void reportsOnSales() {
    SalesReport report =
        new SalesReport(
            Stream.of(order("ada", 1), order("bob", 2), order("ada", 3), order("cy", 6))
                .map(order -> billing.invoice(order, Discount.NONE))
                .toList());

    assertThat(report.mean()).isEqualByComparingTo("100");
    assertThat(report.median()).isEqualByComparingTo("85");
    assertThat(report.invoicesPerMonth()[2]).isEqualTo(4);
    assertThat(report.topCustomers(2))
        .containsExactly(
            Map.entry("cy", new BigDecimal("47.5")), Map.entry("ada", new BigDecimal("35.0")));
  }
}
