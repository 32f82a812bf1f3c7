package dev.assay.contract.check;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.DatagramPacket;
import java.net.InetSocketAddress;
import java.nio.Buffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.Vector;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Random buffers, streams, cursors and other objects whose methods take ranges and indices. */
@SuppressWarnings("JdkObsolete") // Old classes have guards too.
final class GuardedSamples {
  private static final String[] WORDS = {"1", "7", "true", "a", "2.5", " ", " ", "\n"};

  /** One scratch file stands for all files. */
  private static @Nullable RandomAccessFile file;

  private final Random random;
  private final Map<Class<?>, Supplier<Object>> makers;

  private GuardedSamples(Random random, Map<Class<?>, Supplier<Object>> makers) {
    this.random = random;
    this.makers = makers;
  }

  static void addTo(Map<Class<?>, Supplier<Object>> makers, Random random) {
    GuardedSamples samples = new GuardedSamples(random, makers);
    samples.addBuffers();
    samples.addStreams();
    samples.addCursors();
    samples.addOthers();
  }

  private void addBuffers() {
    add(CharBuffer.class, () -> buffer(CharBuffer::allocate));
    add(ShortBuffer.class, () -> buffer(ShortBuffer::allocate));
    add(IntBuffer.class, () -> buffer(IntBuffer::allocate));
    add(LongBuffer.class, () -> buffer(LongBuffer::allocate));
    add(FloatBuffer.class, () -> buffer(FloatBuffer::allocate));
    add(DoubleBuffer.class, () -> buffer(DoubleBuffer::allocate));
  }

  private void addStreams() {
    add(DataOutputStream.class, () -> new DataOutputStream(new ByteArrayOutputStream()));
    add(ObjectInputStream.class, this::objectInput);
    add(PushbackInputStream.class, () -> new PushbackInputStream(input(), 1 + size()));
    add(PushbackReader.class, () -> new PushbackReader(new StringReader(text()), 1 + size()));
    add(BufferedWriter.class, () -> new BufferedWriter(new StringWriter()));
    add(CharArrayWriter.class, CharArrayWriter::new);
    add(
        OutputStreamWriter.class,
        () -> new OutputStreamWriter(new ByteArrayOutputStream(), StandardCharsets.UTF_8));
    add(RandomAccessFile.class, this::file);
    add(FileChannel.class, () -> file().getChannel());
    add(FileChannel.MapMode.class, () -> FileChannel.MapMode.READ_ONLY);
    add(ReadableByteChannel.class, () -> Channels.newChannel(input()));
    add(WritableByteChannel.class, () -> Channels.newChannel(new ByteArrayOutputStream()));
  }

  private void addCursors() {
    add(StringTokenizer.class, () -> new StringTokenizer(text(), " \n", random.nextBoolean()));
    add(Scanner.class, () -> new Scanner(text()));
    add(Enumeration.class, () -> Collections.enumeration(numbers().boxed().toList()));
    add(PrimitiveIterator.OfInt.class, () -> numbers().iterator());
    add(PrimitiveIterator.OfLong.class, () -> numbers().asLongStream().iterator());
    add(PrimitiveIterator.OfDouble.class, () -> numbers().asDoubleStream().iterator());
  }

  private void addOthers() {
    add(Vector.class, () -> new Vector<>(numbers().boxed().toList()));
    add(AtomicIntegerArray.class, () -> new AtomicIntegerArray(size()));
    add(AtomicLongArray.class, () -> new AtomicLongArray(size()));
    add(AtomicReferenceArray.class, () -> new AtomicReferenceArray<>(size()));
    add(HexFormat.class, HexFormat::of);
    add(Year.class, () -> Year.of(1996 + size()));
    add(ZoneOffset.class, () -> ZoneOffset.ofHours(random.nextInt(-18, 19)));
    add(Deflater.class, this::deflater);
    add(Inflater.class, this::inflater);
    add(Cipher.class, this::cipher);
    add(DatagramPacket.class, () -> new DatagramPacket(new byte[14], size(), size()));
    add(InetSocketAddress.class, () -> InetSocketAddress.createUnresolved("a", size()));
  }

  private <T> void add(Class<T> type, Callable<? extends T> maker) {
    makers.put(
        type,
        () -> {
          try {
            return maker.call();
          } catch (Exception e) {
            throw new IllegalStateException("cannot make a " + type.getName(), e);
          }
        });
  }

  private <B extends Buffer> B buffer(IntFunction<B> allocate) {
    B buffer = allocate.apply(random.nextInt(12));
    buffer.limit(Math.max(0, buffer.capacity() - size()));
    buffer.position(Math.min(buffer.limit(), size()));
    return buffer;
  }

  private ObjectInputStream objectInput() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.write(bytes());
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private RandomAccessFile file() throws IOException {
    RandomAccessFile scratch = scratchFile();
    scratch.setLength(0);
    scratch.write(bytes());
    scratch.seek(size());
    return scratch;
  }

  private static synchronized RandomAccessFile scratchFile() throws IOException {
    if (file == null) {
      Path path = Files.createTempFile("sample", ".bin");
      path.toFile().deleteOnExit();
      file = new RandomAccessFile(path.toFile(), "rw");
    }
    return file;
  }

  private Deflater deflater() {
    Deflater deflater = new Deflater();
    deflater.setInput(bytes());
    deflater.finish();
    return deflater;
  }

  private Inflater inflater() {
    byte[] packed = new byte[64];
    Deflater deflater = deflater();
    Inflater inflater = new Inflater(random.nextBoolean());
    inflater.setInput(packed, 0, deflater.deflate(packed));
    deflater.end();
    return inflater;
  }

  /** The one mode gives out each byte at once; the other holds back all but whole blocks. */
  private Cipher cipher() throws GeneralSecurityException {
    Cipher cipher =
        Cipher.getInstance(random.nextBoolean() ? "AES/CTR/NoPadding" : "AES/CBC/PKCS5Padding");
    cipher.init(
        Cipher.ENCRYPT_MODE,
        new SecretKeySpec(new byte[16], "AES"),
        new IvParameterSpec(new byte[16]));
    return cipher;
  }

  private ByteArrayInputStream input() {
    return new ByteArrayInputStream(bytes());
  }

  private byte[] bytes() {
    return text().getBytes(StandardCharsets.UTF_8);
  }

  private String text() {
    return numbers()
        .mapToObj(i -> WORDS[random.nextInt(WORDS.length)])
        .collect(Collectors.joining());
  }

  private IntStream numbers() {
    return IntStream.range(0, size());
  }

  private int size() {
    return random.nextInt(7);
  }
}
