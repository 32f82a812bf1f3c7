package dev.assay.samples.frames;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import dev.assay.samples.frames.FrameParser.Frame;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class FrameParserTest {
  private static final byte[] DAMAGED_THEN_INTACT = {1, 0, 1, 5, 4, -1, 0, 2, 1, 2, 3};

  @Test
  void skipsADamagedFrame() {
    assertThat(FrameParser.parse(ByteBuffer.wrap(DAMAGED_THEN_INTACT)))
        .containsExactly(new Frame(255, ByteBuffer.wrap(new byte[] {1, 2})));
  }

  @Test
  void stopsWhereTheInputIsCutShort() {
    for (int length = 0; length < DAMAGED_THEN_INTACT.length; length++) {
      assertThat(FrameParser.parse(ByteBuffer.wrap(DAMAGED_THEN_INTACT, 0, length))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HEADER_BYTES = 3          | HEADER_BYTES = 2 | library
          length + CHECKSUM_BYTES   | length           | library
          input.getShort() & 0xFFFF | input.getShort() | size
          input.get() & 0xFF        | input.get()      | argument
          i < to                    | i <= to          | index
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(FrameParser.class).assertCaught(right, wrong, key);
  }
}
