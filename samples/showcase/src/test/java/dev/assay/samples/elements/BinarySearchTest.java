package dev.assay.samples.elements;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BinarySearchTest {
  @Test
  void theCheckedClassRuns() {
    assertThat(BinarySearch.find(new int[] {2, 3, 5}, 5)).isEqualTo(2);
    assertThat(BinarySearch.find(new int[] {2, 3, 5}, 4)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          high = middle;  | high = middle - 1; | postcondition
          a[middle] < key | a[middle] > key    | postcondition
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(BinarySearch.class).assertCaught(right, wrong, key);
  }
}
