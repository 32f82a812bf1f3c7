package dev.assay.samples.frames;

import dev.assay.qual.Checked;
import dev.assay.qual.Requires;
import dev.assay.qual.UnsignedByte;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses frames of a type byte, a two-byte length, that many bytes of payload and a checksum byte.
 * No input, however cut short or damaged, makes it read past the end.
 */
@Checked
public final class FrameParser {
  private static final int HEADER_BYTES = 3;
  private static final int CHECKSUM_BYTES = 1;

  private FrameParser() {}

  /** A frame whose checksum was right. Its payload is read-only. */
  public record Frame(@UnsignedByte int type, ByteBuffer payload) {}

  /** The intact frames, up to the first that is cut short. */
  public static List<Frame> parse(ByteBuffer input) {
    List<Frame> frames = new ArrayList<>();
    while (input.remaining() >= HEADER_BYTES) {
      int type = input.get() & 0xFF;
      int length = input.getShort() & 0xFFFF;
      if (input.remaining() < length + CHECKSUM_BYTES) {
        break;
      }
      byte[] payload = new byte[length];
      input.get(payload);
      if (input.get() == checksum(payload, 0, length)) {
        frames.add(new Frame(type, ByteBuffer.wrap(payload).asReadOnlyBuffer()));
      }
    }
    return frames;
  }

  /** The exclusive or of a range of bytes. */
  @Requires("0 <= from <= to <= bytes.length")
  public static byte checksum(byte[] bytes, int from, int to) {
    byte sum = 0;
    for (int i = from; i < to; i++) {
      sum ^= bytes[i];
    }
    return sum;
  }
}
