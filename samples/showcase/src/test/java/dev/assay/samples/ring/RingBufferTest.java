package dev.assay.samples.ring;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class RingBufferTest {
  @Test
  void keepsItsOrderWhileItWrapsAndGrows() {
    RingBuffer ring = new RingBuffer(1);
    for (int i = 0; i < 20; i++) {
      ring.add(2 * i);
      ring.add(2 * i + 1);
      assertThat(ring.remove()).isEqualTo(i);
      assertThat(ring.get(ring.size() - 1)).isEqualTo(2 * i + 1);
    }
    assertThat(ring.size()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (head + 1) % items.length           | head + 1                  | invariant
          position < untilEnd                 | position <= untilEnd      | return
          size == items.length                | size > items.length       | precondition
          Math.multiplyExact(items.length, 2) | items.length * 2          | overflow
          items, head, larger, 0, untilEnd    | items, head, larger, 0, size | library
          @Positive int capacity              | int capacity              | size
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(RingBuffer.class).assertCaught(right, wrong, key);
  }
}
