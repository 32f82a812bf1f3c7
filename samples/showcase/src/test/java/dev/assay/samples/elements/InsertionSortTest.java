package dev.assay.samples.elements;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class InsertionSortTest {
  @Test
  void theCheckedClassRuns() {
    int[] a = {3, 1, 2, 1};
    InsertionSort.sort(a);
    assertThat(a).isEqualTo(new int[] {1, 1, 2, 3});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          j > 0 &&      | j > 1 &&          | invariant
          i < a.length; | i < a.length - 1; | postcondition
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(InsertionSort.class).assertCaught(right, wrong, key);
  }
}
