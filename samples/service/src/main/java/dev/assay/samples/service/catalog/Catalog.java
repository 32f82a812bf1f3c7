package dev.assay.samples.service.catalog;

import static com.google.common.base.Preconditions.checkArgument;

import dev.assay.samples.service.support.Page;
import dev.assay.samples.service.support.PageRequest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lombok.extern.slf4j.Slf4j;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.springframework.util.Assert;

/** The products on sale. */
@Slf4j
public class Catalog {
  private static final int COLUMNS = 4;

  private final Map<Sku, Product> products = new LinkedHashMap<>();

  public void add(Product product) {
    checkArgument(!products.containsKey(product.getSku()), "%s is listed", product.getSku());
    products.put(product.getSku(), product);
  }

  public Optional<Product> find(Sku sku) {
    return Optional.ofNullable(products.get(sku));
  }

  public Page<Product> search(String query, PageRequest request) {
    String wanted = StringUtils.trimToEmpty(query).toLowerCase(Locale.ROOT);
    List<Product> matches =
        products.values().stream()
            .filter(product -> product.getName().toLowerCase(Locale.ROOT).contains(wanted))
            .sorted(Comparator.comparing(Product::getName))
            .toList();
    return Page.of(matches, request);
  }

  /** Loads lines of {@code sku;name;price;units per carton}, and returns those that it refused. */
  public List<String> load(List<String> lines) {
    List<String> refused = new ArrayList<>();
    for (String line : lines) {
      if (StringUtils.isBlank(line) || line.charAt(0) == '#') {
        continue;
      }
      try {
        add(parse(line));
      } catch (IllegalArgumentException e) {
        log.warn("Skipping '{}': {}", line, e.getMessage());
        refused.add(line);
      }
    }
    return refused;
  }

  private static Product parse(String line) {
    String[] columns = line.split(";", -1);
    Validate.isTrue(columns.length == COLUMNS, "expected %d columns", COLUMNS);
    BigDecimal price = new BigDecimal(columns[2].trim());
    Assert.isTrue(price.signum() > 0, "the price must be positive");
    int unitsPerCarton = Integer.parseInt(columns[3].trim());
    Assert.isTrue(unitsPerCarton >= 1, "a carton holds at least one unit");
    log.debug("Read {} at {}", columns[0], price);
    return Product.builder()
        .sku(Sku.parse(columns[0]))
        .name(StringUtils.capitalize(columns[1].trim()))
        .price(price)
        .unitsPerCarton(unitsPerCarton)
        .build();
  }
}
