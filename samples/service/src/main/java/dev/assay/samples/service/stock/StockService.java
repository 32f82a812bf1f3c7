package dev.assay.samples.service.stock;

import static com.google.common.base.Preconditions.checkState;

import dev.assay.qual.Positive;
import dev.assay.samples.service.catalog.Sku;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.extern.slf4j.Slf4j;

/** Keeps count of the warehouse. Not thread-safe. */
@Slf4j
public class StockService {
  private final Map<Sku, StockLevel> levels = new HashMap<>();

  public StockLevel levelOf(Sku sku) {
    return levels.computeIfAbsent(sku, StockLevel::new);
  }

  public void receive(Sku sku, @Positive int quantity) {
    StockLevel level = levelOf(sku);
    level.setAvailable(Math.addExact(level.getAvailable(), quantity));
    log.info("Received {} of {}", quantity, sku);
  }

  public void reserve(Sku sku, @Positive int quantity) {
    StockLevel level = levelOf(sku);
    if (level.getAvailable() < quantity) {
      throw new OutOfStockException(sku, quantity - level.getAvailable());
    }
    log.debug("Reserving {} of {}", quantity, sku);
    int reserved = Math.addExact(level.getReserved(), quantity);
    level.setAvailable(level.getAvailable() - quantity);
    level.setReserved(reserved);
  }

  public void release(Sku sku, @Positive int quantity) {
    ship(sku, quantity);
    receive(sku, quantity);
  }

  public void ship(Sku sku, @Positive int quantity) {
    StockLevel level = levelOf(sku);
    checkState(level.getReserved() >= quantity, "only %s of %s reserved", level.getReserved(), sku);
    level.setReserved(level.getReserved() - quantity);
  }

  /** How many batches to order of each product that is running low. */
  public Map<Sku, Integer> batchesToOrder() {
    return levels.values().stream()
        .filter(StockLevel::isLow)
        .collect(Collectors.toMap(StockLevel::getSku, StockService::batchesFor));
  }

  private static int batchesFor(StockLevel level) {
    int missing = level.getReorderPoint() - level.getAvailable();
    return missing <= 0 ? 0 : (missing - 1) / level.getReorderBatch() + 1;
  }

  public long unitsInWarehouse() {
    long units = 0;
    for (StockLevel level : levels.values()) {
      units += level.getAvailable();
      units += level.getReserved();
    }
    return units;
  }
}
