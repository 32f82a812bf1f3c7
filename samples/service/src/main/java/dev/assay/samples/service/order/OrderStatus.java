package dev.assay.samples.service.order;

/** Where an order is on its way to the customer. */
public enum OrderStatus {
  PLACED,
  PAID,
  SHIPPED,
  CANCELLED;

  public boolean canBecome(OrderStatus next) {
    return switch (this) {
      case PLACED -> next == PAID || next == CANCELLED;
      case PAID -> next == SHIPPED;
      case SHIPPED, CANCELLED -> false;
    };
  }
}
