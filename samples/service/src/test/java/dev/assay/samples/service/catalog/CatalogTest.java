package dev.assay.samples.service.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.samples.service.support.Page;
import dev.assay.samples.service.support.PageRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  private final Catalog catalog = new Catalog();

  @Test
  void loadsGoodLinesAndReturnsTheRest() {
    List<String> refused =
        catalog.load(
            List.of("# teas", "", "tea-1;green tea;4.50;12", "TEA-2;free;0;1", "TEA-3;short"));

    assertThat(refused).containsExactly("TEA-2;free;0;1", "TEA-3;short");
    Optional<Product> tea = catalog.find(new Sku("TEA", 1));
    assertThat(tea).isPresent();
    assertThat(tea.get().getName()).isEqualTo("Green tea");
    assertThat(tea.get().cartonsFor(25)).isEqualTo(3);
  }

  @Test
  void searchesPageByPage() {
    for (int i = 1; i <= 5; i++) {
      catalog.add(
          Product.builder()
              .sku(new Sku("TEA", i))
              .name("Tea " + i)
              .price(BigDecimal.valueOf(i))
              .build());
    }

    Page<Product> last = catalog.search("tea", PageRequest.parse("page=2&size=2"));

    assertThat(last.getTotalPages()).isEqualTo(3);
    assertFalse(last.hasNext());
    assertThat(last.getItems()).hasSize(1);
    assertThat(last.getItems().get(0).getName()).isEqualTo("Tea 5");
    assertThat(catalog.search("tea", new PageRequest(Integer.MAX_VALUE, 200)).getItems()).isEmpty();
  }

  @Test
  void printsASkuAsItIsOnTheShelf() {
    Sku sku = Sku.parse(" mug-7 ");

    assertThat(sku).hasToString("MUG-0007");
    assertThat(sku.aisle()).isEqualTo('M');
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "TEA", "-1", "TEA-", "TEA-0"})
  void refusesAMalformedSku(String text) {
    assertThrows(IllegalArgumentException.class, () -> Sku.parse(text));
  }
}
