package example;

import lombok.Data;

@Data
final class Order {
  private int total;
  private int items;

  int average() {
    return getTotal() / getItems();
  }
}
