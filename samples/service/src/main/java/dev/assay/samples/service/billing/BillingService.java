package dev.assay.samples.service.billing;

import static com.google.common.base.Verify.verify;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Range;
import dev.assay.samples.service.money.Amounts;
import dev.assay.samples.service.order.Order;
import dev.assay.samples.service.order.OrderLine;
import dev.assay.samples.service.order.OrderStatus;
import dev.assay.samples.service.support.Retry;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.apache.commons.lang3.StringUtils;
import org.springframework.util.Assert;

/** Writes invoices and collects them. */
@Slf4j
@RequiredArgsConstructor
public class BillingService {
  private static final List<Integer> REMINDER_DAYS = List.of(7, 14, 30);
  private static final int VISIBLE_DIGITS = 4;

  private final PaymentGateway gateway;
  private final Retry retry;
  private final Clock clock;

  public Invoice invoice(Order order, Discount discount) {
    BigDecimal listPrice = order.net();
    BigDecimal reduction = discount.on(listPrice);

    // Lines are taxed at different rates, so each bears its share of the discount.
    List<OrderLine> lines = order.getLines();
    List<BigDecimal> prices = lines.stream().map(OrderLine::net).toList();
    List<BigDecimal> reductions = Amounts.allocate(reduction, prices);
    verify(reductions.size() == lines.size(), "each line needs a share");

    BigDecimal net = BigDecimal.ZERO;
    BigDecimal tax = BigDecimal.ZERO;
    for (int i = 0; i < lines.size(); i++) {
      BigDecimal price = prices.get(i).subtract(reductions.get(i)).max(BigDecimal.ZERO);
      net = net.add(price);
      tax = tax.add(lines.get(i).product().getTaxRate().taxOn(price));
    }
    return Invoice.builder()
        .orderId(order.getId())
        .customer(order.getCustomer())
        .issuedOn(LocalDate.now(clock))
        .net(Amounts.round(net))
        .tax(tax)
        .build();
  }

  /** Takes the payment, and returns the bank's reference unless there was nothing to pay. */
  public Optional<String> collect(Order order, Invoice invoice, String card) {
    Assert.state(order.getStatus() == OrderStatus.PLACED, "the order is not awaiting payment");
    BigDecimal total = invoice.getTotal();
    Optional<String> reference = Optional.empty();
    if (total.signum() > 0) {
      log.info("Charging {} to {}", total, mask(card));
      reference =
          Optional.of(
              retry.call("Payment", () -> gateway.charge(invoice.getNumber(), card, total)));
    }
    order.moveTo(OrderStatus.PAID);
    return reference;
  }

  public List<Instalment> plan(Invoice invoice, @Range(from = 1, to = 24) int months) {
    List<BigDecimal> amounts = Amounts.split(invoice.getTotal(), months);
    return IntStream.range(0, amounts.size())
        .mapToObj(i -> new Instalment(invoice.getIssuedOn().plusMonths(i + 1), amounts.get(i)))
        .toList();
  }

  /**
   * The days to wait before the next reminder. After the last step, the interval stays the same.
   */
  public static int daysUntilReminder(@NonNegative int remindersSent) {
    return REMINDER_DAYS.get(Math.min(remindersSent, REMINDER_DAYS.size() - 1));
  }

  static String mask(String card) {
    String digits = StringUtils.deleteWhitespace(card);
    if (digits.length() <= VISIBLE_DIGITS) {
      return "*".repeat(digits.length());
    }
    int hidden = digits.length() - VISIBLE_DIGITS;
    return "*".repeat(hidden) + digits.substring(hidden);
  }
}
