package dev.assay.samples.service.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AmountsTest {
  @Test
  void splitsWithoutLosingACent() {
    List<BigDecimal> parts = Amounts.split(new BigDecimal("100.00"), 3);

    assertThat(parts).hasSize(3);
    assertThat(parts.get(0)).isEqualByComparingTo("33.34");
    assertThat(parts.get(2)).isEqualByComparingTo("33.33");
    assertThat(Amounts.sum(parts)).isEqualByComparingTo("100");
  }

  @Test
  void refusesToSplitIntoNoParts() {
    assertThrows(ArithmeticException.class, () -> Amounts.split(BigDecimal.TEN, 0));
  }

  @Test
  void allocatesByWeight() {
    List<BigDecimal> shares =
        Amounts.allocate(BigDecimal.TEN, List.of(BigDecimal.ONE, new BigDecimal("2")));

    assertEquals(2, shares.size());
    assertEquals(new BigDecimal("3.33"), shares.get(0));
    assertEquals(new BigDecimal("6.67"), shares.get(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Amounts.allocate(BigDecimal.TEN, List.of()));
  }

  @Test
  void averagesWhatThereIs() {
    Optional<BigDecimal> average = Amounts.average(List.of(BigDecimal.ONE, BigDecimal.TEN));

    assertTrue(average.isPresent());
    assertThat(average.get()).isEqualByComparingTo("5.50");
    assertThat(Amounts.average(List.of())).isEmpty();
  }

  @Test
  void addsAndRemovesTax() {
    assertThat(TaxRate.STANDARD.taxOn(new BigDecimal("9.99"))).isEqualByComparingTo("2.00");
    assertThat(TaxRate.REDUCED.netOf(new BigDecimal("10.50"))).isEqualByComparingTo("10");
  }
}
