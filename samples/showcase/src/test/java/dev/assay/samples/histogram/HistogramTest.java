package dev.assay.samples.histogram;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class HistogramTest {
  @Test
  void theCheckedClassRuns() {
    int[] counts = Histogram.count(new int[] {-1, 0, 2, 5}, 3);
    assertThat(counts).isEqualTo(new int[] {1, 0, 3});
    assertThat(Histogram.fullest(counts)).isEqualTo(2);
    assertThat(Histogram.share(counts[2], 4)).isEqualTo(75);
    assertThat(Histogram.find(new int[] {2, 3, 5}, 5)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Math.floorMod(value, buckets) | value % buckets    | index
          i < counts.length             | i <= counts.length | index
          int @NonEmpty [] counts       | int[] counts       | return
          (low + high) >>> 1            | (low + high) / 2   | overflow
          @Positive int whole           | int whole          | division
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(Histogram.class).assertCaught(right, wrong, key);
  }
}
