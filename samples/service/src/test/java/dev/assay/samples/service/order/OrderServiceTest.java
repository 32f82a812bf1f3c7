package dev.assay.samples.service.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.samples.service.catalog.Catalog;
import dev.assay.samples.service.catalog.Sku;
import dev.assay.samples.service.stock.OutOfStockException;
import dev.assay.samples.service.stock.StockService;
import dev.assay.samples.service.support.PageRequest;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OrderServiceTest {
  private static final Sku TEA = new Sku("TEA", 1);
  private static final Sku MUG = new Sku("MUG", 7);

  private final StockService stock = new StockService();
  private OrderService orders;

  @BeforeEach
  void openTheShop() {
    Catalog catalog = new Catalog();
    catalog.load(List.of("TEA-1;tea;4.50;4", "MUG-7;mug;8.00;1"));
    stock.receive(TEA, 10);
    stock.receive(MUG, 1);
    orders = new OrderService(catalog, stock, Clock.systemUTC());
  }

  @Test
  void reservesAndShips() {
    Order order = orders.place("ada", "TEA-1 x 5, MUG-7");

    assertThat(order.net()).isEqualByComparingTo("30.50");
    assertThat(order.largestLine()).isEqualTo(order.getLines().get(0));
    assertThat(stock.unitsInWarehouse()).isEqualTo(11);

    order.moveTo(OrderStatus.PAID);
    assertThat(orders.ship(order.getId())).isEqualTo(3);
    assertThat(stock.unitsInWarehouse()).isEqualTo(5);
  }

  @Test
  void reservesNothingIfOneLineIsShort() {
    assertThatThrownBy(() -> orders.place("ada", "TEA-1 x 5, MUG-7 x 3"))
        .isInstanceOf(OutOfStockException.class)
        .hasMessage("MUG-0007 is 2 short");

    assertThat(stock.levelOf(TEA).getAvailable()).isEqualTo(10);
    assertThat(orders.latest("ada")).isEmpty();
  }

  @Test
  void cancelsOnlyOnce() {
    long id = orders.place("ada", "MUG-7").getId();
    orders.cancel(id);

    assertThat(stock.levelOf(MUG).getAvailable()).isEqualTo(1);
    assertThrows(IllegalStateException.class, () -> orders.cancel(id));
  }

  @Test
  void listsACustomersOrders() {
    orders.place("ada", "TEA-1, MUG-7");
    orders.place("bob", "TEA-1");
    Order last = orders.place("ada", "TEA-1");

    assertThat(orders.history("ada", PageRequest.parse("")).getItems())
        .containsExactly("Tea and 1 more", "Tea");
    assertThat(orders.latest("ada")).contains(last);
  }

  @Test
  void reordersWholeBatches() {
    stock.levelOf(TEA).setReorderPoint(25);

    assertThat(stock.batchesToOrder()).isEqualTo(Map.of(TEA, 2));
  }
}
