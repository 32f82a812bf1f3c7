package dev.assay.infer;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.assay.project.ProjectException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** A source file as it was read, and how to write another text in the same encoding. */
final class SourceText {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private final Path path;
  private final byte[] bytes;
  private final Charset charset;
  private final String mark;
  private final String text;

  private SourceText(Path path, byte[] bytes, Charset charset) throws CharacterCodingException {
    this.path = path;
    this.bytes = bytes;
    this.charset = charset;
    String whole = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    this.mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.text = whole.substring(mark.length());
  }

  static SourceText read(Path path, Charset encoding) throws ProjectException {
    try {
      byte[] bytes = Files.readAllBytes(path);
      boolean isLittleEndian = bytes.length > 1 && bytes[0] == (byte) 0xff;
      return new SourceText(
          path, bytes, !encoding.equals(UTF_16) ? encoding : isLittleEndian ? UTF_16LE : UTF_16BE);
    } catch (CharacterCodingException e) {
      throw new ProjectException(path + " is not in " + encoding + "; name its -encoding");
    } catch (NoSuchFileException e) {
      throw new ProjectException("there is no file " + path);
    } catch (IOException e) {
      throw new ProjectException("cannot read " + path, e);
    }
  }

  Path path() {
    return path;
  }

  Charset charset() {
    return charset;
  }

  /** Without a byte-order mark. */
  String text() {
    return text;
  }

  byte[] encode(String other) {
    return (mark + other).getBytes(charset);
  }

  /** False where an encoding has several spellings of a text, and this file has a rare one. */
  boolean canBeRewritten() {
    return charset.canEncode() && Arrays.equals(encode(text), bytes);
  }

  boolean isUnchangedOnDisk() throws IOException {
    return Files.isRegularFile(path) && Arrays.equals(Files.readAllBytes(path), bytes);
  }
}
