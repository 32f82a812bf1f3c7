package example;

import dev.assay.qual.Positive;
import lombok.Data;

@Data
final class Order {
  private int total;
  private int items;
  private @Positive int boxes = 1;

  int average() {
    return getTotal() / getItems();
  }

  int perBox() {
    setBoxes(2);
    return getTotal() / getBoxes();
  }
}
