package dev.assay.java;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A stub or a baseline, in whichever encoding an editor or a shell saved it.
 *
 * @param lines without line ends and byte-order marks
 * @param guessedLines the lines, from 1, that are not UTF-8 and were taken for Windows-1252
 */
public record SavedText(List<String> lines, List<Integer> guessedLines) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  public static SavedText decode(byte[] bytes) {
    Optional<Charset> wide = wideCharset(bytes);
    if (wide.isPresent()) {
      return new SavedText(
          new String(bytes, wide.get()).replace(BYTE_ORDER_MARK, "").lines().toList(), List.of());
    }
    // Line by line, since a merge can leave lines of both encodings in one file.
    List<String> lines = new ArrayList<>();
    List<Integer> guessed = new ArrayList<>();
    for (String raw : new String(bytes, ISO_8859_1).lines().toList()) {
      byte[] line = raw.getBytes(ISO_8859_1);
      try {
        String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
        lines.add(text.replace(BYTE_ORDER_MARK, ""));
      } catch (CharacterCodingException e) {
        lines.add(new String(line, Charset.forName("windows-1252")));
        guessed.add(lines.size());
      }
    }
    return new SavedText(lines, guessed);
  }

  /** Both formats start with ASCII, so without a byte-order mark the zero bytes tell. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    ByteBuffer start = ByteBuffer.wrap(bytes);
    char first = start.getChar(0);
    if (first == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (first == 0xFEFF || bytes[0] == 0) {
      return Optional.of(UTF_16BE);
    } else if (first == 0xFFFE || bytes[1] == 0) {
      boolean hasFourBytes = bytes.length >= 4 && start.getChar(2) == 0;
      return Optional.of(hasFourBytes ? Charset.forName("UTF-32LE") : UTF_16LE);
    }
    return Optional.empty();
  }
}
