package dev.assay.contract.stored;

import dev.assay.contract.read.Declarations;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The bytes of a class's summary: the format's version in one byte, and then a zlib stream of
 * tokens, whose checksum shows damage. A token is a number, a new string, or the index of a common
 * or an earlier string.
 */
final class SummaryFormat {
  private static final int FIRST_VERSION = 3;
  private static final int NUMBER = 0;
  private static final int NEW_STRING = 1;
  private static final int FIRST_INDEX = 2;
  private static final int GROUP_BITS = 7;
  private static final int MORE = 1 << GROUP_BITS;

  /** The data is in a format that came after this release. */
  static final class NewerFormat extends IOException {
    private static final long serialVersionUID = 1L;

    NewerFormat(int version) {
      super("format " + version);
    }
  }

  private SummaryFormat() {}

  static byte[] encode(ClassSummary summary) {
    List<Object> tokens = new ArrayList<>();
    tokens.add((long) summary.classes().size());
    tokens.addAll(summary.classes());
    tokens.add((long) summary.uses().size());
    summary.uses().forEach((name, fingerprint) -> tokens.addAll(List.of(name, fingerprint)));
    summary
        .members()
        .forEach(
            (key, facts) ->
                facts.forEach(
                    (fact, entry) -> {
                      tokens.addAll(List.of(key, fact, (long) entry.tokens().size()));
                      tokens.addAll(entry.tokens());
                    }));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(Declarations.CLASS_FILE_VERSION);
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(pack(tokens));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static ClassSummary decode(byte[] bytes) throws IOException {
    InputStream raw = new ByteArrayInputStream(bytes);
    int version = raw.read();
    if (version > Declarations.CLASS_FILE_VERSION) {
      throw new NewerFormat(version);
    } else if (version < FIRST_VERSION) {
      throw new IOException("format " + version + " had no summaries");
    }
    Iterator<Object> tokens;
    try (InputStream in = new BufferedInputStream(new InflaterInputStream(raw))) {
      tokens = unpack(in).iterator();
    }
    List<String> classes = new ArrayList<>();
    for (long left = take(tokens, Long.class); left > 0; left--) {
      classes.add(take(tokens, String.class));
    }
    SortedMap<String, Long> uses = new TreeMap<>();
    for (long left = take(tokens, Long.class); left > 0; left--) {
      uses.put(take(tokens, String.class), take(tokens, Long.class));
    }
    SortedMap<String, SortedMap<String, Entry>> members = new TreeMap<>();
    while (tokens.hasNext()) {
      List<Object> entry = new ArrayList<>();
      members
          .computeIfAbsent(take(tokens, String.class), unused -> new TreeMap<>())
          .put(take(tokens, String.class), new Entry(entry));
      for (long left = take(tokens, Long.class); left > 0; left--) {
        entry.add(take(tokens, Object.class));
      }
    }
    return new ClassSummary(members, classes, uses);
  }

  private static <T> T take(Iterator<Object> tokens, Class<T> kind) throws IOException {
    Object token = tokens.hasNext() ? tokens.next() : null;
    if (token == null || !kind.isInstance(token)) {
      throw new IOException("a token is missing");
    }
    return kind.cast(token);
  }

  private static byte[] pack(List<Object> tokens) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Map<Object, Integer> strings = new HashMap<>();
    CommonStrings.ALL.forEach(each -> strings.put(each, FIRST_INDEX + strings.size()));
    write(out, tokens.size());
    for (Object token : tokens) {
      if (token instanceof Long number) {
        write(out, NUMBER);
        write(out, (number << 1) ^ (number >> (Long.SIZE - 1)));
      } else if (strings.containsKey(token)) {
        write(out, strings.get(token));
      } else {
        strings.put(token, FIRST_INDEX + strings.size());
        write(out, NEW_STRING);
        write(out, token.toString().length());
        token.toString().chars().forEach(unit -> write(out, unit));
      }
    }
    return out.toByteArray();
  }

  private static List<Object> unpack(InputStream in) throws IOException {
    List<Object> tokens = new ArrayList<>();
    List<String> strings = new ArrayList<>(CommonStrings.ALL);
    for (long left = read(in); left > 0; left--) {
      long tag = read(in);
      if (tag == NUMBER) {
        long folded = read(in);
        tokens.add((folded >>> 1) ^ -(folded & 1));
      } else if (tag == NEW_STRING) {
        StringBuilder text = new StringBuilder();
        for (long units = read(in); units > 0; units--) {
          text.append((char) read(in));
        }
        strings.add(text.toString());
        tokens.add(strings.get(strings.size() - 1));
      } else if (tag >= FIRST_INDEX && tag - FIRST_INDEX < strings.size()) {
        tokens.add(strings.get((int) tag - FIRST_INDEX));
      } else {
        throw new IOException("a string is missing");
      }
    }
    // Reaching the end tests the checksum.
    if (in.read() >= 0) {
      throw new IOException("there is more than it should hold");
    }
    return tokens;
  }

  /** Seven bits to a byte, the lowest first. */
  private static void write(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; (rest >>> GROUP_BITS) != 0; rest >>>= GROUP_BITS) {
      out.write((int) (rest & (MORE - 1)) | MORE);
    }
    out.write((int) rest);
  }

  private static long read(InputStream in) throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += GROUP_BITS) {
      int group = in.read();
      if (group < 0) {
        throw new EOFException();
      }
      value |= (long) (group & (MORE - 1)) << shift;
      if (group < MORE) {
        return value;
      }
    }
  }
}
