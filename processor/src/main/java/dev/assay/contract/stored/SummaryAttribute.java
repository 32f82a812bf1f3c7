package dev.assay.contract.stored;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.jvm.ClassWriter;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/**
 * The attribute of a top-level class's file that holds its summary. Unlike an annotation it names
 * no class and has no limit on its size, and the JVM and other compilers pass over it.
 */
final class SummaryAttribute {
  private static final String NAME = "dev.assay.Summary";
  private static final byte[] NAME_BYTES = NAME.getBytes(StandardCharsets.US_ASCII);
  private static final int UTF8 = 1;

  /** The bytes that follow each tag of the constant pool (JVMS 4.4). */
  private static final int[] CONSTANT_SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private SummaryAttribute() {}

  /** Has javac add the attribute as it writes each of these classes. */
  static void attach(Context javac, Map<TypeElement, byte[]> summaries) {
    ClassWriter writer = ClassWriter.instance(javac);
    Name name = Names.instance(javac).fromString(NAME);
    writer.addExtraAttributes(
        symbol -> {
          byte[] bytes = symbol instanceof TypeElement type ? summaries.get(type) : null;
          if (bytes == null) {
            return 0;
          }
          int start = writer.writeAttr(name);
          writer.databuf.appendBytes(bytes);
          writer.endAttr(start);
          return 1;
        });
  }

  static Optional<byte[]> read(TypeElement type) throws IOException {
    JavaFileObject file = ((Symbol.ClassSymbol) type).classfile;
    if (file == null || file.getKind() != JavaFileObject.Kind.CLASS) {
      return Optional.empty();
    }
    try (InputStream in = file.openInputStream()) {
      return find(new DataInputStream(new ByteArrayInputStream(in.readAllBytes())));
    }
  }

  private static Optional<byte[]> find(DataInputStream in) throws IOException {
    in.skipNBytes(Integer.BYTES + 2L * Short.BYTES); // The magic number and the version.
    int name = indexOfName(in);
    if (name == 0) {
      return Optional.empty();
    }
    in.skipNBytes(3L * Short.BYTES); // The flags, the class and its superclass.
    in.skipNBytes((long) in.readUnsignedShort() * Short.BYTES);
    skipMembers(in);
    skipMembers(in);
    return attribute(in, name);
  }

  private static int indexOfName(DataInputStream in) throws IOException {
    int found = 0;
    int count = in.readUnsignedShort();
    for (int index = 1; index < count; ) {
      int tag = in.readUnsignedByte();
      int size = tag < CONSTANT_SIZES.length ? CONSTANT_SIZES[tag] : 0;
      if (tag == UTF8) {
        found = Arrays.equals(in.readNBytes(in.readUnsignedShort()), NAME_BYTES) ? index : found;
      } else if (size == 0) {
        throw new IOException("unknown constant " + tag);
      }
      in.skipNBytes(size);
      index += size == Long.BYTES ? 2 : 1;
    }
    return found;
  }

  private static void skipMembers(DataInputStream in) throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipNBytes(3L * Short.BYTES); // The flags, the name and the descriptor.
      attribute(in, 0);
    }
  }

  /** Reads a table of attributes, and gives the one whose name has this index. */
  private static Optional<byte[]> attribute(DataInputStream in, int name) throws IOException {
    Optional<byte[]> found = Optional.empty();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      boolean isWanted = in.readUnsignedShort() == name;
      byte[] content = in.readNBytes(Math.max(0, in.readInt()));
      found = isWanted ? Optional.of(content) : found;
    }
    return found;
  }
}
