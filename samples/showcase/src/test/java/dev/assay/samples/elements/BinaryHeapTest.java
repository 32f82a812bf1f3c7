package dev.assay.samples.elements;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BinaryHeapTest {
  @Test
  void theCheckedClassRuns() {
    BinaryHeap heap = new BinaryHeap(3);
    assertThat(heap.offer(5) && heap.offer(2) && heap.offer(4)).isTrue();
    assertThat(heap.offer(1)).isFalse();
    int[] polled = {heap.poll(0), heap.poll(0), heap.poll(0), heap.poll(0)};
    assertThat(polled).isEqualTo(new int[] {2, 4, 5, 0});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          while (at > 0                   | while (at > 1                   | invariant
          items[child + 1] < items[child] | items[child + 1] > items[child] | invariant
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(BinaryHeap.class).assertCaught(right, wrong, key);
  }
}
