package dev.assay.samples.service.order;

import static com.google.common.base.Preconditions.checkState;

import dev.assay.qual.NonNegative;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import lombok.Getter;
import org.springframework.util.Assert;

/** What a customer has ordered. Only its status changes. */
@Getter
public class Order {
  private final long id;
  private final String customer;
  private final List<OrderLine> lines;
  private final Instant placedAt;
  private OrderStatus status = OrderStatus.PLACED;

  public Order(long id, String customer, List<OrderLine> lines, Instant placedAt) {
    Assert.hasText(customer, "an order needs a customer");
    Assert.notEmpty(lines, "an order needs a line");
    this.id = id;
    this.customer = customer;
    this.lines = List.copyOf(lines);
    this.placedAt = placedAt;
  }

  public void moveTo(OrderStatus next) {
    checkState(status.canBecome(next), "order %s is %s and cannot become %s", id, status, next);
    status = next;
  }

  public @NonNegative BigDecimal net() {
    BigDecimal net = BigDecimal.ZERO;
    for (OrderLine line : lines) {
      net = net.add(line.net());
    }
    return net;
  }

  public OrderLine largestLine() {
    return lines.stream().max(Comparator.comparing(OrderLine::net)).orElseThrow();
  }

  public String summary() {
    String first = lines.get(0).product().getName();
    return lines.size() == 1 ? first : first + " and " + (lines.size() - 1) + " more";
  }
}
