package dev.assay.samples.service.order;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.assay.samples.service.catalog.Catalog;
import dev.assay.samples.service.catalog.Product;
import dev.assay.samples.service.catalog.Sku;
import dev.assay.samples.service.stock.OutOfStockException;
import dev.assay.samples.service.stock.StockService;
import dev.assay.samples.service.support.Page;
import dev.assay.samples.service.support.PageRequest;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;

/** Takes orders and sees them through. */
@Slf4j
@RequiredArgsConstructor
public class OrderService {
  private final Catalog catalog;
  private final StockService stock;
  private final Clock clock;
  private final AtomicLong ids = new AtomicLong();
  private final Map<Long, Order> orders = new LinkedHashMap<>();

  /** Places an order for a basket such as {@code TEA-1 x 3, MUG-7}: all of it, or none. */
  public Order place(String customer, String basket) {
    List<OrderLine> lines =
        Stream.of(basket.split(",")).filter(StringUtils::isNotBlank).map(this::parseLine).toList();
    checkArgument(!lines.isEmpty(), "the basket is empty");
    Order order = new Order(ids.incrementAndGet(), customer, lines, clock.instant());
    reserveAll(order.getLines());
    orders.put(order.getId(), order);
    log.info("Order {} placed by {}: {}", order.getId(), customer, order.summary());
    return order;
  }

  private OrderLine parseLine(String item) {
    int times = item.indexOf(" x ");
    Sku sku = Sku.parse(times < 0 ? item : item.substring(0, times));
    int quantity = times < 0 ? 1 : Integer.parseInt(item.substring(times + 3).trim());
    Validate.isTrue(quantity > 0, "the quantity of %s must be positive", sku);
    Product product =
        catalog.find(sku).orElseThrow(() -> new IllegalArgumentException("unknown product " + sku));
    return new OrderLine(product, quantity);
  }

  private void reserveAll(List<OrderLine> lines) {
    Deque<OrderLine> reserved = new ArrayDeque<>();
    try {
      for (OrderLine line : lines) {
        stock.reserve(line.product().getSku(), line.quantity());
        reserved.push(line);
      }
    } catch (OutOfStockException e) {
      while (!reserved.isEmpty()) {
        OrderLine line = reserved.pop();
        stock.release(line.product().getSku(), line.quantity());
      }
      throw e;
    }
  }

  public void cancel(long id) {
    Order order = get(id);
    order.moveTo(OrderStatus.CANCELLED);
    order.getLines().forEach(line -> stock.release(line.product().getSku(), line.quantity()));
  }

  /** Ships a paid order, and returns the number of cartons. */
  public long ship(long id) {
    Order order = get(id);
    order.moveTo(OrderStatus.SHIPPED);
    order.getLines().forEach(line -> stock.ship(line.product().getSku(), line.quantity()));
    return order.getLines().stream()
        .mapToLong(line -> line.product().cartonsFor(line.quantity()))
        .sum();
  }

  public Order get(long id) {
    Optional<Order> order = Optional.ofNullable(orders.get(id));
    if (order.isEmpty()) {
      log.warn("Order {} was asked for, and does not exist", id);
      throw new IllegalArgumentException("no order " + id);
    }
    return order.get();
  }

  public Page<String> history(String customer, PageRequest request) {
    return Page.of(ordersOf(customer), request).map(Order::summary);
  }

  public Optional<Order> latest(String customer) {
    List<Order> placed = ordersOf(customer);
    return placed.isEmpty() ? Optional.empty() : Optional.of(Iterables.getLast(placed));
  }

  private List<Order> ordersOf(String customer) {
    return orders.values().stream()
        .filter(order -> order.getCustomer().equals(customer))
        .collect(Collectors.toList());
  }
}
