package dev.assay.summary.model;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

final class FixpointTest {
  private @Nullable Fixpoint<Integer, Integer> fixpoint;

  private Fixpoint<Integer, Integer> solving(
      BiFunction<Fixpoint<Integer, Integer>, Integer, Integer> equation) {
    fixpoint = new Fixpoint<>(0, key -> equation.apply(Objects.requireNonNull(fixpoint), key));
    return fixpoint;
  }

  @Test
  void aCycleHasTheSameSolutionFromEveryEntry() {
    for (int entry = 0; entry < 5; entry++) {
      var greatest = solving((values, key) -> Math.max(key, values.get((key + 1) % 5)));
      assertThat(greatest.get(entry)).isEqualTo(4);
      assertThat(greatest.get((entry + 2) % 5)).isEqualTo(4);
    }
  }

  @Test
  void aLongChainNeedsNoStack() {
    assertThat(solving((values, key) -> key == 0 ? 7 : values.get(key - 1)).get(100_000))
        .isEqualTo(7);
  }

  @Test
  void aFailedEquationLeavesNoApproximationBehind() {
    var failing = solving((values, key) -> key == 0 ? Math.floorDiv(1, key) : values.get(key - 1));
    assertThrows(ArithmeticException.class, () -> failing.get(3));
    assertThrows(ArithmeticException.class, () -> failing.get(2));
  }
}
