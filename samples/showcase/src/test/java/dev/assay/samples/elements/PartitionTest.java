package dev.assay.samples.elements;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PartitionTest {
  @Test
  void theCheckedClassRuns() {
    int[] a = {5, 1, 7, 2};
    assertThat(Partition.around(a, 5)).isEqualTo(2);
    assertThat(a).isEqualTo(new int[] {1, 2, 7, 5});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if (a[i] < pivot) | if (a[i] <= pivot) | invariant
          a[i] = a[less];   | a[i] = small;      | invariant
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(Partition.class).assertCaught(right, wrong, key);
  }
}
